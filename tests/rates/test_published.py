"""Files and recipes as publishers have them."""

import pytest
from running import run
from scenes import dot, gaussian_plume, layer, noise, point, write

CASE = {"SOURCE": "500000,3630000 [EPSG:32612]", "WIND_SPEED": 3}


def test_a_map_cut_to_its_plume_gives_the_whole_map_s_rate(data):
    plain, cut = (
        run("quantify", FRAMES=[data.parent / "cases" / "maps" / f"{name}.tif"], **CASE)["RATE"]
        for name in ("plain", "cut-out")
    )
    assert cut == pytest.approx(plain, rel=0.05)


def test_carbon_mapper_s_plume_keeps_its_mass(data):
    path = next((data / "plumes" / "carbon-mapper").glob("*-A_*.tif"))
    source = "-73.569260,7.959854 [EPSG:4326]"
    result = run("quantify", FRAMES=[path], SOURCE=source, WIND_SPEED=2, UNITS="ppm m")
    assert result.rows()[0]["mass"] == pytest.approx(20.33, rel=0.02)


def test_source_just_outside_emit_s_crop(data):
    path = next((data / "emit").glob("*CH4PLM*.tif"))
    source = "113.26868,37.9598 [EPSG:4326]"
    result = run("quantify", FRAMES=[path], SOURCE=source, WIND_SPEED=6.06, WIND_HEIGHT=10)
    assert result["RATE_LOW"] < 10_002 < result["RATE_HIGH"]  # UNEP IMEO's


def test_jpl_s_recipe_is_one_run(data):
    path = next((data / "emit").glob("*CH4PLM*.tif"))
    source = "113.269657,37.960019 [EPSG:4326]"
    result = run("quantify", FRAMES=[path], SOURCE=source, WIND_SPEED=3, MASK_METHOD="jpl")
    (row,) = result.rows()
    assert (row["mass"], row["length"]) == pytest.approx((326, 1050), rel=0.04)
    assert result["RATE"] == pytest.approx(3600 * 3 * 326 / 1050, rel=0.05)


def test_a_picture_is_never_good(data):
    path = next((data / "plumes" / "tanager").glob("*.tif"))
    source = "40.337647,35.352183 [EPSG:4326]"
    result = run("quantify", FRAMES=[path], SOURCE=source, WIND_SPEED=2, UNITS="ppm m")
    assert result["VERDICT"] == "doubtful"
    assert "picture" in result["FLAGS"]


def box(left, top, right, bottom):
    corners = (left, top), (right, top), (right, bottom), (left, bottom), (left, top)
    return {"type": "Polygon", "coordinates": [[dot(*each)["coordinates"] for each in corners]]}


def test_a_drawn_outline_and_background_keep_the_method():
    values = gaussian_plume((160, 260), (30, 80), 1000, 4, heading=90, length=2400)
    path = write("scene.tif", values + 200 + noise(values.shape, 15))
    result = run(
        "quantify",
        FRAMES=[path],
        SOURCE=point(30, 80),
        WIND_SPEED=4,
        PLUME=layer("plume.geojson", [box(28, 62, 150, 98)]),
        BACKGROUND=layer("ground.geojson", [box(20, 5, 200, 30)]),
    )
    assert result.rows()[0]["rate_method"] == "flux"
    assert result["RATE"] == pytest.approx(1000, rel=0.08)


def test_source_upwind_of_the_swath():
    values = gaussian_plume((160, 260), (-25, 80), 1000, 4, heading=90, length=2400)
    path = write("scene.tif", values + noise(values.shape, 15))
    result = run("quantify", FRAMES=[path], SOURCE=point(-25, 80), WIND_SPEED=4)
    assert result["RATE"] == pytest.approx(1000, rel=0.1)
    assert "apart" not in result["FLAGS"]
