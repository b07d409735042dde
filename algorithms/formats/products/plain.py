"""Any raster that GDAL opens, with wavelengths if its bands state them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeVar

import numpy as np
from osgeo import gdal

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import gdal_errors, unreadable
from ...core.grid import LONLAT, Grid
from ...core.product import RADIANCE_UNITS, Bands, Positions, Product
from ...core.text import tr
from ...core.user_input import Surface
from ..dataset import (
    as_text,
    grid_of,
    metadata_of,
    open_dataset,
    stated_time,
    stated_units,
    tags_of,
)
from ..limits import check_cube
from ..picture import PICTURE_TAG, is_picture
from .common import in_nanometres, radiance_gain, time_in_name
from .delivered import Delivered
from .rpc import rpc_positions

_CENTRE_TAGS = ("wavelength", "central_wavelength_um", "center_wavelength", "central_wavelength")
_WIDTH_TAGS = ("fwhm", "fwhm_um", "bandwidth")
_IN_NAME = r"(?i)(\d+\.?\d*)\s*(?:nm|nanomet|um|\u00b5m|micro)"

_FULL_SCALE = {gdal.GDT_Byte: 255, gdal.GDT_Int16: 32767, gdal.GDT_UInt16: 65535}
_READS_BAND_LISTS = int(gdal.VersionInfo()) >= 3_04_00_00
_Own = TypeVar("_Own", bound="GdalProduct")


@dataclass(eq=False)
class GdalProduct(Delivered):
    dataset: gdal.Dataset = field(init=False)

    @classmethod
    def open(cls: type[_Own], path: str, assigned_crs: str | None = None) -> _Own:
        name = Path(path).name
        with gdal_errors(unreadable(name)):
            dataset = open_dataset(path)
            if not dataset.RasterCount:
                raise PlumeFluxError(
                    tr(
                        "{file} is not a product that PlumeFlux knows. Export its radiance as "
                        "ENVI or GeoTIFF, with wavelengths.",
                        file=name,
                    )
                )
            check_cube(name, (dataset.RasterYSize, dataset.RasterXSize), dataset.RasterCount)
            first = dataset.GetRasterBand(1)
            tags = tags_of(dataset, 1)
            product = cls(
                name,
                "raster",
                (dataset.RasterYSize, dataset.RasterXSize),
                _bands(dataset, name),
                grid_of(dataset, assigned_crs) or _grid_without_crs(dataset),
                stated_time(tags) or time_in_name(name),
                no_data=-9999.0 if first.GetNoDataValue() is None else first.GetNoDataValue(),
                saturation=_FULL_SCALE.get(first.DataType, np.inf),
                lines_per_read=min(max(first.GetBlockSize()[1], 64), 512),
                tags={k: v for k, v in metadata_of(dataset).items() if not k.startswith("Band_")}
                | ({PICTURE_TAG: "yes"} if is_picture(dataset, 1) else {}),
            )
        product.dataset = dataset
        return product

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        size = samples.stop - samples.start, lines.stop - lines.start
        with gdal_errors(unreadable(self.name)):
            numbers = (bands + 1).tolist()
            window = samples.start, lines.start, *size
            if _READS_BAND_LISTS:
                values = self.dataset.ReadAsArray(*window, band_list=numbers)
            else:
                own = map(self.dataset.GetRasterBand, numbers)
                values = np.stack([band.ReadAsArray(*window) for band in own])
            self.dataset.FlushCache()  # Each block is read once, so caching it only takes memory.
            return values.reshape(bands.size, *size[::-1]).transpose(1, 2, 0)

    def zeniths(self) -> tuple[float, float] | None:
        tags = tags_of(self.dataset, 1)
        try:
            sun = tags.get("solar_zenith") or 90 - float(tags["sun_elevation"])
            return float(sun), float(tags.get("view_zenith", 0))
        except (KeyError, ValueError):
            return None

    def positions(self, surface: Surface) -> Positions | None:
        terms = metadata_of(self.dataset, "RPC")
        if "HEIGHT_OFF" not in terms:
            return None
        height = float(terms["HEIGHT_OFF"].split()[0])
        return rpc_positions(self.name, self.shape, terms, surface, height)


def positions_in(file: Product) -> Positions:
    """Of a location file, whose first two bands are longitude and latitude, or metres in UTM."""
    swapped = _latitude_first(file)
    zone = re.search(r"(?i)UTM\W*zone\W*(\d+)\W*([NS]?)", file.description)

    def read(lines: slice) -> np.ndarray:
        points = np.moveaxis(file.window((lines, slice(0, file.shape[1])), np.arange(2)), 2, 0)
        return points[:: -1 if swapped else 1].astype(float)

    middle = file.shape[0] // 2
    if zone and (np.abs(read(slice(middle, middle + 1))) > 360).any():
        crs = f"EPSG:{(32700 if zone[2].upper() == 'S' else 32600) + int(zone[1])}"
        return Positions(file.name, file.shape, crs, read)
    return Positions(file.name, file.shape, LONLAT, read)


def _latitude_first(file: Product) -> bool:
    """As its bands are named. Unnamed, it is so in HyTES's .geo files and in no LOC or IGM."""
    first = file.bands.names[0]
    if re.search("(?i)lat|north|lon|east", first) or not re.search(r"(?i)[._]geo(\.|$)", file.name):
        return bool(re.search("(?i)(?<![a-z])(lat|north)", first))
    middle = file.shape[0] // 2
    points = np.abs(file.window((slice(middle, middle + 1), slice(0, file.shape[1])), np.arange(2)))
    beyond = ((points > 90) & (points <= 360)).any(axis=(0, 1))
    if beyond.any():
        return bool(beyond[1])
    if re.search(r"(?i)_L1_B\d+|level_1a|hytes", file.name + file.description):
        return True
    raise PlumeFluxError(
        tr(
            "{file} does not say whether latitude or longitude comes first. Name its bands in its "
            "header.",
            file=file.name,
        )
    )


