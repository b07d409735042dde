"""A product's bands, and their way on to a map."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from ...core.clock import Clock
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Window
from ...core.product import Lookup, Product
from ...core.text import tr
from ...core.user_input import Surface
from ...formats.carried import Carried, carried_by
from ...formats.dataset import ERROR_BAND
from ...formats.geotiff import About, Label, label_of, new_geotiff
from ...formats.location import time_band
from ...formats.products.delivered import log_to
from ...formats.products.plain import GdalProduct
from ...formats.products.undeclared import hide_fill
from ...formats.side_file import TOKEN_TAG, new_side_file
from ...geometry.gridding import Gridder, Reader
from ...geometry.swath import Spacing, Swath, lay_out

_BANDS_TOGETHER = 16
_UNMIXABLE = re.compile(r"(?i)flag|mask|quality|class|lookup|azimuth|aspect|^code$")


@dataclass(frozen=True, eq=False)
class Layer:
    """Bands that are read together and resampled alike."""

    labels: list[Label]
    read: Reader
    kind: str = "value"  # or "error", which adds in squares, or "code", which takes the nearest
    double: bool = False

    def through(self, glt: Lookup) -> Layer:
        def read(window: Window) -> np.ndarray:
            line, sample = glt.line[window], glt.sample[window]
            known = line >= 0
            values = np.full((*line.shape, len(self.labels)), np.nan, "f8" if self.double else "f4")
            if known.any():
                line, sample = line[known], sample[known]
                own = (
                    slice(int(line.min()), int(line.max()) + 1),
                    slice(int(sample.min()), int(sample.max()) + 1),
                )
                values[known] = self.read(own)[line - own[0].start, sample - own[1].start]
            return values

        return Layer(self.labels, read, self.kind, self.double)


def tags_of(product: Product) -> dict[str, str]:
    """What a copy should still say."""
    tags = {"SENSOR": product.sensor, **product.tags}
    tags.pop(TOKEN_TAG, None)
    if zeniths := product.zeniths():
        tags |= {"SOLAR_ZENITH": f"{zeniths[0]:.3f}", "VIEW_ZENITH": f"{zeniths[1]:.3f}"}
    return tags


def carried_with(product: Product, feedback: Feedback) -> Carried:
    """What must follow a product that is a methane map."""
    if isinstance(product, GdalProduct) and product.bands.centre_nm is None:
        return carried_by(product.dataset, feedback)
    return Carried()


def _side_layers(carried: Carried) -> list[Layer]:
    def read(name: str, window: Window) -> np.ndarray:
        return carried.planes[name].read(window)[..., None]

    kinds = {"uncertainty": "error", "line": "code", "sample": "code"}
    return [
        Layer([Label(name, "")], partial(read, name), kinds.get(name, "value"))
        for name in carried.planes
    ]


def layers_of(
    product: Product, bands: np.ndarray, feedback: Feedback, errors: bool = False
) -> list[Layer]:
    """``errors`` says that all are standard deviations. Otherwise their names tell."""
    runs: list[tuple[str, list[int]]] = []
    for band in bands.tolist():
        name, units = product.bands.names[band], product.bands.units[band]
        kind = "code" if _UNMIXABLE.search(name) or _UNMIXABLE.search(units) else "value"
        kind = "error" if errors or ERROR_BAND.search(name) else kind
        if not runs or runs[-1][0] != kind or len(runs[-1][1]) == _BANDS_TOGETHER:
            runs.append((kind, []))
        runs[-1][1].append(band)
    mixed = [band for kind, own in runs if kind != "code" for band in own]
    hide_fill(log_to(product, feedback), np.array(mixed, int), feedback.part(0, 0))

    def label(band: int) -> Label:
        own = label_of(product, band)
        return (
            Label("uncertainty", own.units) if errors and not ERROR_BAND.search(own.name) else own
        )

    return [
        Layer(
            list(map(label, own)),
            partial(product.window, bands=np.array(own)),
            kind,
            product.double,
        )
        for kind, own in runs
    ]


def time_layer(clock: Clock) -> Layer:
    label, seconds = time_band(clock)

    def read(window: Window) -> np.ndarray:
        return seconds[window[0], None, None].repeat(window[1].stop - window[1].start, axis=1)

    return Layer([label], read, double=bool(np.nanmax(np.abs(seconds)) > 8000))


def lookup_of(product: Product, feedback: Feedback) -> Lookup | None:
    """For a product in its sensor's geometry: its GLT, or else one made from its positions."""
    if product.grid:
        return None
    if glt := product.glt():
        return glt
    positions = product.positions(Surface())
    if positions is None:
        return None
    feedback.note(tr("The positions are from {file}.", file=positions.name))
    swath = lay_out(positions, Spacing.of(positions), None, None, feedback.part(0, 0.3))
    return Gridder(swath).lookup(feedback.part(0.3, 1))


