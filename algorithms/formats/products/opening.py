"""From whatever the user points at to the reader for it."""

from __future__ import annotations

import re
from pathlib import Path

from ...core.errors import PlumeFluxError
from ...core.product import Product
from ...core.text import tr
from ...core.user_input import RasterRef
from ..limits import check_cube
from .aviris_netcdf import open_aviris
from .container import Container
from .emit import open_emit
from .enmap import open_enmap
from .envi import data_file, open_envi
from .imagers import open_imager
from .plain import open_plain
from .prisma import open_prisma
from .tanager import open_tanager

_CONTAINER_READERS = (open_emit, open_aviris, open_prisma, open_tanager)
_CONTAINER_SUFFIXES = (".nc", ".nc4", ".h5", ".he5", ".hdf5")


def open_product(ref: RasterRef) -> Product:
    # A layer of a netCDF or HDF5 file stands for the whole product.
    variable = re.match(r'(?i)(?:NETCDF|HDF5):"(.+)":', ref.path)
    path = Path(variable[1] if variable else ref.path)
    if layer := re.match(r"SENTINEL2_L\w+:(.+\.xml):", ref.path):
        path = Path(re.sub(r"^/vsizip/(.+\.zip)/.*", r"\1", layer[1]))
    if imager := open_imager(path):
        return imager
    if path.is_dir():
        path = _in_folder(path)
    product = open_enmap(path) or _from_container(path)
    if product is None and (data := data_file(path)):
        product = open_envi(data, ref.crs)
    product = product or open_plain(
        ref.path if variable or not path.is_file() else str(path), ref.crs
    )
    check_cube(product.name, product.shape, len(product.bands.names))
    return product


def _from_container(path: Path) -> Product | None:
    if path.suffix.lower() not in _CONTAINER_SUFFIXES:
        return None
    container = Container(path)
    return next(filter(None, (reader(container) for reader in _CONTAINER_READERS)), None)


def _in_folder(folder: Path) -> Path:
    radiance = r"(?i)metadata\.xml$|_(rad|rdn)[_.].*nc$|\.he5$|radiance.*\.h5$|(rdn|rad).*\.hdr$"
    files = [path for path in sorted(folder.iterdir()) if re.search(radiance, path.name)]
    files = [path for path in files if not re.search(r"(?i)_(obs|loc|glt|igm)", path.name)]
    if len(files) != 1:
        raise PlumeFluxError(
            tr(
                "The folder {folder} holds {count} radiance products. Give the file itself.",
                folder=folder.name,
                count=len(files),
            )
        )
    return files[0]
