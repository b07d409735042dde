"""From the spectra of an instrument like MAMAP2DL to the anomaly of the methane column."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from scipy import ndimage

from ...core.column import Ancillary
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import LONLAT
from ...core.product import Product
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.text import tr
from ...core.user_input import RasterRef, Shape
from ...formats.geotiff import About, Label, write_geotiff
from ...formats.location import open_location
from ...formats.products.delivered import log_to
from ...formats.products.opening import open_product
from ...formats.raster import Raster
from ...formats.side_file import Record, write_map
from ...geometry.align import fill_nearest
from ...geometry.crs import to_grid_crs
from ...geometry.shapes import mask_inside, points_inside
from ...numerics.blas import single_threaded
from ...retrieval.background import quiet_pixels
from ...retrieval.doas.fit import Fitter
from ...retrieval.doas.model import Geometry, Model
from ...retrieval.doas.retrieve import check_geometry, column_anomaly, fit_spectra
from ...retrieval.doas.spectra import QUALITIES, Spectra, usable_bands
from ..geometry.raw_mask import as_drawn
from .atmosphere import Air


@dataclass(frozen=True)
class DoasJob:
    raster: RasterRef
    solar_zenith: float
    altitude: float
    layer_height: float
    ground_height: float | None = None
    dem: RasterRef | None = None
    location: RasterRef | None = None
    view_zenith: float = 0.0
    fwhm_nm: float | None = None
    background: Sequence[Shape] = ()
    air: Air = field(default_factory=Air)


@dataclass(frozen=True, eq=False)
class DoasMap:
    product: Product
    model: Model
    fitter: Fitter
    fitted: np.ndarray  # as ``Fitter.fit`` gives it, by line and sample
    anomaly: np.ndarray
    quality: np.ndarray
    precision: float  # the background's scatter, in percent
    brightness: np.ndarray  # the radiance in one band of the window

    def write(self, path: Path, what: str, provenance: Provenance) -> None:
        scales = [
            (Label(f"{gas} scaling factor", "1"), 1 + own)
            for gas, own in zip(("CH4", "CO2", "H2O"), self.fitted)
        ]
        bands = {
            "anomaly": [(Label("CH4 column anomaly", "percent"), self.anomaly)],
            "uncertainty": [
                (
                    Label("CH4 uncertainty, one standard deviation", "percent"),
                    self.fitter.uncertainty(self.fitted),
                )
            ],
            "residual": [(Label("RMS residual of the log radiance", "1"), self.fitted[5])],
            "factors": [
                *scales,
                (Label("temperature change", "K"), self.fitted[3]),
                (Label("wavelength shift", "nm"), self.fitted[4]),
            ],
            "quality": [
                (
                    Label(", ".join(f"{n} {q}" for n, q in enumerate(QUALITIES)), "code"),
                    self.quality.astype(np.float32),
                )
            ],
        }[what]
        tags = {
            "BACKGROUND_COLUMN": f"{self.model.column:.5e}",
            "CONVERSION_FACTOR": f"{self.fitter.conversion_factor:.4f}",
        }
        about = About(self.product.grid, provenance, self.product.time, tags)
        if what == "anomaly":
            known = Ancillary(self.fitter.uncertainty(self.fitted), brightness=self.brightness)
            write_map(
                path, *bands[0], known, about, Record("percent", raw_shape=self.product.shape)
            )
        else:
            write_geotiff(path, bands, about)

    def kernel_table(self) -> Table:
        fields = (
            Field("bottom", units="m"),
            Field("top", units="m"),
            Field("pressure", units="hPa"),
            Field("kernel", units="1"),
        )
        layers = self.model.layers
        rows = zip(layers.edges, layers.edges[1:], layers.pressure, self.fitter.kernel)
        return Table(fields, [dict(zip((each.name for each in fields), row)) for row in rows])


@single_threaded()
def map_by_doas(job: DoasJob, feedback: Feedback) -> DoasMap:
    product = log_to(open_product(job.raster), feedback)
    bands, fwhm = usable_bands(product, job.fwhm_nm)
    places = open_location(job.location, product) if job.location else None
    heights = _heights(job, product, places)
    geometry = Geometry(
        job.solar_zenith, job.view_zenith, job.altitude, float(np.median(heights)), job.layer_height
    )
    check_geometry(geometry, float(heights.max()))
    spectra = Spectra(product, bands, heights - geometry.ground)
    model = Model(
        spectra.centre_nm,
        fwhm[spectra.order],
        job.air.profile(geometry.ground),
        geometry,
        job.air.tables(),
    )
    fitter, fitted, quality = fit_spectra(spectra, model, heights, product.name, feedback)
    background = _background(job, product, places, fitter.ratio(fitted))
    anomaly, precision = column_anomaly(fitter, fitted, background)
    brightness = product.values(bands[:1], feedback.part(1, 1))[0]
    found = DoasMap(product, model, fitter, fitted, anomaly, quality, precision, brightness)
    counts = np.bincount(quality.ravel(), minlength=len(QUALITIES))
    if counts[1:].any():
        causes = "; ".join(
            f"{count} {name}" for name, count in zip(QUALITIES[1:], counts[1:]) if count
        )
        feedback.warn(tr("Spectra without a result: {causes}.", causes=causes))
    feedback.note(
        tr(
            "The conversion factor is {factor:.3f} and the precision {precision:.2f} %, of a "
            "column of {column:.4g} molecules/cm2.",
            factor=fitter.conversion_factor,
            precision=found.precision,
            column=model.column,
        )
    )
    return found


def _heights(job: DoasJob, product: Product, places: Product | None) -> np.ndarray:
    if job.dem is None and job.ground_height is not None:
        return np.full(product.shape, job.ground_height)
    if job.dem is None and places and len(places.bands.names) > 2:
        heights = places.values(np.array([2]))[0]
    elif job.dem is None:
        raise PlumeFluxError(tr("The ground is unknown. Set Ground height, DEM, or Location."))
    else:
        heights = _from_dem(job.dem, product, places)
    if np.isnan(heights).mean() > 0.05:
        raise PlumeFluxError(
            tr("The DEM does not cover {file}. Give a larger one.", file=product.name)
        )
    return fill_nearest(heights.astype(float))


def _from_dem(ref: RasterRef, product: Product, places: Product | None) -> np.ndarray:
    if product.grid and product.grid.crs:
        return Raster(ref).warped(1, product.grid)
    own = open_product(ref)
    if own.shape == product.shape and not (places and own.grid):
        return own.values(np.array([2 if own.bands.names[2:3] == ["height"] else 0]))[0]
    if places is None:
        raise PlumeFluxError(
            tr(
                "{file} is not on a map, so the DEM must have its size. Or give Location.",
                file=product.name,
            )
        )
    dem, (lon, lat) = Raster(ref), places.values(np.arange(2))
    col, row = np.nan_to_num(dem.grid.to_pixel(*to_grid_crs(dem.grid, lon, lat, LONLAT)), nan=-9)
    inside = dem.grid.contains(col, row)
    if not inside.any():
        return np.full(product.shape, np.nan)
    rows, cols = window = dem.grid.window_around(col[inside], row[inside], margin=1)
    at = [row - rows.start, col - cols.start]
    return np.where(
        inside,
        ndimage.map_coordinates(dem.read(1, Feedback(), window), at, order=1, mode="nearest"),
        np.nan,
    )


def _background(
    job: DoasJob, product: Product, places: Product | None, ratio: np.ndarray
) -> np.ndarray:
    if not job.background:
        return quiet_pixels(ratio)
    if places:
        inside = points_inside(
            job.background, *np.nan_to_num(places.values(np.arange(2))).reshape(2, -1)
        )
    elif product.grid and product.grid.crs:
        inside = mask_inside(job.background, product.grid)
    else:
        inside = as_drawn(job.background, product)
    inside = inside.reshape(ratio.shape) & np.isfinite(ratio)
    if np.count_nonzero(inside) < 5:
        raise PlumeFluxError(
            tr(
                "The Background polygons hold too few spectra of {file}. Redraw them, or give "
                "Location.",
                file=product.name,
            )
        )
    return inside