def write_mapped(
    path: Path,
    swath: Swath,
    layers: Sequence[Layer],
    method: str,
    about: About,
    feedback: Feedback,
    carried: Carried,
    glt: Lookup | None = None,
) -> None:
    """With a ``glt``, the swath is its grid."""
    gridder, labels = Gridder(swath), [label for layer in layers for label in layer.labels]
    kind = np.float64 if any(layer.double for layer in layers) else np.float32
    layers = [x.through(glt) if glt else x for x in (*layers, *_side_layers(carried))]
    # Codes cannot be mixed, so they take the last method.
    methods = [method]
    if method != "nearest" and any(layer.kind == "code" for layer in layers):
        methods.append("nearest")
    grid, names = swath.grid, list(carried.planes)
    with ExitStack() as files:
        file = files.enter_context(
            new_geotiff(path, grid.shape, len(labels), about, kind, gridder.side)
        )
        for index, label in enumerate(labels):
            file.label(index, label)
        if names:
            side = files.enter_context(
                new_side_file(path, grid.shape, grid, names, carried.record, gridder.side)
            )
        for tiles in gridder.tiles(methods, feedback):
            rows, cols = tiles[0].window
            images: Iterator[np.ndarray] = (
                image
                for layer in layers
                for image in tiles[-1 if layer.kind == "code" else 0].values(
                    layer.read, layer.kind == "error"
                )
            )
            for index in range(len(labels)):
                file.write(index, next(images), rows.start, cols.start)
            for name, image in zip(names, images):
                side.write(name, image, rows.start, cols.start)
                file.tags |= side.tags


def write_glt(
    path: Path, swath: Swath, glt: Lookup | None, about: About, feedback: Feedback
) -> None:
    """As JPL's: sample and line from 1, and 0 for none. ``glt`` is the one in use, if any."""
    gridder = Gridder(swath)
    with new_geotiff(path, swath.grid.shape, 2, about, np.int32, gridder.side) as file:
        for index, name in enumerate(("GLT Sample Lookup", "GLT Line Lookup")):
            file.label(index, Label(name, "1"))
        for (tile,) in gridder.tiles(["nearest"], feedback):
            line, sample = tile.sources()
            if glt:
                line, sample = (
                    np.where(line < 0, -1, p[line, sample]) for p in (glt.line, glt.sample)
                )
            for index, plane in enumerate((sample, line)):
                file.write(index, plane + 1, tile.window[0].start, tile.window[1].start)


def bands_between(product: Product, start_nm: float | None, end_nm: float | None) -> np.ndarray:
    centre = product.bands.centre_nm
    if centre is None:
        return np.arange(len(product.bands.names))
    bands = np.flatnonzero((centre >= (start_nm or -np.inf)) & (centre <= (end_nm or np.inf)))
    if not bands.size:
        raise PlumeFluxError(
            tr(
                "{file} has no band in that range. Choose one within {low:.0f} to {high:.0f} nm.",
                file=product.name,
                low=centre.min(),
                high=centre.max(),
            )
        )
    return bands
