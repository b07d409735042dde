"""Seeded property tests of parsers, units and geometry."""

import contextlib
import random
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from pyproj import CRS, Geod, Transformer
from scipy import ndimage, signal

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.grid import Grid
from plumeflux.algorithms.core.times import parse_times
from plumeflux.algorithms.core.units import recognise_units
from plumeflux.algorithms.core.user_input import Place, Shape
from plumeflux.algorithms.formats.typed_winds import parse_winds
from plumeflux.algorithms.geometry.ground import Ground
from plumeflux.algorithms.geometry.shapes import outline, pixels_inside
from plumeflux.algorithms.geometry.source import locate
from plumeflux.algorithms.numerics.image_filters import smooth, widen


@pytest.mark.parametrize(
    ("separator", "mark"),
    [
        (",", "."),
        (", ", "."),
        (" ", "."),
        (";", ","),
        ("; ", "."),
        ("|", ","),
        (" ", ","),
        (", ", ","),
    ],
)
def test_seconds_survive_any_spelling(separator, mark):
    rng = random.Random(1)
    for _ in range(100):
        values = [
            round(rng.uniform(-50, 5000), rng.choice([1, 3])) for _ in range(rng.randint(2, 6))
        ]
        assert parse_times(separator.join(str(v).replace(".", mark) for v in values)) == values


def test_moments_survive_any_zone():
    rng = random.Random(2)
    for _ in range(200):
        start = datetime(2020, 1, 1, tzinfo=timezone.utc)
        moments = [start + timedelta(milliseconds=rng.randrange(10**11)) for _ in range(3)]
        zone = timezone(timedelta(minutes=15 * rng.randint(-48, 56)))
        between = rng.choice("T ")
        text = rng.choice([",", ", ", ";"]).join(
            m.astimezone(zone).isoformat(between) for m in moments
        )
        assert parse_times(text) == moments


def test_clock_times_become_seconds():
    assert np.diff(parse_times("18:36:45, 18:37:00, 18:37:12.5")).tolist() == [15, 12.5]


def test_any_text_gives_finite_times_or_our_own_error():
    rng, read = random.Random(3), 0
    for _ in range(3000):
        text = "".join(rng.choices("0123456789" * 2 + ",.;:-+TZe s|", k=rng.randint(1, 24)))
        with contextlib.suppress(PlumeFluxError):
            assert all(isinstance(t, datetime) or np.isfinite(t) for t in parse_times(text))
            read += 1
    assert read > 100


@pytest.mark.parametrize(
    ("unit", "spellings"),
    [
        ("ppm m", ["ppm m", "PPM-M", "ppm*m", "ppmm", "ppm x m", "ppm·m", "ppm.m", "ppm_m CH4"]),
        ("ppb", ["ppb", "ppbv", "nmol mol-1"]),
        ("mol/m2", ["mol m-2", "mol/m^2", "mol/m²", "mol m⁻²", "mol m**-2"]),
        ("kg/m2", ["kg m-2", "KG/M2"]),
        ("molecules/cm2", ["molec/cm2", "molecules cm-2"]),
        ("percent", ["%", "Percent"]),
        (None, ["ppm", "ppb m", "ppm/m", "g/m2", "mmol/m2", "mol/cm2", "kg m2", "m", "1", ""]),
    ],
)
def test_unit_spellings(unit, spellings):
    assert {recognise_units(spelling) for spelling in spellings} == {unit}


def random_grid(rng):
    crs = int(rng.choice([4326, 3857, 3413, 32633, 3035]))
    x, y = Transformer.from_crs(4326, crs, always_xy=True).transform(
        *rng.uniform([10, 35], [20, 78])
    )
    size = rng.uniform(1, 500, 2) * (1e-5 if crs == 4326 else 1) * [1, rng.choice([-1, 1])]
    turn = rng.uniform(0, 2 * np.pi)
    (xx, xy), (yx, yy) = (
        np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]]) * size
    )
    return Grid(tuple(rng.integers(5, 200, 2)), (x, xx, xy, y, yx, yy), CRS(crs).to_wkt())


def test_ground_agrees_with_geodesics_on_any_grid():
    rng, geod = np.random.default_rng(4), Geod(ellps="WGS84")
    for _ in range(40):
        grid = random_grid(rng)
        to_degrees = Transformer.from_crs(grid.crs, 4326, always_xy=True).transform
        origin, other = rng.uniform(0, grid.shape[::-1], (2, 2))
        ground = Ground(grid, tuple(origin))
        azimuth, _, distance = geod.inv(
            *to_degrees(*grid.to_map(*origin)), *to_degrees(*grid.to_map(*other))
        )
        expected = distance * np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
        assert ground.xy(*other) == pytest.approx(expected, abs=0.05)
        assert ground.pixel(expected) == pytest.approx(tuple(other), abs=0.05)
        corners = other + np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])
        area, _ = geod.polygon_area_perimeter(*to_degrees(*grid.to_map(*corners.T)))
        assert ground.areas(*other) == pytest.approx(abs(area), rel=1e-3)


def test_a_mask_survives_the_trip_through_its_outline():
    rng = np.random.default_rng(5)
    for _ in range(15):
        grid = random_grid(rng).crop(np.s_[0:20, 0:20])
        pixels = np.nonzero(rng.random(grid.shape) < 0.55)
        assert np.array_equal(pixels_inside([Shape(outline(*pixels, grid))], grid), pixels)


def test_a_source_is_found_across_the_antimeridian():
    grid = Grid((100, 100), (179.95, 0.001, 0, 10, 0, -0.001), CRS(4326).to_wkt())
    assert locate(Place(-179.9795, 9.9495), grid, "scene") == pytest.approx((70, 50))
    assert Ground(grid).pixel_size == pytest.approx(110.1, abs=0.1)


@pytest.mark.parametrize(
    "text",
    [
        "a=3.4, b=2+-0.5",
        "a=3,4; b=2 ± 0,5",
        "a: 3,4 m/s, b: 2+/-0,5",
        "a=3.4,b=2+-0.5",
        "3.4,2+-0.5",
    ],
)
def test_wind_spellings(text):
    first, second = parse_winds(text)
    assert (first.speed, second.speed, second.sigma) == (3.4, 2, 0.5)


def test_quick_filters_agree_with_scipy():
    rng = np.random.default_rng(6)
    for _ in range(30):
        image = rng.random(rng.integers(1, 40, 2))
        width, radius = rng.choice([3, 5, 7]), rng.integers(0, 12)
        box = np.ones((width, width)) / width**2
        expected = ndimage.convolve(image, signal.convolve2d(box, box), mode="constant")
        assert smooth(image, width) == pytest.approx(expected)
        expected = ndimage.maximum_filter(image > 0.99, 2 * radius + 1, mode="constant")
        assert np.array_equal(widen(image > 0.99, radius), expected)
