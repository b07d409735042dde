"""Products around their producers' real metadata, and as other tools save them."""

import json
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import cubes
import h5py
import numpy as np
import products
from osgeo import gdal, gdal_array, osr
from scenes import EAST, NORTH

_FORMS = {"TIF": ("GTiff", ".TIF"), "COG": ("COG", "_COG.tiff"), "BSQ": ("ENVI", ".BSQ")}


def enmap(data, level, ppm_m, form="TIF", cloud=None, tests=None):
    """DLR's metadata, with the first lines and samples of a scene. Gives the folder."""
    with zipfile.ZipFile(data / "spectrometers" / "enmap" / f"enmap_{level}.zip") as archive:
        name = next(each for each in archive.namelist() if each.endswith("METADATA.XML"))
        xml = Path(archive.extract(name, "enmap")).absolute()
    listed = ElementTree.parse(xml).findall("specific/bandCharacterisation/bandID")
    table = np.array([[each.text for each in band] for band in listed], float)
    centre, fwhm, gain, offset = table[88:].T if level == "L1B" else table.T
    counts, used = np.full((*ppm_m.shape, centre.size), 2000.0), centre > 2050
    radiance = 0.3 * cubes.radiance(data, ppm_m, centre[used], fwhm[used])
    counts[..., used] = (radiance / 100 - offset[used]) / gain[used]
    arm = "_SWIR" * (level == "L1B")
    images = {
        f"SPECTRAL_IMAGE{arm}": counts.round().clip(1, 65000).transpose(2, 0, 1),
        "QL_QUALITY_CLOUD": cloud,
        f"QL_QUALITY_TESTFLAGS{arm}": tests,
    }
    driver, ending = _FORMS[form]
    small = ["BLOCKSIZE=128", "COMPRESS=NONE", "OVERVIEWS=NONE"] * (form == "COG")
    for kind, values in images.items():
        if values is not None:
            image = gdal_array.OpenArray(np.ascontiguousarray(values, "u2"))
            if level == "L1C":
                image.SetGeoTransform((EAST, 30, 0, NORTH, 0, -30))
                image.SetProjection(osr.GetUserInputAsWKT("EPSG:32632"))
            path = str(xml).replace("METADATA.XML", kind + ending)
            gdal.GetDriverByName(driver).CreateCopy(path, image, options=small)
    return xml.parent


def zipped(path, name="delivery.ZIP"):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for file in sorted(path.iterdir()) if path.is_dir() else [path]:
            archive.write(file, file.relative_to(path.parent))
    return Path(name).absolute()


def prisma_places(data):
    """For a real scene's longitude and latitude, rows of the last axis, the first and the value."""
    listing = json.loads((data / "spectrometers" / "prisma" / "snap_listing_L1.json").read_text())
    content = listing["expectedContent"]
    known = content["geoCoding"]["coordinates"]
    for axis, name in (("lon", "HCO_Longitude"), ("lat", "HCO_Latitude")):
        bands = [band for band in content["bands"] if band["name"].startswith(name)]
        rows = [(p["x"], p["y"], p["value"]) for band in bands for p in band["expectedPixels"]]
        yield np.array(rows + [(p["x"], p["y"], p[axis]) for p in known])


def flat_emit(whole, lines, samples, mapped=False, turned=False):
    """As NASA's emit_xarray, isel and to_netcdf leave it: no groups, and the whole scene's GLT."""
    with h5py.File(whole) as file:
        cube, lon, lat = (
            file[name][:][lines, samples] for name in ("radiance", "location/lon", "location/lat")
        )
        glt = {n: (("ortho_y", "ortho_x"), file["location"][n][:], {}) for n in ("glt_x", "glt_y")}
        about = {"geotransform": list(file.attrs["geotransform"])}
        about["spatial_ref"] = osr.GetUserInputAsWKT("EPSG:4326")
    axes = ("latitude", "longitude") if mapped else ("downtrack", "crosstrack")
    if mapped:
        cube = cube[::-1]
        places = {axes[0]: (axes[:1], lat[::-1, 0], {}), axes[1]: (axes[1:], lon[0], {})}
    else:
        places = {"lon": (axes, lon, {}), "lat": (axes, lat, {}), **glt}
    order = (2, 1, 0) if turned else (0, 1, 2)
    names = [(*axes, "wavelengths")[axis] for axis in order]
    variables = {
        "radiance": (names, cube.transpose(order), {"units": "uW/cm^2/SR/nm"}),
        "wavelengths": (("wavelengths",), cubes.CENTRE, {}),
        "fwhm": (("wavelengths",), cubes.FWHM, {}),
    }
    return products.write_netcdf(f"{whole.stem}_subset.nc", variables | places, about)


def tropomi(ppb, quality, lon, lat, pascals=90_000.0, line_ms=840):
    axes, lines = ("time", "scanline", "ground_pixel"), len(ppb)

    def field(values, kind="f4", **own):
        return axes, np.broadcast_to(values, ppb.shape)[None].astype(kind), own

    filled = np.where(np.isnan(ppb), 9.96921e36, ppb)
    clock = (36_000_000 + line_ms * np.arange(lines, dtype="i4"))[None]
    variables = {
        "methane_mixing_ratio": field(filled - 15, units="1e-9"),
        "methane_mixing_ratio_bias_corrected": field(filled, units="1e-9"),
        "qa_value": field(100 * quality, "u1", scale_factor=[float(np.float32(0.01))]),
        "longitude": field(lon),
        "latitude": field(lat),
        "delta_time": (axes[:2], clock, {"units": "milliseconds since 2021-07-25 00:00:00"}),
    }
    name = "S5P_OFFL_L2__CH4____20210725T091000_20210725T105130_19594_02_020200_20210727T000000.nc"
    path = products.write_netcdf(name, {f"PRODUCT/{k}": v for k, v in variables.items()}, {})
    with h5py.File(path, "a") as file:
        pressure = np.broadcast_to(pascals, ppb.shape)[None].astype("f4")
        stored = file.create_dataset(
            "PRODUCT/SUPPORT_DATA/INPUT_DATA/surface_pressure", data=pressure
        )
        stored.attrs["units"] = np.bytes_("Pa")
    return path
