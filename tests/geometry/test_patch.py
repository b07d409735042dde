"""The quadratic that stands in for PROJ over a small patch."""

import numpy as np
import pytest
from pyproj import Transformer

from plumeflux.algorithms.geometry.patch import projected_patch


def patch(lon, lat, degrees):
    offsets = np.random.default_rng(0).uniform(-degrees, degrees, (2, 200, 100))
    return offsets + np.array([lon, lat])[:, None, None]


@pytest.mark.parametrize(
    ("lon", "lat", "crs"),
    [(-112, 43, "EPSG:32612"), (17.9, 83, "EPSG:32633"), (179.4, -17, "EPSG:32760")],
)
def test_it_is_within_its_tolerance_or_declines(lon, lat, crs):
    answered = []
    for degrees in np.geomspace(1e-4, 0.5, 12):
        points = patch(lon, lat, degrees)
        found = projected_patch(points, crs, 2e-4)
        answered.append(found is not None)
        if found is not None:
            exact = Transformer.from_crs(4326, crs, always_xy=True).transform(*points)
            assert np.abs(found - exact).max() < 2.2e-4
    assert answered[5]
    assert not answered[-1]


@pytest.mark.parametrize("fill", [0, -9999, np.nan, np.inf])
def test_fill_is_never_given_a_place(fill):
    points = patch(0.002, 0.002, 0.001)
    points[:, 5, 5] = fill
    assert projected_patch(points, "EPSG:32631", 1) is None
