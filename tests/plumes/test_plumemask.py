import numpy as np
import pytest
from pyproj import Transformer
from running import refusal, run
from scenes import KG_M2_PER_PPM_M, UTM, at, dot, gaussian_plume, layer, noise, point, write

SHAPE = (240, 300)


def origin_error(row, col, line):
    x, y = Transformer.from_crs(4326, UTM, always_xy=True).transform(
        row["origin_lon"], row["origin_lat"]
    )
    return np.hypot(*np.subtract((x, y), at(col, line)))


@pytest.mark.parametrize(("sigma", "least"), [(0, 0.99), (10, 0.97), (100, 0.88), (250, 0.7)])
def test_automatic_mask_holds_most_of_the_mass(sigma, least):
    plume = gaussian_plume(SHAPE, (50, 120), rate=1500, length=1800)
    path = write("scene.tif", plume + 300 + noise(SHAPE, sigma))
    (row,) = run("plumemask", INPUT=path, SOURCE=point(50, 120)).rows()
    assert least < row["mass"] / (plume.sum() * 100 * KG_M2_PER_PPM_M) < 1.05
    assert row.geometry().isGeosValid()
    assert row.geometry().area() == pytest.approx(100 * row["pixels"])
    assert row.geometry().boundingBox().xMinimum() > at(38, 0)[0]


def test_threshold_follows_the_noise():
    plume = gaussian_plume(SHAPE, (50, 120), rate=500, length=1500)
    low, high = (
        run("plumemask", INPUT=write("scene.tif", plume + noise(SHAPE, sigma)))["THRESHOLD_USED"]
        for sigma in (30, 120)
    )
    assert high / low == pytest.approx(4, rel=0.15)


def test_given_threshold_keeps_exactly_the_connected_pixels_above_it():
    values = np.zeros(SHAPE)
    values[100:110, 50:150], values[100:110, 150:170], values[200:220, 50:150] = 600, 400, 900
    result = run(
        "plumemask", INPUT=write("scene.tif", values), SOURCE=point(50, 105), THRESHOLD=500
    )
    assert [row["pixels"] for row in result.rows()] == [1000]


@pytest.mark.parametrize(("units", "scale"), [("ppm m", 1), ("kg/m2", KG_M2_PER_PPM_M)])
def test_jpl_rule(units, scale):
    values = np.zeros(SHAPE)
    values[100, 50:80] = 600  # from the source
    values[100, 95:200] = 600  # after a gap of 150 m, and on past 1 km
    values[101, 50:80] = 450  # too weak
    values[130, 50:80] = 600  # 300 m to the side
    path = write("scene.tif", values * scale, units=units)
    (row,) = run("plumemask", INPUT=path, SOURCE=point(50, 100), METHOD="jpl").rows()
    assert row["pixels"] == 30 + 55


@pytest.mark.parametrize("heading", [10, 100, 225, 300])
def test_every_plume_is_found_with_its_origin(heading):
    sources = {(90, 90): 2500, (310, 310): 1000}
    values = noise((400, 400), 60, heading) + np.linspace(0, 150, 400)
    for source, rate in sources.items():
        values += gaussian_plume((400, 400), source, rate, heading=heading, length=800)
    values[200, 20] = 50_000  # a hot pixel is no plume
    result = run("plumemask", INPUT=write("scene.tif", values), ORIGINS="TEMPORARY_OUTPUT")
    assert result["COUNT"] == len(result.rows("ORIGINS")) == 2
    for row, source in zip(result.rows(), sources):
        assert origin_error(row, *source) < 35


def test_wind_direction_settles_which_end_is_the_origin():
    values = noise(SHAPE, 10)
    values[100:110, 50:150] += 500
    for wind_from, col in ((270, 50), (90, 149)):
        (row,) = run("plumemask", INPUT=write("scene.tif", values), WIND_FROM=wind_from).rows()
        assert origin_error(row, col, 105) < 60


def test_detached_puffs_downwind_stay_with_their_source():
    plume = gaussian_plume(SHAPE, (20, 120), rate=3000, length=2400)
    plume[:, 150:162] = 0
    (row,) = run("plumemask", INPUT=write("scene.tif", plume + noise(SHAPE, 30))).rows()
    assert row["mass"] == pytest.approx(plume.sum() * 100 * KG_M2_PER_PPM_M, rel=0.05)


def test_touching_plumes_are_parted_and_sources_in_line_are_not():
    def masks(*sources):
        values = noise(SHAPE, 20) + sum(
            gaussian_plume(SHAPE, s, 1500, length=1500) for s in sources
        )
        points = layer("sources.geojson", [dot(*s) for s in (*sources, (280, 10))], names="ABC")
        return run("plumemask", INPUT=write("scene.tif", values), SOURCES=points)

    beside = masks((30, 100), (30, 140))
    assert [row["name"] for row in beside.rows()] == ["A", "B"]
    assert [row["mass"] for row in beside.rows()] == pytest.approx([156, 156], rel=0.08)
    assert beside.warned("No plume was found at C")
    assert [row["name"] for row in masks((30, 100), (100, 100)).rows()] == ["A + B"]


@pytest.mark.parametrize("blur", [0, 1.5])
def test_noise_alone_is_no_plume(blur):
    for seed in range(10):
        path = write("clean.tif", noise(SHAPE, 100, seed, blur))
        assert "No plume was found in clean.tif" in refusal("plumemask", INPUT=path)


def test_a_plume_elsewhere_is_not_the_sources():
    path = write("scene.tif", gaussian_plume(SHAPE, (50, 60), 1500, length=900) + noise(SHAPE, 50))
    assert "No plume was found at the source" in refusal(
        "plumemask", INPUT=path, SOURCE=point(50, 200)
    )


def test_real_plume_is_followed_through_its_gaps_to_its_foot(casa_grande):
    for frame in casa_grande:
        row = run("plumemask", INPUT=frame, UNITS="ppm m").rows()[0]
        x, y = Transformer.from_crs(4326, 32612, always_xy=True).transform(
            row["origin_lon"], row["origin_lat"]
        )
        assert np.hypot(x - 426200 - 126.5 * 2.5, y - 3632900 + 535.5 * 2.5) < 15
        assert row.geometry().boundingBox().height() > 1100


def test_real_emit_cut_out_keeps_its_outline(data):
    path = next((data / "emit").glob("*CH4PLM*.tif"))
    (row,) = run("plumemask", INPUT=path).rows()
    assert row["mass"] == pytest.approx(run("ime", INPUT=path, WIND_SPEED=1)["MASS"])
    assert abs(row["origin_lon"] - 113.269657) < 0.002
    assert abs(row["origin_lat"] - 37.960019) < 0.002
