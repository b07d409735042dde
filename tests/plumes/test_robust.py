"""The robust tracker, against puffs whose velocity is known exactly and on the real frames."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from running import refusal, run
from scenes import gaussian_plume, noise, point, puff_frames, read, write, write_frames
from scipy import ndimage

SHAPE, SOURCE = (240, 280), (30, 200)
VELOCITY = (3.0, 2.0)
PARALLAX = {
    "PLUME_HEIGHT": 41.8,
    "PLATFORM_SPEED": 100,
    "PLATFORM_ALTITUDE": 5000,
    "PLATFORM_HEADING": 270,
}


def scene(times, sigma=25.0, clutter=10.0, velocity=VELOCITY):
    frames = puff_frames(SHAPE, SOURCE, velocity, times, rate=500)
    ground = noise(SHAPE, clutter, 99, blur=1.5)
    return [frame + ground + noise(SHAPE, sigma, seed) for seed, frame in enumerate(frames)]


def track(images, times, **more):
    frames = write_frames(images, pixel=5)
    return run("plumevelocity", FRAMES=frames, TIMES=list(times), SOURCE=point(*SOURCE, 5), **more)


def assert_true(result, within=0.03, velocity=VELOCITY):
    speed = np.hypot(*velocity)
    assert (result["EAST"], result["NORTH"]) == pytest.approx(velocity, abs=within * speed)
    assert result["SPEED_LOW"] < speed < result["SPEED_HIGH"] < (1 + 4 * within) * speed


@pytest.mark.parametrize(
    ("times", "within"),
    [
        ((0, 0.4, 0.8), 0.06),  # 0.3 pixels
        ((0, 2), 0.04),
        ((0, 15), 0.03),
        ((0, 9, 14, 30, 37), 0.02),
        ((0, 139), 0.03),  # 100 pixels
    ],
)
def test_shifts_from_a_fraction_of_a_pixel_to_a_hundred(times, within):
    assert_true(track(scene(times, sigma=10), times), within)


@pytest.mark.parametrize("times", [(0, 1.5, 3), (0, 12, 24)])
def test_clutter_stronger_than_the_noise_does_not_hold_the_plume_back(times):
    assert_true(track(scene(times, sigma=15, clutter=60), times), 0.06)


def test_smear_no_data_and_saturation():
    images = scene((0, 12, 24))
    images[1] = ndimage.uniform_filter(images[1], (2, 5))[::2, ::5].repeat(2, 0).repeat(5, 1)
    images = [image.clip(None, 200) for image in images]
    for number, image in enumerate(images):
        image[:, 100 + 30 * number : 106 + 30 * number] = np.nan
        image[np.random.default_rng(number).random(SHAPE) < 0.03] = np.nan
    assert_true(track(images, (0, 12, 24)), 0.04)


def test_misregistration_is_measured_on_the_ground_and_removed():
    images = scene((0, 6), sigma=15, clutter=20)
    images[1] = ndimage.shift(images[1], (-1.4, 2.3), mode="nearest")
    result = track(images, (0, 6))
    assert_true(result)
    assert any("misregistration is removed" in note for note in result.log.notes)
    unregistered = track(images, (0, 6), REGISTER=False)
    assert unregistered["EAST"] == pytest.approx(3 + 2.3 * 5 / 6, abs=0.15)


@pytest.mark.parametrize("form", ["offsets", "clock", "band"])
def test_times_per_pixel_of_a_scan_that_reverses(form):
    sweep = np.broadcast_to(np.linspace(-6, 6, SHAPE[1]), SHAPE)
    clocks = [sweep, 15 - sweep]
    images = scene(clocks, sigma=10)
    options = {"SOURCE": point(*SOURCE, 5)}
    if form == "band":
        frames = write_frames(
            [[image, 40 + clock] for image, clock in zip(images, clocks)], pixel=5
        )
        for frame in frames:
            dataset = gdal.Open(str(frame), gdal.GA_Update)
            dataset.GetRasterBand(2).SetDescription("time")
            dataset.GetRasterBand(2).SetUnitType("s")
            del dataset
    else:
        frames = write_frames(images, pixel=5)
        times = [sweep, -sweep] if form == "offsets" else [clock + 500 for clock in clocks]
        options |= {"TIMES": "0,15", "PIXEL_TIMES": write_frames(times, "t", pixel=5, units="s")}
    result = run("quantify", FRAMES=frames, **options)
    assert_true(result)
    assert result["RATE"] == pytest.approx(500, rel=0.06)


def test_each_pair_has_its_own_speed_and_their_disagreement_widens_the_interval():
    images = scene((0, 10, 20), sigma=10)
    steady = track(images, (0, 10, 20))
    uneven = track(images, (0, 9, 20), PAIRS="TEMPORARY_OUTPUT")
    speeds = [pair["speed"] for pair in uneven.rows("PAIRS")]
    assert speeds == pytest.approx(np.hypot(*VELOCITY) * np.array([10 / 9, 10 / 11]), rel=0.03)
    assert uneven["SPEED_SIGMA"] > 2 * steady["SPEED_SIGMA"]


def test_field_follows_a_shear_and_the_mean_is_weighted_by_mass():
    rows, cols = np.indices((200, 300), float)
    speed = 2 + 2 * cols / 300  # m/s: every point moves along dx/dt = 2 + 2 x / 1500 m
    texture = 1 + noise((200, 300), 0.25, blur=2.5)
    strength = np.exp(-0.5 * ((rows - 100) / 12) ** 2) * np.where(cols < 150, 1500, 500)
    first = texture * strength * (abs(cols - 150) < 125)
    back = (cols + 300) * np.exp(-2 / 1500 * 10) - 300
    images = [first, ndimage.map_coordinates(first, [rows, back])]
    frames = write_frames(
        [image + noise(rows.shape, 10, n) for n, image in enumerate(images)], pixel=5
    )
    result = run(
        "plumevelocity",
        FRAMES=frames,
        TIMES="0,10",
        FIELD=Path("field.tif"),
        ARROWS="TEMPORARY_OUTPUT",
    )
    assert result["SPEED"] == pytest.approx(np.average(speed, weights=sum(images)), rel=0.015)
    east, north, _, sigma, _ = read("field.tif")
    along = np.s_[100, 50:250]
    assert east[along] == pytest.approx(speed[along], abs=0.1)
    assert abs(north[along]).max() < 0.1
    assert np.mean(abs(east - speed)[along] < 2 * sigma[along]) > 0.9
    assert sigma[along].max() < 0.2
    band = gdal.Open("field.tif")
    assert east[10, 10] == band.GetRasterBand(1).GetNoDataValue()
    assert band.GetRasterBand(1).GetUnitType() == "m/s"
    arrows = result.rows("ARROWS")
    assert len(arrows) > 30
    for arrow in arrows:
        assert arrow.geometry().length() == pytest.approx(10 * arrow["speed"], rel=0.01)


@pytest.mark.parametrize("count", [2, 3])
@pytest.mark.parametrize("case", ["frozen", "copies", "smooth", "unrelated"])
def test_frames_in_which_nothing_moves_are_refused(case, count):
    frozen = puff_frames(SHAPE, SOURCE, VELOCITY, [0], rate=500)[0]
    plumes = {
        "frozen": lambda n: frozen + noise(SHAPE, 25, n),
        "copies": lambda n: frozen + noise(SHAPE, 25),
        "smooth": lambda n: (
            gaussian_plume(SHAPE, SOURCE, heading=56, pixel=5) + noise(SHAPE, 25, n)
        ),
        "unrelated": lambda n: (
            puff_frames(SHAPE, SOURCE, VELOCITY, [0], 500, seed=n)[0] + noise(SHAPE, 25, n)
        ),
    }
    frames = write_frames([plumes[case](n) for n in range(count)], pixel=5)
    error = refusal("plumevelocity", FRAMES=frames, TIMES=[0, 10, 20][:count])
    assert "nothing to track" in error


def test_clutter_alone_is_refused():
    ground = noise(SHAPE, 30, 9, blur=2)
    frames = write_frames([ground + noise(SHAPE, 25, seed) for seed in range(3)])
    assert "No plume" in refusal("plumevelocity", FRAMES=frames, TIMES="0,10,20")


def test_published_tracker_also_gives_a_field():
    result = track(scene((0, 8), sigma=10), (0, 8), METHOD="lucas-kanade", FIELD=Path("field.tif"))
    east = read(result["FIELD"])[0]
    assert np.median(east[east > -9999]) == pytest.approx(3, abs=0.2)


@pytest.fixture(scope="module")
def real(plugin, casa_grande):
    return run("plumevelocity", FRAMES=casa_grande, TIMES="0,15,27", **PARALLAX)


def test_real_interval_overlaps_both_of_the_papers(real):
    for low, high in ((4.01, 4.89), (3.06, 4.13)):
        assert real["SPEED_LOW"] < high
        assert real["SPEED_HIGH"] > low
    assert real["SPEED"] == pytest.approx(3.97, rel=0.1)
    assert real["SPEED_SIGMA"] < 0.2 * real["SPEED"]
    assert not real.log.warnings


@pytest.mark.parametrize("change", ["cropped", "turned", "warped", "rescaled", "noisier"])
def test_real_speed_is_stable(real, casa_grande, change):
    images, turn = [read(frame) for frame in casa_grande], 0
    if change == "cropped":
        images = [image[33:590, 41:301] for image in images]
    elif change == "turned":
        images, turn = [np.rot90(image) for image in images], 90
    elif change == "warped":
        images, turn = [ndimage.rotate(image, 37, order=1, cval=np.nan) for image in images], 37
    elif change == "rescaled":
        images = [(image - 138) * 4.3e15 for image in images]
    else:
        extra = 62 * np.sqrt(1.1**2 - 1)
        images = [image + noise(image.shape, extra, seed) for seed, image in enumerate(images)]
    frames = [write(f"{n}.tif", image, pixel=2.5, units=None) for n, image in enumerate(images)]
    turned = PARALLAX | {"PLATFORM_HEADING": 270 - turn}
    result = run("plumevelocity", FRAMES=frames, TIMES="0,15,27", **turned)
    assert result["SPEED"] == pytest.approx(real["SPEED"], rel=0.05)
