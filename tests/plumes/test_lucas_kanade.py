import numpy as np
import pytest
from osgeo import gdal
from running import refusal, run
from scenes import noise, point, puff_frames, read, write, write_frames

PAPER = {
    "METHOD": "lucas-kanade",
    "TIMES": "0,15,27",
    "THRESHOLD": 150,
    "PAIRS": "TEMPORARY_OUTPUT",
}
FLIGHT = {"PLATFORM_SPEED": 100, "PLATFORM_ALTITUDE": 5000, "PLATFORM_HEADING": 270}
PARALLAX = FLIGHT | {"PLUME_HEIGHT": 41.8}
STACK = {
    "STACK_HEIGHT": 6.8598,
    "STACK_DIAMETER": 0.1524,
    "STACK_FLOW": 150,
    "GAS_MOLAR_MASS": 17.0864,
    "GAS_TEMPERATURE": 275,
    "AIR_TEMPERATURE": 291.7,
}
FOOT = f"{426200 + 126.5 * 2.5},{3632900 - 535.5 * 2.5} [EPSG:32612]"


def assert_published(result):
    pairs = result.rows("PAIRS")
    assert [pair["speed"] for pair in pairs] == pytest.approx([4.47, 3.46], abs=0.06)
    limits = [pair[limit] for pair in pairs for limit in ("speed_low", "speed_high")]
    assert limits == pytest.approx([4.01, 4.89, 3.06, 4.13], abs=0.15)


def test_real_frames_give_the_published_speeds_and_rate(casa_grande):
    result = run("plumevelocity", FRAMES=casa_grande, **PAPER, **PARALLAX)
    assert_published(result)
    assert result["SPEED"] * np.mean([36.68, 37.70, 36.78]) == pytest.approx(148.2, rel=0.02)
    assert result["SPEED_LOW"] < result["SPEED"] < result["SPEED_HIGH"]
    assert len(result.rows()) == sum(pair["features"] for pair in result.rows("PAIRS"))


@pytest.mark.parametrize("degrees", [30, -117])
def test_real_frames_on_a_rotated_grid(casa_grande, degrees):
    sin, cos = 2.5 * np.sin(np.radians(degrees)), 2.5 * np.cos(np.radians(degrees))
    transform = (426200, cos, -sin, 3632900, -sin, -cos)
    images = [read(frame).astype(np.uint8) for frame in casa_grande]
    frames = write_frames(images, crs="EPSG:32612", transform=transform, units=None)
    turned = PARALLAX | {"PLATFORM_HEADING": 270 + degrees}
    result = run("plumevelocity", FRAMES=frames, **PAPER, **turned)
    assert_published(result)
    plain = run("plumevelocity", FRAMES=casa_grande, **PAPER, **PARALLAX)
    assert result["WIND_FROM"] == pytest.approx((plain["WIND_FROM"] + degrees) % 360, abs=0.1)


def test_physical_values_track_like_bytes(casa_grande):
    frames = write_frames([(read(frame) - 138) * 3e-6 for frame in casa_grande], pixel=2.5)
    scaled = PAPER | {"THRESHOLD": 12 * 3e-6}
    assert_published(run("plumevelocity", FRAMES=frames, **scaled, **PARALLAX))


def test_briggs_rise_of_the_authors_sheet(casa_grande):
    sheet = {"RISE_DISTANCE": 1173, "RISE_WIND": 3}
    result = run("plumevelocity", FRAMES=casa_grande, **PAPER, **FLIGHT, **STACK, **sheet)
    assert result["PLUME_HEIGHT_USED"] == pytest.approx(41.7706, abs=0.02)
    assert_published(result)


