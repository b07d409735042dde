"""The ratio of a surface, from images of it without methane (Dogniaux et al., section 2.2.2)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.table import Field, Table, row_of
from ...core.text import tr
from ...core.user_input import RasterRef, Shape
from ...formats.swir import PassRef, read_pass
from ...formats.tables.cells import TextTable
from ...retrieval.band_ratio import BRIGHT, CLOUD, DARK, NO_DATA, USED, Surface, fit_ratio
from .band_ratio import check_order

_FIELDS = (
    Field("name", str),
    *(Field(name, units="1") for name in ("c", "c_sigma", "c_scene", "min_swir1", "max_swir2")),
    *(Field(name, int) for name in ("pixels", "dark", "bright")),
    Field("driven_by", str),
)
_RATIO = "c c_?i ratio"
_FEWEST_PIXELS, _DRIVEN = 3, 0.5


@dataclass(frozen=True)
class Image:
    ref: PassRef
    surface: Surface


@dataclass(frozen=True)
class Calibrated:
    table: Table
    ratio: float
    sigma: float


def listed_ratios(table: TextTable) -> np.ndarray:
    return table.numbers(table.require({"c": _RATIO})[0])


def listed_images(
    table: TextTable, usual: Surface, layout: PassRef
) -> list[Image | Mapping[str, Any]]:
    """A row names two files and their thresholds, or else gives a finished c."""
    done, swir1, swir2 = table.find(_RATIO), table.find("swir1 s1"), table.find("swir2 s2")
    if swir1 is None or swir2 is None:
        return [
            {"name": f"{table.name} {n}", "c": c} for n, c in enumerate(listed_ratios(table), 1)
        ]
    limits = [table.find(each) for each in ("min_swir1 tau_?1", "max_swir2 tau_?2", "min_ratio")]
    values = [
        np.full(len(table.rows), np.nan) if n is None else table.numbers(n, gaps=True)
        for n in (*limits, done)
    ]
    defaults = usual.least_swir1, usual.most_swir2, usual.least_ratio
    folder = table.folder or Path()
    images: list[Image | Mapping[str, Any]] = []
    for (line, cells), (*own, c) in zip(table.rows, zip(*values)):
        if not cells[swir1] and np.isnan(c):
            raise PlumeFluxError(
                tr(
                    "Row {row} of {file} has neither a SWIR1 file nor a c. Fill one in.",
                    row=line,
                    file=table.name,
                )
            )
        first, second = (RasterRef(str(folder / cells[n])) for n in (swir1, swir2))
        surface: list[Any] = [d if np.isnan(v) else float(v) for v, d in zip(own, defaults)]
        image = Image(replace(layout, layers=(first, second)), Surface(*surface))
        images.append(image if cells[swir1] else {"name": table.name, "c": c})
    return images


def calibrate(
    images: Sequence[Image | Mapping[str, Any]], area: Sequence[Shape], feedback: Feedback
) -> Calibrated:
    if not images:
        raise PlumeFluxError(tr("No image was given. Set SWIR1 and SWIR2, Products, or Table."))
    rows = [
        _fit(each, area, part) if isinstance(each, Image) else each
        for each, part in feedback.each(images)
    ]
    rows = [row for row in rows if np.isfinite(row["c"])]
    if not rows:
        raise PlumeFluxError(tr("No image has pixels between its thresholds. Check them."))
    ratios = np.array([row["c"] for row in rows])
    # The spread is the population's, as in the paper.
    sigma = float(ratios.std()) if ratios.size > 1 else rows[0].get("c_sigma", 0.0)
    if ratios.size == 1:
        feedback.warn(tr("One image shows no spread. The error is that of its fit, and too small."))
    feedback.note(
        tr(
            "The ratio is {mean:.3f} ± {sigma:.3f} over {count} image(s).",
            mean=ratios.mean(),
            sigma=sigma,
            count=ratios.size,
        )
    )
    return Calibrated(Table(_FIELDS, rows), float(ratios.mean()), sigma)


def _fit(image: Image, area: Sequence[Shape], feedback: Feedback) -> Mapping[str, Any]:
    own = read_pass(image.ref, area, feedback)
    # A product's cloud mask is not used: it often takes foam for cloud.
    classes = image.surface.classes(own.swir1, own.swir2, None)
    if np.count_nonzero(classes == USED) < _FEWEST_PIXELS:
        feedback.warn(
            tr("{file} has too few pixels between its thresholds, and is left out.", file=own.name)
        )
        return {"c": np.nan}
    fit, whole = (
        fit_ratio(own.swir1, own.swir2, used) for used in (classes == USED, classes != NO_DATA)
    )
    check_order(own, fit.ratio, None)
    bright = (classes == BRIGHT) | (classes == CLOUD)
    driver = ""
    if np.square(own.swir2[bright], dtype=float).sum() > _DRIVEN * whole.weight:
        driver = "cloud"
        text = tr(
            "In {file} the scene's own c, {own:.2f}, is driven by clouds or other bright pixels."
        )
    elif fit.weight > _DRIVEN * whole.weight and fit.pixels < whole.pixels / 2:
        driver = "surface"
        text = tr(
            "In {file} the scene's own c, {own:.2f}, is driven by this small surface itself. If a "
            "plume lies over it, that c hides the plume, and the image is no calibration."
        )
    if driver:
        feedback.warn(text.format(file=own.name, own=whole.ratio))
    counts = fit.pixels, np.count_nonzero(classes == DARK), np.count_nonzero(bright)
    limits = image.surface.least_swir1, image.surface.most_swir2
    values = own.name, fit.ratio, fit.sigma, whole.ratio, *limits, *counts, driver
    return row_of(_FIELDS, values)
