"""HyTES level 1 in HDF5."""

from __future__ import annotations

import numpy as np

from ...core.product import Positions, Product
from ...core.text import tr
from ...core.user_input import Surface
from .common import in_nanometres, incomplete
from .container import Container, ContainerProduct, Stored
from .envi import envi_companions
from .plain import positions_in

_GAIN = 0.1  # from W/(m2 sr um)
_WIDTHS_NM = (7520, 10900, 12008), (27.9, 31.5, 30.7)  # after ISOFIT's list: the file has none


def open_hytes(file: Container) -> Product | None:
    if not file.has("radiance_data"):
        return None
    stored = Stored(file, "radiance_data", (0, 1, 2))
    # The matrix has a centre for each band of each sample, and changes little across the track.
    matrix = np.atleast_2d(file.read("wave_matrix")).astype(float)
    if matrix.ndim != 2 or not (matrix > 0).all():
        raise incomplete(file.name, tr("a wavelength or a name for each band"))
    centre, _ = in_nanometres(max(matrix.mean(axis=0), matrix.mean(axis=1), key=np.ptp), None)
    bands = stored.radiance_bands(centre, np.interp(centre, *_WIDTHS_NM), _GAIN)
    time = file.time("acquisition_time")
    return _Hytes(file.name, "HyTES", stored.shape[:2], bands, time=time).on(stored)


class _Hytes(ContainerProduct):
    def positions(self, surface: Surface) -> Positions | None:
        file = self.stored.container
        own = file.positions("longitude", "latitude")
        if own is None and file.has("pixel_geolocation"):
            places = file.read("pixel_geolocation")
            if places.ndim == 3 and places.shape[2] > 1:
                own = Positions.of(file.name, places[..., 1], places[..., 0])
        if own and own.shape == self.shape:
            return own
        for other in envi_companions(file.path, "geo"):
            if other.shape == self.shape and len(other.bands.names) > 1:
                return positions_in(other)
        return None
