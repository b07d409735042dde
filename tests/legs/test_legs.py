"""Cross-sections, tracks, and their combination."""

from pathlib import Path

import madrid
import numpy as np
import pytest
from madrid import WIND, areas, swath, track, transects
from osgeo import gdal
from qgis.core import QgsPointXY
from running import qgis_process, refusal, run
from scenes import KG_M2_PER_PPM_M, box, layer, noise, point, write

TWO = {"sources": ((0, 4000), (5500, 8000))}
TERMS = ("wind", "direction", "boundary_layer", "conversion", "background", "column", "turbulence")


def leg(north=4000, **scene):
    return {"INPUT": swath("leg.tif", north, **scene), **areas(), **transects(north), **WIND}


def test_a_swath_gives_the_true_rate_and_each_term_its_closed_form():
    errors = {
        "WIND_SIGMA": 0.1,
        "LAYER_WIND_SIGMA": 0.8,
        "PRECISION": 0.4,
        "CORRELATION_LENGTH": 400,
    }
    found = run("crosssectionflux", SECTIONS="TEMPORARY_OUTPUT", **leg(), **errors)
    assert found["RATE"] == pytest.approx(10_000, rel=0.04)
    (row,), sections = found.rows(), found.rows("SECTIONS")
    assert len(sections) == 300
    cosines = np.cos(np.radians([15, 35])) / np.cos(np.radians(25))
    shares = [0.02, np.sqrt(np.mean((cosines - 1) ** 2)), 0.16, 0.012]
    assert [row[f"err_{t}"] / row["rate"] for t in TERMS[:4]] == pytest.approx(shares, rel=0.03)
    per_pixel = madrid.KG_M2_PER_PERCENT * 110 * 5 * np.cos(np.radians(25)) * 3600
    precision, accuracy = 0.4 * np.sqrt(5200 / 110) * per_pixel, 0.14 * 5200 / 110 * per_pixel
    own = [np.mean([each[name] for each in sections]) for name in ("err_precision", "err_accuracy")]
    assert own == pytest.approx([precision, accuracy], rel=0.02)
    assert row["err_column"] == pytest.approx(
        np.hypot(precision, accuracy) / np.sqrt(300), rel=0.02
    )
    scatter = np.std([each["rate"] for each in sections])
    assert row["err_turbulence"] == pytest.approx(scatter / np.sqrt(7.5), rel=0.01)
    assert row["rate_sigma"] == pytest.approx(np.linalg.norm([row[f"err_{t}"] for t in TERMS]))
    assert not found.log.warnings


def test_a_swath_of_one_section_gives_a_rate():
    found = run("crosssectionflux", **leg(noise=0.02) | {"SWATH_WIDTH": 10}, REPORT=Path("r.html"))
    assert (found["RATE"], found.rows()[0]["sections"]) == pytest.approx((10_000, 1), rel=0.02)


def test_intervals_hold_the_truth_in_turbulence():
    exact = {"WIND_SIGMA": 0, "WIND_FROM_SIGMA": 0, "CONVERSION_SIGMA": 0, "SPACING": 50}
    results = [
        run("crosssectionflux", **leg(seed=n, gusts=madrid.gusty(n)), **exact) for n in range(60)
    ]
    assert 0.88 <= np.mean([each["RATE_LOW"] < 10_000 < each["RATE_HIGH"] for each in results]) < 1


def test_a_bent_background_shows_in_its_own_term():
    job = leg(noise=0.01)
    flat = run("crosssectionflux", **job).rows()[0]
    dataset = gdal.Open(str(job["INPUT"]), gdal.GA_Update)
    dataset.GetRasterBand(1).WriteArray(dataset.ReadAsArray() + 0.3 * np.sin(np.arange(170) / 14))
    del dataset
    assert run("crosssectionflux", **job).rows()[0]["err_background"] > 20 * flat["err_background"]


