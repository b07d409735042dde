"""One pass of an imager as two bands of reflectance, from a product or from plain layers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.grid import Grid, Window
from ..core.product import Product
from ..core.text import tr
from ..core.user_input import RasterRef, Shape
from ..geometry.align import resample
from ..geometry.shapes import window_of
from ..numerics.threads import in_parallel
from .products.delivered import log_to
from .products.imagers import Imager
from .products.opening import open_product
from .swir_layers import band_of, is_scaled, scale_by_metadata, to_reflectance

_BLOCK_LINES, _MOST_PIXELS = 1024, 130_000_000


@dataclass(frozen=True)
class PassRef:
    """A product, or else two layers. What is typed replaces what the files say."""

    product: RasterRef | Product | None = None
    layers: tuple[RasterRef | None, RasterRef | None] = (None, None)
    bands: tuple[int, int] = (0, 0)  # from 1; 0 goes by their names
    scale: float = 1.0
    sensor: str = ""
    solar_zenith: float | None = None
    view_zenith: float | None = None
    offset: float | None = None  # in counts, for layers that come without their metadata


@dataclass(frozen=True, eq=False)
class Pass:
    name: str
    swir1: np.ndarray
    swir2: np.ndarray
    cloud: np.ndarray | None
    grid: Grid
    sensor: str
    solar_zenith: float | None
    view_zenith: float
    time: datetime | None
    from_product: bool


def read_pass(ref: PassRef, area: Sequence[Shape], feedback: Feedback) -> Pass:
    """Only the pixels around ``area`` are read, if there is one."""
    sources = _sources(ref, feedback)
    first = sources[0][0]
    grids = [_grid(product) for product, _ in sources]
    windows = [_window(grid, area, product.name) for grid, (product, _) in zip(grids, sources)]
    grids = [grid.crop(window) for grid, window in zip(grids, windows)]

    def load(index: int, part: Feedback) -> np.ndarray:
        (product, band), (rows, cols) = sources[index], windows[index]
        values = np.empty(grids[index].shape, np.float32)
        for top, _ in part.each(range(0, len(values), _BLOCK_LINES)):
            lines = slice(rows.start + top, min(rows.start + top + _BLOCK_LINES, rows.stop))
            block = product.window((lines, cols), np.array([band]))
            values[top : top + _BLOCK_LINES] = block[..., 0]
        return values

    swir1, swir2 = pair = in_parallel(load, [0, 1], feedback)
    bare = [(*each, values) for each, values in zip(sources, pair) if not is_scaled(*each)]
    to_reflectance(bare, ref.scale, ref.offset, feedback)
    swir2 = resample(swir2, grids[1], grids[0])
    own_sun, own_view = first.zeniths() or (None, 0.0)
    own_sensor = first.sensor if ref.product else first.tags.get("SENSOR", "")
    if ref.product and ref.sensor not in ("", own_sensor):
        feedback.warn(
            tr("{file} is from {own}, so Sensor is ignored.", file=first.name, own=own_sensor)
        )
    clouds = first.clouds if isinstance(first, Imager) else None
    return Pass(
        first.name,
        swir1,
        swir2,
        clouds(grids[0]) if clouds else None,
        grids[0],
        own_sensor if ref.product else ref.sensor or own_sensor,
        own_sun if ref.solar_zenith is None else ref.solar_zenith,
        own_view if ref.view_zenith is None else ref.view_zenith,
        first.time,
        ref.product is not None,
    )


def _sources(ref: PassRef, feedback: Feedback) -> list[tuple[Product, int]]:
    if bool(ref.product) == any(ref.layers) or any(ref.layers) != all(ref.layers):
        raise PlumeFluxError(tr("For each pass give either a Product, or both SWIR1 and SWIR2."))
    if ref.product:
        product = ref.product if isinstance(ref.product, Product) else open_product(ref.product)
        if not isinstance(product, Imager):
            raise PlumeFluxError(
                tr(
                    "{file} is no Sentinel-2 or Landsat product. Give the folder, zip or tar as it "
                    "was downloaded, or give layers as SWIR1 and SWIR2.",
                    file=product.name,
                )
            )
        _warn_of_level_2(product.level_2, product.name, feedback)
        log_to(product, feedback)
        return [(product, 0), (product, 1)]
    sources = []
    for index, layer in enumerate(filter(None, ref.layers)):
        product = open_product(layer)
        _warn_of_level_2(
            bool(re.search(r"L2A|L2S[PR]|(^|_)SR_", product.name)), product.name, feedback
        )
        sources.append((product, band_of(product, index, ref.bands[index], ref.sensor)))
        scale_by_metadata(log_to(product, feedback), index, feedback)
    return sources


def _warn_of_level_2(level_2: bool, name: str, feedback: Feedback) -> None:
    if level_2:
        feedback.warn(
            tr(
                "{file} is Level-2 surface reflectance. Its atmospheric correction rescales each "
                "band for an assumed atmosphere, pixel by pixel, which can bend the ratio that "
                "shows methane. The tables are for the top of the atmosphere: prefer Level 1.",
                file=name,
            )
        )


def _grid(product: Product) -> Grid:
    if not (product.grid and product.grid.crs):
        raise PlumeFluxError(tr("{file} has no CRS. Assign one first.", file=product.name))
    return product.grid


def _window(grid: Grid, area: Sequence[Shape], name: str) -> Window:
    whole = slice(0, grid.shape[0]), slice(0, grid.shape[1])
    # An area that ends on a pixel's edge does not take the pixel beyond.
    window = window_of(area, grid, margin=-0.501) if area else whole
    if window is None:
        raise PlumeFluxError(
            tr("{file} does not overlap the area asked for. Check it, and each CRS.", file=name)
        )
    if grid.crop(window).pixels > _MOST_PIXELS:
        raise PlumeFluxError(tr("{file} is too large to take whole. Set Area.", file=name))
    return window
