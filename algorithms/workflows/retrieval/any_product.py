"""Any product to a methane map, by the retrieval that suits it and with its defaults."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.feedback import Feedback
from ...core.grid import LONLAT, Grid
from ...core.product import Product
from ...core.provenance import Provenance
from ...core.user_input import Place, RasterRef, Shape
from ...formats.products.imagers import Imager
from ...formats.products.tropomi import Tropomi
from ...formats.swir import PassRef
from ...geometry.shapes import footprint
from ...retrieval.matched.solve import Options
from ...retrieval.thermal.cube import ThermalCube
from ...retrieval.thermal.scene import Conditions, ThermalJob
from ..geometry.product_copy import write_product
from ..thermal.search import find_thermal_plumes
from ..thermal.search_outputs import write_image
from .band_ratio import RatioJob, map_by_ratio
from .matched_filter import MethaneMap, Spectral, map_methane

_REACH_DEGREES = 0.045  # 5 km
_THERMAL_NM = 3000
_MAPPED = 3  # times that reach


def methane_map(
    ref: RasterRef,
    product: Product,
    target: Path,
    feedback: Feedback,
    near: Place | None = None,
    air_kelvin: float | None = None,
) -> RasterRef:
    """Writes ``target``, unless ``ref`` is a map already. A tile is read only ``near``."""
    provenance = Provenance("retrieve", {"INPUT": ref.path})
    if isinstance(product, Imager):
        found = map_by_ratio(RatioJob(PassRef(product=product), area=around(near)), feedback)
        found.write(target, "enhancement", provenance, feedback)
    elif isinstance(product, Tropomi):
        part = product.around(near) if near else product
        write_product(target, part, np.arange(1), provenance, feedback)
    elif _longest_nm(product) > _THERMAL_NM:
        job = ThermalJob(conditions=Conditions(air_kelvin), with_column=True)
        cube = ThermalCube(product, "auto", feedback)
        write_image(target, find_thermal_plumes(cube, job, feedback), "column", provenance)
    elif takes_filter(product):
        map_methane(product, Spectral(), Options(), feedback, ref).write_mapped(
            target, provenance, feedback
        )
    elif product.grid is None and product.glt():
        write_product(target, product, np.arange(1), provenance, feedback)
    else:
        return ref
    return RasterRef(str(target))


def filtered_near(
    ref: RasterRef, product: Product, target: Path, feedback: Feedback, near: Place
) -> MethaneMap:
    """As ``methane_map`` for a product that ``takes_filter``, by the detectors that see a place."""
    found = map_methane(product, Spectral(), Options(), feedback, ref, area=around(near))
    found = found.cut_to(around(near, _MAPPED))
    found.write_mapped(target, Provenance("retrieve", {"INPUT": ref.path}), feedback)
    return found


def takes_filter(product: Product) -> bool:
    return 0 < _longest_nm(product) <= _THERMAL_NM and not isinstance(product, (Imager, Tropomi))


def _longest_nm(product: Product) -> float:
    """0 unless it holds spectra."""
    nm = product.bands.centre_nm
    return float(nm.max()) if nm is not None and nm.size > 1 else 0.0


def around(place: Place | None, times: float = 1.0) -> list[Shape]:
    """A square that reaches so many times 5 km from a longitude and latitude."""
    if place is None:
        return []
    high = times * _REACH_DEGREES
    wide = high / max(np.cos(np.radians(place.y)), 0.1)
    return [footprint(Grid((2, 2), (place.x - wide, wide, 0, place.y + high, 0, -high), LONLAT))]