def test_two_sources_in_a_row_are_two_steps_and_their_difference():
    norths = [-2200, 1900, 2900, 7500, 9000]
    first, *more = (swath(f"{n}.tif", north, seed=n, **TWO) for n, north in enumerate(norths))
    found = run(
        "crosssectionflux",
        INPUT=first,
        MORE_LEGS=more,
        SOURCE=madrid.SOURCE,
        OUTPUT=Path("legs.gpkg"),
        SECTIONS=Path("sections.gpkg"),
        REPORT=Path("legs.html"),
        **transects(*norths, area=[None, "a", "a", "b", "b"]),
        **areas(wide=2500),
        **WIND,
    )
    assert [row["rate"] for row in found.rows()] == pytest.approx(
        [0, 4e3, 4e3, 12e3, 12e3], abs=450
    )
    assert [row["distance"] for row in found.rows()] == pytest.approx(
        np.divide(norths, 0.9063), abs=60
    )
    for split in ({"AREA_FIELD": "area"}, {"AREA_LIMITS": "500;5000;20000"}):
        files = {
            "INPUT": found["OUTPUT"],
            "SECTIONS": found["SECTIONS"],
            "REPORT": Path("areas.html"),
        }
        both = run("combinelegs", **files, **split, WINDS="half=2.5")
        page = Path("areas.html").read_text(encoding="utf-8")
        assert "Longitude" in page and f"{both['RATE'] / 2000:.1f} t/h" in page
        a, b, between = both.rows()
        assert (both["RATE"], between["rate"]) == pytest.approx((12_000, 8000), rel=0.04)
        assert between["err_wind"] == pytest.approx(b["err_wind"] - a["err_wind"])
        assert between["err_random"] == pytest.approx(np.hypot(a["err_random"], b["err_random"]))


@pytest.mark.parametrize(
    ("rate", "percent", "expected"),
    [(12_100, (2, 5, 20, 1, 14, 0.5, 7), 27), (13_100, (2, 5, 20, 0, 13, 1, 0), 26)],
)
def test_table_2_gives_the_papers_totals(rate, percent, expected):
    rates = rate * (1 + 0.15 * np.sqrt(5) * np.array([-2, -1, 0, 1, 2]) / np.sqrt(2.5))
    rows = [[own, *(rate * np.array(percent) / 100)] for own in rates]
    header = ",".join(["rate", *(f"err_{term}" for term in TERMS)])
    np.savetxt("legs.csv", rows, delimiter=",", header=header, comments="")
    done = qgis_process("plumeflux:combinelegs", INPUT=Path("legs.csv").absolute(), OUTPUT="o.csv")
    assert done.results["RATE"] == pytest.approx(rate)
    assert round(100 * done.results["RATE_SIGMA"] / rate) == expected


def test_gaps_are_filled_or_refused_and_never_zero():
    whole = run("crosssectionflux", **leg())["RATE"]
    small = run("crosssectionflux", **leg(hole=lambda x, y: abs(x - 0.466 * y - 500) < 200))
    assert small["RATE"] == pytest.approx(whole, rel=0.02)
    assert small.warned("filled")
    cloud = run("crosssectionflux", **leg(hole=lambda x, y: np.hypot(x - 1900, y - 4000) < 900))
    assert cloud["RATE"] == pytest.approx(whole, rel=0.04)
    assert cloud.warned("left out")
    for hole in (lambda x, y: abs(x - 0.466 * y) < 600, lambda x, y: x > 0.466 * y + 2300):
        assert "gap" in refusal("crosssectionflux", **leg(hole=hole))


def test_legs_that_cannot_give_a_flux_are_explained():
    assert "nearly along" in refusal("crosssectionflux", **leg() | {"WIND_FROM": 263})
    assert "too little background" in refusal("crosssectionflux", **leg() | areas(wide=100))
    assert "WIND_FROM" in refusal("crosssectionflux", **leg() | {"WIND_FROM": None})
    assert "Swath width" in refusal("crosssectionflux", **leg() | {"SWATH_WIDTH": None})
    assert run("crosssectionflux", **leg() | {"WIND_FROM": 150}).warned("The plume points")
    bare = run("crosssectionflux", **leg() | {"BACKGROUND": None})
    assert any("none is subtracted" in note for note in bare.log.notes)


