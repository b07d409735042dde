import re
from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer
from running import attempt, refusal, run
from scenes import UTM, at, dot, gaussian_plume, layer, noise, point, puff_frames, write

from plumeflux.algorithms import api

SHAPE, SOURCE = (100, 100), point(50, 50)
GROUND = noise(SHAPE, 100, 4, 0.7)


@pytest.fixture(scope="module")
def limit(tmp_path_factory):
    path = write(tmp_path_factory.mktemp("limit") / "ground.tif", GROUND)
    return run("detectionlimit", INPUT=path, SOURCE=SOURCE, WIND_SPEED=3)


def test_the_curve_rises_through_both_limits(limit):
    rates, chances = np.array([(row["rate"], row["probability"]) for row in limit.rows()]).T
    assert (np.diff(chances) > 0).all() and chances[0] < 0.02 and chances[-1] > 0.99
    found = np.interp([limit["RATE_50"], limit["RATE_90"]], rates, chances)
    assert found == pytest.approx([0.5, 0.9], abs=0.03)


def test_other_plumes_are_found_as_often_as_it_says(limit):
    def share(rate):
        rng, hits = np.random.default_rng(0), []
        for number, angle in enumerate(rng.uniform(0, 2 * np.pi, 40)):
            velocity = 3 * np.sin(angle), 3 * np.cos(angle)
            plume = puff_frames(SHAPE, (50, 50), velocity, [0], rate, 10, number)[0]
            clicks = layer("sources.geojson", [dot(50, 50), dot(8, 8)])
            known = gaussian_plume(SHAPE, (8, 8), 1500, length=60)  # so that no run is a refusal
            found = run("plumemask", INPUT=write("a.tif", GROUND + plume + known), SOURCES=clicks)
            hits.append(found["COUNT"] == 2)
        return np.mean(hits)

    assert 0.8 <= share(limit["RATE_90"]) <= 0.98
    assert 0.3 < share(limit["RATE_50"]) < 0.75


def test_every_non_detection_states_it(limit):
    path = write("ground.tif", GROUND)
    message = refusal("quantify", FRAMES=[path], SOURCE=SOURCE, WIND_SPEED=6)
    stated = float(re.search(r"source of ([\d.]+) kg/h", message)[1])
    assert stated == pytest.approx(2 * limit["RATE_90"], rel=0.25)
    lon, lat = Transformer.from_crs(UTM, 4326, always_xy=True).transform(*at(50, 50))
    Path("jobs.csv").write_text(f"id,frames,lon,lat,wind_speed\na,ground.tif,{lon},{lat},3\n")
    (row,) = api.campaign("jobs.csv", "jobs.journal", workers=1)
    assert row["detected"] == 0 and row["rate_90"] == pytest.approx(limit["RATE_90"], rel=0.25)


def test_gas_that_is_too_faint_to_be_found_does_not_lower_the_limit():
    def stated(rate, seed):
        values = gaussian_plume((90, 90), (40, 45), rate, 4, 90, 60, 1500) + noise(
            (90, 90), 60, seed
        )
        job = {"SOURCE": point(40, 45, 60), "WIND_SPEED": 4, "WIND_FROM": 270}
        said = attempt("quantify", FRAMES=[write("a.tif", values, 60)], **job).error
        return float(re.search(r"source of ([\d.]+) kg/h", said)[1])

    for seed in (2, 7):
        assert stated(40, seed) == pytest.approx(stated(0, seed), rel=0.25)


def test_it_follows_the_noise_at_the_place(limit):
    rough = GROUND * np.where(np.hypot(*(np.indices(SHAPE) - 50)) < 30, 4, 1)
    message = refusal("quantify", FRAMES=[write("a.tif", rough)], SOURCE=SOURCE, WIND_SPEED=3)
    assert float(re.search(r"source of ([\d.]+) kg/h", message)[1]) > 2 * limit["RATE_90"]


def test_a_source_under_cloud_has_no_limit():
    cloud = np.where(np.hypot(*(np.indices(SHAPE) - 50)) < 20, np.nan, GROUND)
    found = attempt("detectionlimit", INPUT=write("a.tif", cloud), SOURCE=SOURCE, WIND_SPEED=3)
    assert "no clear ground" in found.error
