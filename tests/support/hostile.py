"""Files that claim too much or expand without end, each with the run that is given it."""

import gzip
import zipfile
from pathlib import Path

import cubes
import numpy as np
from osgeo import gdal

WIND = {"SOURCE": "27,-24 [EPSG:4326]", "TIME": "2021-07-25T12:00"}
_LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))


def packed(name, member):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as file, file.open(member, "w") as inside:
        for _ in range(6):
            inside.write(bytes(10_000_000))
    return Path(name)


def gzipped(name):
    Path(name).write_bytes(gzip.compress(bytes(60_000_000)))
    return Path(name)


def laughing():
    Path("ENMAP01-METADATA.XML").write_text(
        f'<!DOCTYPE a [<!ENTITY e0 "ha">{_LAUGHS}]><a>&e12;</a>'
    )
    return Path("ENMAP01-METADATA.XML")


def boasting(**header):
    return cubes.write_envi("cube.img", np.ones((2, 2, 2)), None, None, **header)


def sparse():
    options = ["SPARSE_OK=YES", "TILED=YES", "BLOCKXSIZE=4096", "BLOCKYSIZE=4096", "BIGTIFF=YES"]
    file = gdal.GetDriverByName("GTiff").Create("vast.tif", 300_000, 300_000, 1, 6, options)
    file.SetGeoTransform((0, 1e-5, 0, 0, 0, -1e-5))
    file.SetProjection("EPSG:4326")
    return Path("vast.tif")


CASES = {
    "a ZIP of winds": lambda: ("wind", "INPUT", packed("era5.nc", "a.nc"), WIND),
    "a workbook": lambda: ("campaign", "MANIFEST", packed("a.xlsx", "xl/workbook.xml"), {}),
    "a zipped product": lambda: ("bandratio", "PRODUCT", packed("S2.zip", "MTD_MSIL1C.xml"), {}),
    "a gzipped tar": lambda: ("bandratio", "PRODUCT", gzipped("LC08.tar.gz"), {}),
    "gzipped lines": lambda: (
        "buildcrosssections",
        "INPUT",
        gzipped("a.par.gz"),
        {"START": 1600, "END": 1601},
    ),
    "XML entities": lambda: ("matchedfilter", "INPUT", laughing(), {}),
    "many lines": lambda: ("matchedfilter", "INPUT", boasting(lines=2_000_000_000), {}),
    "many bands": lambda: ("matchedfilter", "INPUT", boasting(bands=60_000), {}),
    "a vast cube": lambda: ("importproduct", "INPUT", sparse(), {}),
    "a vast map": lambda: ("plumemask", "INPUT", sparse(), {"UNITS": "ppm m"}),
}