def test_sections_follow_a_curved_plume():
    rows, cols = np.indices((200, 200)) * 10.0
    radius, angle = np.hypot(cols - 200, rows - 1900), np.arctan2(cols - 200, 1900 - rows)
    width = 15 + 0.04 * 1400 * angle.clip(0)
    column = 500 / 3600 / 4 * np.exp(-0.5 * ((radius - 1400) / width) ** 2) / (2.5066 * width)
    values = column * ((angle > 0) & (angle < 1.4)) / KG_M2_PER_PPM_M
    path = write("arc.tif", values + noise(values.shape, 3) + 20 + 0.01 * cols)
    ring = [
        (200 + r * np.sin(a), 1900 - r * np.cos(a))
        for r, angles in ((1130, (0, 1.4)), (1670, (1.4, 0)))
        for a in np.linspace(*angles)
    ]
    outline = {
        "type": "Polygon",
        "coordinates": [[(500_005 + x, 4_999_995 - y) for x, y in [*ring, ring[0]]]],
    }
    shapes = {
        "PLUME": layer("p.geojson", [outline]),
        "BACKGROUND": layer("b.geojson", [box(0, 0, 200, 200)]),
    }
    found = run("crosssectionflux", INPUT=path, SOURCE=point(20, 50), WIND_SPEED=4, **shapes)
    assert found["RATE"] == pytest.approx(500, rel=0.02)


@pytest.mark.parametrize("as_layer", [False, True])
def test_a_wandering_track_is_split_into_legs_with_the_true_rates(as_layer):
    job = track("track.csv", [2000, 3500, 7000, 9000], **TWO)
    if as_layer:
        source = gdal.OpenEx(
            "track.csv", open_options=["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat"]
        )
        gdal.VectorTranslate(
            "track.gpkg",
            source,
            srcSRS="EPSG:4326",
            dstSRS=madrid.CRS,
            selectFields=["anomaly_percent"],
        )
        job["INPUT"] = Path("track.gpkg")
    found = run(
        "trackflux", **job, **areas(), **WIND, REPORT=Path("track.html"), OUTPUT=Path("legs.shp")
    )
    rows = found.rows()
    assert [row["rate"] for row in rows] == pytest.approx([4e3, 4e3, 12e3, 12e3], abs=480)
    noise_kg_h = 0.5 * np.sqrt(5200 * 6) * madrid.KG_M2_PER_PERCENT * 5 * 0.906 * 3600
    assert rows[0]["err_column"] == pytest.approx(noise_kg_h, rel=0.15)
    assert run("combinelegs", INPUT=found["OUTPUT"])["RATE"] == pytest.approx(found["RATE"])


def test_a_track_with_gaps_or_along_the_wind():
    def job(**options):
        return {**track("track.csv", [4000], **options), **areas(), **WIND}

    filled = run("trackflux", **job(hole=lambda x, y: abs(x - 2300) < 150))
    assert filled["RATE"] == pytest.approx(10_000, rel=0.04)
    assert filled.warned("filled")
    assert "gap" in refusal("trackflux", **job(hole=lambda x, y: abs(x - 1900) < 700))
    assert "nearly along" in refusal("trackflux", **job() | {"WIND_FROM": 268})
    assert "no column for: xch4" in refusal("trackflux", **job() | {"FIELD": "xch4"})


def test_an_imager_is_compared_with_a_lidar_on_its_track():
    lidar = track("track.csv", [4000], sources=((0, 11_000),))
    found = run(
        "comparecolumns",
        INPUT=swath("leg.tif", 4000, noise=0.1),
        TRACK=lidar["INPUT"],
        FIELD=lidar["FIELD"],
        LEGS="TEMPORARY_OUTPUT",
        REPORT=Path("compare.html"),
        **areas(),
        **WIND,
    )
    assert (found["RATE_IMAGER"], found["RATE_LIDAR"]) == pytest.approx((10_000, 11_000), rel=0.04)
    assert found.rows("LEGS")[0]["difference"] == pytest.approx(-1000, abs=500)
    assert (
        np.corrcoef([(row["lidar"], row["imager"]) for row in found.rows()], rowvar=False)[0, 1]
        > 0.85
    )


def test_only_a_hotspot_that_recurs_is_reported():
    paths = []
    for number, (left, stray) in enumerate([(0, (10, 10)), (15, (45, 70)), (-20, (50, 15))]):
        values = noise((60, 120), 0.4, number)
        values[30, 50 - left + number % 2] += 12
        values[stray] += 15
        corner = (500_000 + 110 * left, 110, 0, 5_000_000, 0, -110)
        paths.append(write(f"{number}.tif", values, transform=corner, units="percent"))
    found = run("hotspots", FRAMES=paths, REPORT=Path("hot.html"), RECURRENCE=Path("count.tif"))
    (spot,) = found.rows()
    assert (spot["count"], spot["overflights"]) == (3, 3)
    assert (
        spot.geometry()
        .boundingBox()
        .contains(QgsPointXY(500_000 + 50.5 * 110, 5_000_000 - 30.5 * 110))
    )
