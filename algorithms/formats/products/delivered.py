"""What all our readers add to a product: a log of what they took, and further no-data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...core.feedback import Feedback
from ...core.layer_ref import Span
from ...core.product import Product
from ...core.text import tr


@dataclass(eq=False)
class Delivered(Product):
    log: Feedback = field(init=False, default_factory=Feedback)
    hidden: Sequence[Span] = field(init=False, default_factory=tuple)

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        """As ``read``, before anything is hidden."""
        raise NotImplementedError

    def read(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        stored = self.fetch(lines, samples, bands)
        if stored.dtype == np.float16:  # as GDAL gives it from 3.11 on. Its sums would overflow.
            stored = stored.astype(np.float32)
        if not self.hidden:
            return stored
        values = stored.astype(np.result_type(stored.dtype, np.float32))
        for index, band in enumerate(bands.tolist()):
            values[..., index][within(stored[..., index], self.hidden, band)] = np.nan
        return values

    def took_angles(self, file: str) -> None:
        self.log.note(tr("The angles of the sun and the view are from {file}.", file=file))

    def took_masks(self, sources: Mapping[str, str]) -> None:
        """``sources`` names the file behind each kind of flag that was found."""
        for kind, found, missing in (
            (
                "cloud",
                tr("The cloud mask is from {file}."),
                tr("No cloud mask was found for {file}."),
            ),
            (
                "saturation",
                tr("The saturation mask is from {file}."),
                tr("No saturation mask was found for {file}. Saturated pixels can mimic methane."),
            ),
        ):
            name = Path(sources.get(kind, self.name)).name
            self.log.note((found if kind in sources else missing).format(file=name))


def within(stored: np.ndarray, spans: Sequence[Span], band: int) -> np.ndarray:
    found = np.zeros(stored.shape, bool)
    for span in spans:
        if span.band == band:
            exact = stored.astype(float, copy=False)
            found |= (exact >= span.low) & (exact <= span.high)
    return found


def log_to(product: Product, feedback: Feedback) -> Product:
    """Passes on what the reader has taken so far, and what it takes from now on."""
    if isinstance(product, Delivered):
        feedback.pass_on(product.log)
        product.log = feedback
    return product
