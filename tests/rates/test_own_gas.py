"""Each source gets its own gas, and no other's."""

import csv
import re

import numpy as np
import particles
import pytest
from running import attempt, run
from scenes import dot, gaussian_plume, layer, noise, point, write

SHAPE = (160, 260)


def steady(*sources):
    """(column, row, kg/h) each, under 4 m/s from the west."""
    gas = sum(gaussian_plume(SHAPE, at, rate, 4, heading=90, length=2400) for *at, rate in sources)
    return write("scene.tif", gas + noise(SHAPE, 15))


def quantify(path, **options):
    return run("quantify", FRAMES=[path], WIND_SPEED=4, WIND_SIGMA=0.2, **options)


def by_name(result):
    return {row["name"]: row for row in result.rows()}


@pytest.mark.parametrize("second", [(110, 80), (45, 92), (30, 68)])
def test_named_sources_do_not_count_gas_twice(second):
    points = layer("sources.geojson", [dot(30, 80), dot(*second)], names=["A", "B"])
    rows = by_name(quantify(steady((30, 80, 1000), (*second, 1500)), SOURCES=points))
    assert rows["A"]["rate"] == pytest.approx(1000, rel=0.15)
    assert rows["B"]["rate"] == pytest.approx(1500, rel=0.15)


def test_rate_stops_where_an_unnamed_source_joins():
    result = quantify(steady((30, 80, 1000), (110, 80, 1500)), SOURCE=point(30, 80))
    assert result["RATE"] == pytest.approx(1000, rel=0.12)
    assert result.warned("steps up")


def test_gas_from_upwind_is_taken_off():
    result = quantify(steady((30, 80, 1000), (110, 80, 1500)), SOURCE=point(110, 80))
    assert result["RATE"] == pytest.approx(1500, rel=0.15)
    assert "upwind" in result["FLAGS"]


def test_click_down_the_plume_is_noticed():
    result = quantify(steady((30, 80, 1000)), SOURCE=point(120, 80))
    assert (result["VERDICT"], result["FLAGS"].split(",")[0]) == ("doubtful", "upwind")
    assert result.warned("not its source")


@pytest.mark.parametrize(
    ("place", "verdict"), [((26, 80), "good"), ((30, 82), "good"), ((50, 91), "doubtful")]
)
def test_a_point_beside_the_plume_is_noticed(place, verdict):
    result = quantify(steady((30, 80, 3000)), SOURCE=point(*place))
    assert (result["VERDICT"], result.warned("passes by")) == (verdict, verdict != "good")
    assert verdict != "good" or result["RATE"] == pytest.approx(3000, rel=0.05)


def test_a_plume_just_out_of_reach_is_not_called_noise():
    job = {"FRAMES": [steady((30, 80, 3000))], "SOURCE": point(18, 80), "WIND_SPEED": 4}
    distance = re.search(r"Gas stands out (\d+) m away", attempt("quantify", **job).error)[1]
    assert 90 <= int(distance) <= 120


def test_a_point_50_m_off_the_sample_gets_no_good_rate(sample):
    result = quantify(sample.frames[0], SOURCE="-111.785,32.82 [EPSG:4326]")
    assert "apart" in result["FLAGS"] and result["VERDICT"] == "doubtful"


@pytest.mark.parametrize("place", [(120, 25), (225, 45)])
def test_source_under_a_cloud_gets_no_good_rate_from_a_passing_plume(place):
    values = gaussian_plume(SHAPE, (30, 80), 1000, 4, length=2000) + noise(SHAPE, 15)
    values[:66, 90:] = np.nan
    result = attempt(
        "quantify", FRAMES=[write("a.tif", values)], SOURCE=point(*place), WIND_SPEED=4
    )
    assert result["VERDICT"] == "doubtful" if result.ok else "no data" in result.error


def test_two_named_sources_in_frames():
    scene = particles.plume("eddies", 5, others=[(20, 70, 300)])
    points = layer("sources.geojson", [dot(*each, 5) for each in scene.places], names=["A", "B"])
    job = particles.job(scene)
    del job["SOURCE"]
    rows = by_name(run("quantify", **job, SOURCES=points))
    assert rows["A"]["rate"] == pytest.approx(150, rel=0.15)
    assert rows["B"]["rate"] == pytest.approx(300, rel=0.15)


@pytest.mark.parametrize("radius", [6, 14])
def test_area_source_is_whole_or_doubtful(radius):
    cells = [(x, y) for x in range(-14, 15, 2) for y in range(-14, 15, 2)]
    cells = [(50 + x, 80 + y) for x, y in cells if np.hypot(x, y) <= radius]
    result = quantify(steady(*((*at, 4000 / len(cells)) for at in cells)), SOURCE=point(50, 80))
    assert result["VERDICT"] == "doubtful" or result["RATE"] == pytest.approx(4000, rel=0.15)


def test_modelled_power_plants_among_their_neighbours(data):
    folder, ratios = data / "plumes" / "power-plants", []
    with (folder / "truth.csv").open() as file:
        for plant in csv.DictReader(file):
            result = run(
                "quantify",
                FRAMES=[folder / f"{plant['id']}.tif"],
                SOURCE=f"{plant['lon']},{plant['lat']} [EPSG:4326]",
                WIND_SPEED=plant["wind"],
            )
            truth = float(plant["true_kg_h_as_ch4_moles"])
            ratios.append(result["RATE"] / truth)
            if result["VERDICT"] == "good":
                assert result["RATE_LOW"] < truth < result["RATE_HIGH"], plant["id"]
    assert np.median(ratios) == pytest.approx(1, abs=0.25)