def _grid_without_crs(dataset: gdal.Dataset) -> Grid | None:
    transform = dataset.GetGeoTransform(can_return_null=True)
    if not transform or tuple(transform) == (0, 1, 0, 0, 0, 1):
        return None
    return Grid((dataset.RasterYSize, dataset.RasterXSize), tuple(transform), "")


def _bands(dataset: gdal.Dataset, name: str) -> Bands:
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    tags = [
        {k.lower(): v for k, v in {**(metadata_of(b, "IMAGERY")), **metadata_of(b)}.items()}
        for b in bands
    ]
    header = metadata_of(dataset, "ENVI")
    names = [as_text(band.GetDescription()) for band in bands]
    gain = np.array([band.GetScale() or 1.0 for band in bands])
    offset = np.array([band.GetOffset() or 0.0 for band in bands])
    centres = _column(name, header.get("wavelength"), tags, _CENTRE_TAGS)
    if centres is None and all(in_name := [re.search(_IN_NAME, each) for each in names]):
        centres = np.array([float(match[1]) for match in in_name if match])
    if centres is None or not centres.any():
        own = [next(iter(stated_units(dataset, number + 1)), "") for number in range(len(bands))]
        if re.search(r"CH4(ENH|UNCERT|PLM)", name):
            own = [units or "ppm m" for units in own]
        return Bands(names, own, gain, offset)
    widths = _column(name, header.get("fwhm"), tags, _WIDTH_TAGS)
    axis = header.get("wavelength_units") or tags[0].get("wavelength_units", "")
    if re.search(r"(?i)wavenum|cm\W*1|1/cm", axis) and centres.min() > 0:
        centres, widths = 1e7 / centres, None if widths is None else 1e7 * widths / centres**2
    centres, widths = in_nanometres(centres, widths)
    stated = stated_units(dataset, 1)
    texts = [*stated, header.get("radiance_units", ""), header.get("description", "")]
    factor = next(filter(None, map(radiance_gain, texts)), None)
    good = _column(name, header.get("bbl"), tags, ("bbl",))
    spectral = Bands.spectral(
        centres,
        widths,
        gain * (factor or 1),
        offset * (factor or 1),
        RADIANCE_UNITS if factor else next(iter(stated), ""),
        None if good is None else good == 0,
    )
    return replace(spectral, radiance_gain=factor or 1)


def _column(
    file: str, listed: str | None, tags: list[dict[str, str]], keys: tuple[str, ...]
) -> np.ndarray | None:
    """A number for each band: from an ENVI header's list, else from the bands' own tags."""
    texts = re.findall(r"[^\s,{}]+", listed or "")
    if not texts:
        key = next((key for key in keys if all(key in each for each in tags)), None)
        texts = [(each[key].split() or [""])[0] for each in tags] if key else []
    if not texts:
        return None
    try:
        return np.array(texts, float).reshape(len(tags))
    except ValueError:
        raise PlumeFluxError(
            tr(
                "The header of {file} does not match its data: '{key}' must list one number for "
                "each of the {count} bands. Correct the header.",
                file=file,
                key=keys[0],
                count=len(tags),
            )
        ) from None
