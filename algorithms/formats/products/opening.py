"""From whatever the user points at to the reader for it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from pathlib import Path

from ...core.errors import PlumeFluxError
from ...core.layer_ref import LayerRef, Span, as_layer
from ...core.product import Product
from ...core.text import tr
from ...core.user_input import RasterRef
from ..limits import check_cube
from .archive import Archive
from .aviris_netcdf import open_aviris
from .container import Container
from .delivered import Delivered
from .emit import open_emit
from .enmap import METADATA, open_enmap
from .envi import data_file, open_envi
from .hytes import open_hytes
from .imagers import open_imager
from .plain import GdalProduct
from .prisma import open_prisma
from .tanager import open_tanager
from .tropomi import open_tropomi

_CONTAINER_READERS = (open_emit, open_aviris, open_prisma, open_tanager, open_hytes, open_tropomi)
_CONTAINER_SUFFIXES = (".nc", ".nc4", ".h5", ".he5", ".hdf5")


_held: ContextVar[Sequence[tuple[RasterRef, Product]]] = ContextVar("held", default=())


@contextmanager
def held_open(refs: Sequence[RasterRef]) -> Iterator[list[Product]]:
    """In this block and thread, whoever opens one of these files gets the same product."""
    products = [open_product(ref) for ref in refs]
    token = _held.set([(_resolved(ref), product) for ref, product in zip(refs, products)])
    try:
        yield products
    finally:
        _held.reset(token)


def _resolved(ref: RasterRef) -> RasterRef:
    return replace(ref, path=os.path.realpath(ref.path))


def open_product(ref: RasterRef) -> Product:
    for own, product in _held.get():
        if own == _resolved(ref):
            return product
    product = _open(ref)
    check_cube(product.name, product.shape, len(product.bands.names))
    if isinstance(product, Delivered):
        _set_no_data(product, as_layer(ref))
    return product


def _set_no_data(product: Delivered, layer: LayerRef) -> None:
    if not isinstance(product, GdalProduct):  # The layer's bands are not the product's.
        ends = {(span.low, span.high) for span in layer.no_data}
        product.hidden = [Span(n, *each) for n in range(len(product.bands.names)) for each in ends]
        return
    product.hidden = layer.no_data
    if 0 in layer.unticked:
        product.no_data = Product.no_data


def _open(ref: RasterRef) -> Product:
    # A layer of a netCDF or HDF5 file stands for the whole product.
    variable = re.match(r'(?i)(?:NETCDF|HDF5):"(.+)":', ref.path)
    path = Path(variable[1] if variable else ref.path)
    if layer := re.match(r"SENTINEL2_L\w+:(.+\.xml):", ref.path):
        path = Path(re.sub(r"^/vsizip/(.+\.zip)/.*", r"\1", layer[1]))
    if imager := open_imager(path):
        return imager
    if path.is_dir():
        path = _in_folder(path)
    if Archive.packs(path):
        return _from_archive(path)
    product = open_enmap(str(path) if path.is_file() else ref.path) or _from_container(path)
    if product is None and (data := data_file(path)):
        product = open_envi(data, ref.crs)
    source = ref.path if variable or not path.is_file() else str(path)
    return product or GdalProduct.open(source, ref.crs)


def _from_container(path: Path) -> Product | None:
    return _recognised(Container(path)) if path.suffix.lower() in _CONTAINER_SUFFIXES else None


def _recognised(container: Container) -> Product | None:
    return next(filter(None, (reader(container) for reader in _CONTAINER_READERS)), None)


def _from_archive(path: Path) -> Product:
    archive = Archive(path)
    found = archive.find(rf"{METADATA}|\.(he5|h5|hdf5)$")
    if len(found) > 1:
        raise PlumeFluxError(
            tr("{file} holds {count} products. Give one of them.", file=path.name, count=len(found))
        )
    for member in found:
        name = Path(member).name
        if product := open_enmap(member) or _recognised(Container(path, False, name, member)):
            return product
    raise PlumeFluxError(
        tr(
            "{file} holds no product that PlumeFlux reads from an archive. Unpack it, and give the "
            "product inside.",
            file=path.name,
        )
    )


def _in_folder(folder: Path) -> Path:
    radiance = r"(?i)metadata\.xml$|_(rad|rdn)[_.].*nc$|\.he5$|radiance.*\.h5$|_L1_.*\.hdf5$|"
    radiance += r"(rdn|rad).*\.hdr$"
    files = [path for path in sorted(folder.iterdir()) if re.search(radiance, path.name)]
    files = [path for path in files if not re.search(r"(?i)_(obs|loc|glt|igm)", path.name)]
    inner = [path for path in folder.iterdir() if path.is_dir() and not path.is_symlink()]
    if not files and len(inner) == 1:  # as an archive unpacks
        return _in_folder(inner[0])
    if len(files) != 1:
        raise PlumeFluxError(
            tr(
                "The folder {folder} holds {count} radiance products. Give the file itself.",
                folder=folder.name,
                count=len(files),
            )
        )
    return files[0]
