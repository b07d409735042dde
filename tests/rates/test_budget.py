"""The source's own rate, on particle models whose mass is known exactly."""

import numpy as np
import particles
import pytest
from running import refusal, run
from scenes import noise, point, puff_frames, write_frames

CASE_SOURCE = "500000,3630000 [EPSG:32612]"


def holds(result, truth=150):
    return result["RATE_LOW"] < truth < result["RATE_HIGH"]


def case(data, name, **options):
    frames = [data.parent / "cases" / "frames" / f"{name}-{n}.tif" for n in (1, 2, 3)]
    return run("quantify", FRAMES=frames, SOURCE=CASE_SOURCE, **options)


@pytest.mark.parametrize(
    ("name", "within"),
    [
        *((name, 0.08) for name in ("gusts1", "gusts4", "gusts7", "eddies1", "eddies2", "roof")),
        *((name, 0.13) for name in ("shear1", "shear2")),
        *((name, 0.2) for name in ("convective1", "convective2")),
    ],
)
def test_weather_that_misleads_the_flux(data, name, within):
    result = case(data, name)
    assert result["RATE"] == pytest.approx(150, rel=within)
    assert holds(result)
    assert (result["VERDICT"], result.rows()[0]["rate_method"]) == ("good", "budget")


def test_calm_is_flagged(data):
    result = case(data, "calm")
    assert holds(result, 60)
    assert "calm" in result["FLAGS"]


def test_neighbour_that_is_not_named_is_left_out(data):
    result = case(data, "two-sources")
    assert result["RATE"] == pytest.approx(150, rel=0.1)
    assert "neighbour" in result["FLAGS"]


@pytest.fixture(scope="module")
def eddies():
    return particles.plume("eddies", 3)


@pytest.mark.parametrize(
    ("gains", "offsets"),
    [((1, 1, 1.05), (0, 0, 0)), ((1.05, 1, 1), (0, 0, 0)), ((1, 1, 1), (0, -60, 60))],
)
def test_frames_that_differ_in_gain_or_offset(eddies, gains, offsets):
    frames = [gain * each + add for each, gain, add in zip(eddies.frames, gains, offsets)]
    assert holds(
        run("quantify", **particles.job(eddies) | {"FRAMES": write_frames(frames, pixel=5)})
    )


def test_source_that_has_just_changed_gives_its_rate_now():
    scene = particles.plume("eddies", 1, rate=lambda t: np.where(t > -10, 400, 100))
    result = run("quantify", **particles.job(scene))
    row = result.rows()[0]
    assert result["RATE"] == pytest.approx(400, rel=0.15)
    assert row["rate_flux"] < 300
    assert row["storage"] > 100
    assert "unsteady" in result["FLAGS"]


def test_frames_close_in_time_fall_back_on_the_flux():
    """In one second the mass changes by less than its noise."""
    times = (0, 1.5)
    frames = puff_frames((120, 200), (20, 60), (5, 0), times, rate=400, seed=4)
    rng = np.random.default_rng(0)
    noisy = [each + 25 * rng.standard_normal(each.shape) for each in frames]
    result = run(
        "quantify", FRAMES=write_frames(noisy, pixel=5), TIMES="0,1.5", SOURCE=point(20, 60, 5)
    )
    assert result["RATE"] == pytest.approx(400, rel=0.15)
    assert abs(result.rows()[0]["storage"]) < 60


def test_a_known_low_source_is_corrected_for_shear():
    errors = []
    for seed in (1, 2, 3):
        job = particles.job(particles.plume("shear", seed))
        result = run("quantify", **job, PLUME_HEIGHT=5)
        errors.append(result["RATE"] / 150 - 1)
        assert result.rows()[0]["err_shear"] > 0
    assert abs(np.mean(errors)) < 0.13


def test_budget_needs_frames(eddies):
    job = particles.job(eddies)
    one = {"FRAMES": job["FRAMES"][:1], "SOURCE": job["SOURCE"], "WIND_SPEED": 3}
    assert "two or more frames" in refusal("quantify", **one, RATE_METHOD="budget")


@pytest.mark.parametrize("heading", [90, 270, 45])
def test_parallax_that_the_frames_show_is_no_change_of_mass(heading):
    """From 5 km at 100 m/s, a plume 60 m up is displaced by 17 m to either side of nadir."""
    times, angle = (0, 14, 28), np.radians(heading)
    step = -100 * 60 / 4940 * 14 / 4 * np.array([np.sin(angle), -np.cos(angle)])
    frames = [
        puff_frames((120, 260), (40, 60) + (n - 1) * step, (2.5, 0), times, 150, 4, 2)[n]
        + noise((120, 260), 40, n)
        for n in range(3)
    ]
    result = run(
        "quantify",
        FRAMES=write_frames(frames, pixel=4),
        TIMES="0,14,28",
        SOURCE=point(40, 60, 4),
        PLUME_HEIGHT=60,
        PLATFORM_SPEED=100,
        PLATFORM_ALTITUDE=5000,
        PLATFORM_HEADING=heading,
    )
    assert result.rows()[0]["rate_method"] == "budget"
    assert result["RATE"] == pytest.approx(150, rel=0.1)


@pytest.mark.parametrize(("click", "apart"), [((40, 60), False), ((60, 70), True)])
def test_gas_that_slanted_views_show_beside_its_source_is_no_misplaced_point(click, apart):
    times, step = (0, 14, 28), 100 * 85 / 4915 * 14 / 2.5
    frames = [
        puff_frames((120, 260), (40, 60 + (n - 1) * step), (2.5, 0), times, 150, 2.5, 2)[n]
        + noise((120, 260), 40, n)
        for n in range(3)
    ]
    platform = {"PLATFORM_SPEED": 100, "PLATFORM_ALTITUDE": 5000, "PLATFORM_HEADING": 0}
    job = {"FRAMES": write_frames(frames, pixel=2.5), "TIMES": "0,14,28", "PLUME_HEIGHT": 85}
    result = run("quantify", **job, **platform, SOURCE=point(*click, 2.5))
    assert result["VERDICT"] == ("doubtful" if apart else "good")
    assert apart or result["RATE"] == pytest.approx(150, rel=0.1)


@pytest.mark.parametrize("pixels", [1, -1])
def test_misregistration_is_no_change_of_mass(pixels):
    shape = 120, 260
    ground = noise(shape, 60, 51, 1.5)
    frames = [
        np.roll(gas + ground, n * pixels, axis=1) + noise(shape, 30, 3 + n)
        for n, gas in enumerate(puff_frames(shape, (40, 60), (3, 0), (0, 14, 28), 900, 10, 1))
    ]
    job = {"TIMES": "0,14,28", "SOURCE": point(40, 60, 10), "PLUME_HEIGHT": 60}
    result = run("quantify", FRAMES=write_frames(frames, pixel=10), **job)
    assert result.rows()[0]["rate_method"] == "budget"
    assert result["RATE"] == pytest.approx(900, rel=0.08)
