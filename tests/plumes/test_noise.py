"""The noise estimate on maps that are not plain noise."""

import numpy as np
import pytest
from running import refusal, run
from scenes import box, gaussian_plume, layer, noise, point, write

SOURCE = {"SOURCE": "500000,3630000 [EPSG:32612]", "WIND_SPEED": 3}
SHAPE = (150, 200)
PLUME = gaussian_plume(SHAPE, (60, 75), 700, length=900)
ROWS, COLS = np.indices(SHAPE)


def quantify(values, **more):
    source = point(60 + more.get("pad", 0), 75 + more.pop("pad", 0))
    return run("quantify", FRAMES=[write("a.tif", values, **more)], SOURCE=source, WIND_SPEED=4)


@pytest.mark.parametrize("name", ["plain", "lake", "fill-border", "zero-border", "offset"])
def test_what_lies_far_from_a_plume_does_not_change_it(cases, name):
    path = cases / "maps" / f"{name}.tif"
    found = run("quantify", FRAMES=[path], **SOURCE)
    assert found["RATE"] == pytest.approx(150, rel=0.03) and found["VERDICT"] == "good"
    assert run("plumemask", INPUT=path)["COUNT"] == 1


@pytest.mark.parametrize("name", ["noise", "noise-clipped"])
def test_noise_is_no_plume_even_if_it_is_clipped(cases, name):
    path = cases / "maps" / f"{name}.tif"
    assert "No plume was found" in refusal("quantify", FRAMES=[path], **SOURCE)
    assert "No plume was found" in refusal("plumemask", INPUT=path)


@pytest.mark.parametrize(
    ("sea", "depth"),
    [(COLS > 170, 200), (ROWS > 110, 5000), ((ROWS < 45) | (ROWS > 105), 900), (COLS < 52, 600)],
)
def test_water_of_any_size_and_depth(sea, depth):
    found = quantify(PLUME + noise(SHAPE, 60) - depth * sea)
    assert found["RATE"] == pytest.approx(700, rel=0.06) and found["VERDICT"] == "good"


@pytest.mark.parametrize("blur", [0, 1.5])
@pytest.mark.parametrize("level", [0, 30, -30])
def test_clipped_noise_is_not_weighed_with_the_plume(blur, level):
    ground = noise(SHAPE, 60, 3, blur) + level
    assert quantify((PLUME + ground).clip(0))["RATE"] == pytest.approx(700, rel=0.12)
    assert "No plume" in refusal("plumemask", INPUT=write("clean.tif", ground.clip(0)))


@pytest.mark.parametrize("change", [lambda x: x, lambda x: x + 1900, lambda x: x.clip(0)])
def test_a_border_of_zeros_is_no_data(change):
    values = np.pad(change(PLUME + noise(SHAPE, 60)), 120)
    assert quantify(values, pad=120)["RATE"] == pytest.approx(700, rel=0.08)
    assert run("plumemask", INPUT="a.tif")["COUNT"] == 1


def test_a_noisy_patch_is_no_plume_and_hides_none():
    dark = (abs(ROWS - 25) < 18) & (abs(COLS - 150) < 25)
    values = PLUME + noise(SHAPE, 60) * np.where(dark, 8, 1)
    (row,) = run("plumemask", INPUT=write("a.tif", values)).rows()
    assert row["verdict"] == "good" and row["noise"] == pytest.approx(60, rel=0.1)


def test_a_stated_uncertainty_decides_what_stands_out():
    patch = (abs(ROWS - 25) < 5) & (abs(COLS - 150) < 5)
    path = write("a.tif", PLUME + noise(SHAPE, 60) + 500 * patch)
    stated = write("sigma.tif", np.where(patch, 3000.0, 60.0))
    assert run("plumemask", INPUT=path)["COUNT"] == 2
    assert run("plumemask", INPUT=path, UNCERTAINTY=stated)["COUNT"] == 1


def test_a_stated_uncertainty_and_sensitivity_reach_the_budget():
    job = {"INPUT": write("a.tif", PLUME + noise(SHAPE, 60)), "WIND_SPEED": 4}
    job["PLUME"] = layer("box.geojson", [box(55, 55, 155, 95)])
    plain = run("ime", **job)
    stated = write("sigma.tif", np.where(abs(ROWS - 75) < 25, 600.0, 60.0))
    (row,) = run("ime", **job, UNCERTAINTY=stated).rows()
    assert row["mass_sigma"] == pytest.approx(600 * 4000**0.5 * 100 * 7.158e-7, rel=0.02)
    half = write("half.tif", np.full(SHAPE, 0.5), units=None)
    assert run("ime", **job, SENSITIVITY=half)["MASS"] == pytest.approx(2 * plain["MASS"])


def test_files_cut_to_a_plume_keep_their_gas(data):
    for path, kg in zip(sorted((data / "plumes" / "carbon-mapper").glob("*.tif")), (20.33, 4.02)):
        rows = run("plumemask", INPUT=path, UNITS="ppm m").rows()
        assert sum(row["mass"] for row in rows) == pytest.approx(kg, rel=0.01)


def test_a_swath_with_a_slope_is_not_taken_for_a_cut_out():
    swath = np.where(abs(ROWS - 0.3 * COLS - 45) < 45, noise(SHAPE, 20) + COLS, np.nan)
    assert "No plume" in refusal("plumemask", INPUT=write("a.tif", swath))
