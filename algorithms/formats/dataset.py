"""What an open GDAL dataset says about itself."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from osgeo import gdal, osr

from ..core.errors import PlumeFluxError
from ..core.gdal_errors import gdal_errors, unreadable
from ..core.grid import Grid
from ..core.quantities import METRES
from ..core.text import tr
from ..core.times import parse_moment
from ..core.units import recognise_units

ERROR_BAND = re.compile(r"(?i)uncert|sigma|standard deviation")
_VECTOR_DRIVERS = ["GPKG", "GeoJSON", "ESRI Shapefile", "CSV", "XLSX", "KML"]
# Tags in lower case, best first. TIFFTAG_DATETIME is absent: it tells when a file was written.
_UNIT_TAGS = ("units", "unit", "data_units")
_TIME_TAGS = (
    "acquisition_time",
    "utc_time_observed",
    "acquisitiondatetime",
    "time_coverage_start",
    "sensing_time",
    "time",
)


def open_dataset(path: str) -> gdal.Dataset:
    """Raises unless it is a raster. A sound table is not called damaged."""
    name = Path(path).name
    try:
        with gdal_errors(unreadable(name)):
            dataset = gdal.Open(path)
            dataset.GetDriver()  # trips if GDAL gave nothing
        # A first look for the CRS tries any XML file of the same name, and complains only once.
        with suppress(PlumeFluxError), gdal_errors():
            dataset.GetSpatialRef()
        return dataset
    except PlumeFluxError:
        if not _is_vector(path):
            if _is_unknown_kind(path):
                raise PlumeFluxError(
                    tr(
                        "{file} is not a kind of raster that PlumeFlux reads. Give the image "
                        "itself, with its header if it has one, or export it as GeoTIFF.",
                        file=name,
                    )
                ) from None
            raise
    raise PlumeFluxError(
        tr("{file} is a table or a vector layer. Give a raster here.", file=name)
    ) from None


def _is_unknown_kind(path: str) -> bool:
    """A damaged raster still starts as one. A failed download is empty, or a web page."""
    try:
        with Path(path).open("rb") as file:
            start = file.read(512)
    except OSError:
        return False
    raster = start.startswith((b"II", b"MM", b"\x89HDF", b"CDF", b"PK", b"GRIB", b"\0\0\0"))
    named = Path(path).suffix.lower() in (".tif", ".tiff", ".nc", ".h5", ".he5", ".jp2", ".vrt")
    header = any(Path(x).exists() for x in (f"{path}.hdr", Path(path).with_suffix(".hdr")))
    return bool(start) and not (raster or named or header or b"<html" in start.lower())


def _is_vector(path: str) -> bool:
    with suppress(PlumeFluxError), gdal_errors():
        tables = Path(path).is_file() and gdal.OpenEx(path, gdal.OF_VECTOR, _VECTOR_DRIVERS)
        return bool(tables and tables.GetLayerCount())
    return False


def as_text(value: str | bytes) -> str:
    """GDAL gives bytes for what is not UTF-8, as in a header saved on Windows."""
    return value.decode("cp1252", "replace") if isinstance(value, bytes) else value


def metadata_of(owner: gdal.MajorObject, domain: str = "") -> dict[str, str]:
    return {as_text(k): as_text(v) for k, v in (owner.GetMetadata(domain) or {}).items()}


def tags_of(dataset: gdal.Dataset, band: int) -> dict[str, str]:
    """The file's tags and the band's, with names in lower case and underscores."""
    found, imagery = {}, {}
    # GDAL tries any file of the same name as a vendor's metadata, and fails on what is not.
    with suppress(PlumeFluxError), gdal_errors():
        imagery = metadata_of(dataset, "IMAGERY")
    for tags in (
        imagery,
        metadata_of(dataset, "ENVI"),
        metadata_of(dataset),
        metadata_of(dataset.GetRasterBand(band)),
    ):
        for key, value in tags.items():
            found[key.removeprefix("NC_GLOBAL#").lower().replace(" ", "_")] = value.strip()
    return found


def band_units(band: gdal.Band) -> str:
    """The band's own, whatever the file says of its others."""
    return as_text(band.GetUnitType() or band.GetMetadataItem("units") or "")


def stated_units(dataset: gdal.Dataset, number: int) -> list[str]:
    band, tags = dataset.GetRasterBand(number), tags_of(dataset, number)
    in_name = re.findall(r"[(\[](.+?)[)\]]", as_text(band.GetDescription()))
    stated = [as_text(band.GetUnitType()), *(tags.get(tag, "") for tag in _UNIT_TAGS)]
    return [text for text in stated if text] or list(filter(recognise_units, in_name))


def unknown_unit(file: str, variable: str, unit: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "In {file}, {variable} is in the unknown unit '{unit}'. Save it in SI units.",
            file=file,
            variable=variable,
            unit=unit,
        )
    )


def height_unit(file: str, unit: str) -> float:
    """In metres, for an elevation model. A datum may follow the unit, as in "m (EGM96)"."""
    datum = r"(?i)(?<=[a-z])[\W_].*|(?<=^m)a(m?sl|hd)"
    name = "ft" if re.search(r"(?i)^ft|foot|feet", unit) else re.sub(datum, "", unit.strip())
    if (metres := METRES.get(name or "m")) is None:
        raise unknown_unit(file, "DEM", unit)
    return metres


def stated_time(tags: dict[str, str]) -> datetime | None:
    return next(filter(None, (parse_moment(tags.get(tag, "")) for tag in _TIME_TAGS)), None)


def crs_of(dataset: gdal.Dataset, assigned: str | None) -> str | None:
    """None unless it is tied to the Earth."""
    crs = osr.SpatialReference(assigned) if assigned else dataset.GetSpatialRef()
    on_earth = crs and (crs.IsGeographic() or crs.IsProjected())
    return crs.ExportToWkt(["FORMAT=WKT2_2018"]) if on_earth else None


def grid_of(dataset: gdal.Dataset, assigned_crs: str | None) -> Grid | None:
    crs, transform = crs_of(dataset, assigned_crs), dataset.GetGeoTransform(can_return_null=True)
    if not (
        crs and transform and abs(transform[1] * transform[5] - transform[2] * transform[4]) > 0
    ):
        return None
    return Grid((dataset.RasterYSize, dataset.RasterXSize), tuple(transform), crs)


def check_envi_size(dataset: gdal.Dataset) -> None:
    """GDAL pads a short file with zeros, and reads a long one out of step."""
    path, header = Path(dataset.GetDescription()), metadata_of(dataset, "ENVI")
    if dataset.GetDriver().ShortName != "ENVI" or header.get("file_compression", "0") != "0":
        return
    cell = gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
    line = cell * dataset.RasterCount * dataset.RasterXSize
    expected = line * dataset.RasterYSize + int(header.get("header_offset", 0))
    # Some writers pad the end to a whole block.
    if path.is_file() and not 0 <= path.stat().st_size - expected < min(line, 4096):
        cause = tr(
            "the header does not match the data file: it describes {expected:,} bytes, and the "
            "file has {size:,}",
            expected=expected,
            size=path.stat().st_size,
        )
        raise PlumeFluxError(unreadable(path.name)(cause))
