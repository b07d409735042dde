"""The three-dimensional simulator against closed forms."""

import numpy as np
import pytest
from scenes import KG_M2_PER_PPM_M

from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.simulation.gusts import Record
from plumeflux.algorithms.simulation.scenario import Scenario
from plumeflux.algorithms.simulation.scene import simulate
from plumeflux.algorithms.simulation.stirring import Stirring
from plumeflux.algorithms.simulation.weather import WEATHERS, BoundaryLayer, renewed


def layer(weather, speed=5.0, depth=800.0):
    return BoundaryLayer(WEATHERS[weather], speed, 10, 0.05, depth)


def mixed(air, height, step, steps):
    rng = np.random.default_rng(1)
    rise, seconds = rng.standard_normal(height.size), np.full(height.size, step)
    for _ in range(steps):
        height, rise = air.mix(height, rise, seconds, rng.standard_normal(height.size))
    return height


def scene(**options):
    usual = {"shape": (100, 100), "pixel_m": 8, "wind_from_deg": 180, "rate_kg_h": 360}
    return simulate(Scenario(**usual | options), Feedback())


def test_the_neutral_wind_is_logarithmic_and_convection_flattens_it():
    heights = np.array([2.0, 10, 50, 300])
    logarithmic = 5 * np.log(heights / 0.05) / np.log(10 / 0.05)
    assert layer("shear").wind(heights) == pytest.approx(logarithmic, rel=0.01)
    _, ten, fifty, high = layer("convection").wind(heights)
    assert ten == pytest.approx(5, rel=0.005)
    assert ten < fifty < high < logarithmic[2]


@pytest.mark.parametrize("weather", ["shear", "convection", "calm"])
def test_well_mixed_gas_stays_well_mixed(weather):
    height = mixed(layer(weather, depth=200), np.linspace(0, 200, 20_000), 4.0, 150)
    edges = np.array([0, 8, 25, 60, 120, 180, 200])
    assert np.histogram(height, edges)[0] == pytest.approx(100 * np.diff(edges), rel=0.1)


@pytest.mark.parametrize("step", [0.5, 4.0])
def test_gas_from_the_ground_rises_as_lagrangian_similarity_says(step):
    """The mean height grows at 0.4 times the friction velocity, while it is far below the lid."""
    friction = 0.4 * 5 / np.log(10 / 0.05)
    height = mixed(layer("shear", depth=3000), np.zeros(4000), step, round(200 / step))
    assert height.mean() == pytest.approx(0.4 * friction * 200, rel=0.15)


@pytest.mark.parametrize(("step", "seconds"), [(0.25, 2), (1, 20), (15, 300)])
def test_parcels_spread_as_taylor_says(step, seconds):
    rng, memory = np.random.default_rng(2), 10
    speed, place = rng.standard_normal(20_000), 0
    for _ in range(round(seconds / step)):
        place += speed * step
        speed = renewed(speed, memory, np.array(step), rng.standard_normal(speed.size))
    taylor = 2 * memory**2 * (seconds / memory - 1 + np.exp(-seconds / memory))
    assert place.var() == pytest.approx(taylor, rel=0.04)


@pytest.mark.parametrize("reach", [100, 1000, 20_000])
def test_the_eddies_hold_the_same_energy_whatever_the_size_of_the_scene(reach):
    rng, variances = np.random.default_rng(3), []
    for _ in range(12):
        stirring = Stirring(layer("shear"), reach, 20, rng)
        places = rng.uniform(0, 2 * reach, (2000, 2)).view(complex)[:, 0]
        resolved = np.mean(np.abs(stirring.at(places, rng.uniform(0, 50, 2000))) ** 2) / 2
        variances.append(resolved + stirring.own_sigma**2 + stirring.wide_sigma**2)
    assert np.sqrt(np.mean(variances)) == pytest.approx(2 * 0.4 * 5 / np.log(200), rel=0.07)


@pytest.mark.parametrize("weather", WEATHERS)
def test_a_puff_keeps_its_mass_and_moves_at_the_stated_velocity(weather):
    puff = ((-30, 0), (-29, 1), (-10, 1), (-9, 0))  # 20 s at 0.1 kg/s
    made = scene(weather=weather, rate_changes=puff, times=(0, 4, 8))
    masses = [image.sum() * 8**2 * KG_M2_PER_PPM_M for image in made.plume_only]
    assert masses == pytest.approx([2, 2, 2], rel=0.005)
    first, _, last = (
        np.average(np.indices(image.shape).reshape(2, -1), 1, image.ravel())
        for image in made.plume_only
    )
    south, east = (last - first) * 8 / 8
    assert (east, -south) == pytest.approx((made.velocity.east, made.velocity.north), abs=0.15)


def test_a_plume_deepens_and_speeds_up_in_shear():
    options = {"weather": "shear", "times": (0,), "pixel_m": 20, "source_height_m": 1}
    clouds = [scene(**options, seed=seed).seen[0][0] for seed in range(6)]  # Puffs rise whole.
    age, height, north = np.hstack([(c.age_s, c.height_m, c.velocity.imag) for c in clouds])
    young, old, friction = age < 30, (age > 100) & (age < 260), 0.4 * 4 / np.log(200)
    assert height[old].mean() == pytest.approx(0.4 * friction * 180, rel=0.2)
    assert north[old].mean() > 1.2 * north[young].mean()


def test_gas_that_left_in_a_lull_is_denser_and_all_of_it_moves_with_the_gust():
    record = Record((-900, -41, -40, 10), (3, 3, 9, 9), (180,) * 4)
    made = scene(weather="eddies", record=record, times=(0,), pixel_m=10)
    assert made.velocity.speed == pytest.approx(9, rel=0.08)
    kg_m = made.plume_only[0].sum(axis=1) * 10 * KG_M2_PER_PPM_M  # The source is in row 82.
    assert kg_m[55:80].mean() == pytest.approx(0.1 / 9, rel=0.15)
    assert kg_m[:35].mean() == pytest.approx(0.1 / 3, rel=0.25)


def test_an_area_source_covers_its_disc_evenly():
    puff = ((-3, 0), (-2, 1), (0, 1))
    made = scene(weather="shear", rate_changes=puff, source_radius_m=100, times=(0,))
    image = made.plume_only[0]
    across = np.cov(8 * np.arange(100), aweights=image.sum(axis=0), ddof=0)
    assert np.sqrt(across) == pytest.approx(100 / 2, rel=0.06)