def test_rise_defaults_to_the_tracks_distance_and_the_measured_wind(casa_grande):
    options = {"FRAMES": casa_grande, **PAPER, **FLIGHT, **STACK}
    result = run("plumevelocity", SOURCE=FOOT, **options)
    # 34.9 m of rise at 1173 m and 3 m/s, scaled to about 740 m and 4 m/s.
    expected = 6.86 + 34.9 * (740 / 1173) ** (2 / 3) * 3 / 4.05
    assert result["PLUME_HEIGHT_USED"] == pytest.approx(expected, rel=0.08)
    assert "Source" in refusal("plumevelocity", **options)


@pytest.fixture(scope="module")
def puffs():
    frames = puff_frames((220, 260), (30, 180), (3, 2), (0, 8, 16), rate=600)
    return [frame + noise(frame.shape, 15, seed) for seed, frame in enumerate(frames)]


def track(frames, **more):
    return run("plumevelocity", FRAMES=frames, **{"TIMES": "0,8,16", "METHOD": 0} | more)


def test_known_motion_and_parallax(puffs):
    frames = write_frames(puffs, pixel=5)
    plain = track(frames, SOURCE=point(30, 180, 5))
    assert (plain["EAST"], plain["NORTH"]) == pytest.approx((3, 2), abs=0.12)
    assert any("not corrected for parallax" in note for note in plain.log.notes)
    flying_north = {"PLATFORM_SPEED": 100, "PLATFORM_ALTITUDE": 1050, "PLATFORM_HEADING": 0}
    corrected = track(frames, SOURCE=point(30, 180, 5), PLUME_HEIGHT=50, **flying_north)
    assert corrected["NORTH"] - plain["NORTH"] == pytest.approx(5)
    assert corrected["EAST"] == pytest.approx(plain["EAST"])


@pytest.mark.parametrize("first_crs", ["EPSG:32633", "EPSG:4326", "EPSG:3413"])
def test_frames_on_different_grids_are_aligned(puffs, first_crs):
    frames = write_frames(puffs, pixel=5)
    options = ({"dstSRS": first_crs}, {"dstSRS": "EPSG:3857"}, {"xRes": 4, "yRes": 4})
    for frame, option in zip(frames, options):
        gdal.Warp(f"w{frame.name}", str(frame), resampleAlg="cubic", dstNodata=-9999, **option)
    result = track([frame.with_name(f"w{frame.name}") for frame in frames])
    assert (result["EAST"], result["NORTH"]) == pytest.approx((3, 2), abs=0.15)


def test_order_and_spelling_of_times_and_the_seed(puffs):
    frames = write_frames(puffs, pixel=5)
    plain = track(frames)
    moments = "2025-01-26T18:00:16Z,2025-01-26T20:00:00+02:00,2025-01-26 18:00:08"
    shuffled = track([frames[2], frames[0], frames[1]], TIMES=moments)
    for output in ("SPEED", "SPEED_LOW", "EAST"):
        assert shuffled[output] == plain[output]
    assert track(frames, SEED=1)["SPEED_SIGMA"] != plain["SPEED_SIGMA"]


def test_still_or_blank_frames_are_refused(puffs):
    still = [puffs[0] + noise(puffs[0].shape, 15, seed) for seed in (5, 6)]
    options = {"TIMES": "0,8", "METHOD": "lucas-kanade"}
    error = refusal("plumevelocity", FRAMES=write_frames(still, pixel=5), **options)
    assert "nothing to track in frame1.tif, frame2.tif" in error
    blank = [write(f"blank{n}.tif", np.full((50, 50), 200, np.uint8)) for n in (1, 2)]
    assert "nothing to track" in refusal("plumevelocity", FRAMES=blank, THRESHOLD=150, **options)


def test_incomplete_or_impossible_parallax_is_refused(puffs):
    options = {"FRAMES": write_frames(puffs, pixel=5), "TIMES": "0,8,16"}
    assert "PLATFORM_HEADING" in refusal("plumevelocity", PLUME_HEIGHT=40, **options)
    assert "PLUME_HEIGHT" in refusal("plumevelocity", **FLIGHT, **options)
    assert "not below" in refusal("plumevelocity", PLUME_HEIGHT=6000, **FLIGHT, **options)
