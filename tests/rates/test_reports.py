import html
import re
import shlex
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from pyproj import Transformer
from running import qgis_process, run
from scenes import UTM, at, box, gaussian_plume, layer, noise, point, write

SHAPE = 120, 200


@pytest.fixture
def drawn():
    values = gaussian_plume(SHAPE, (20, 60), length=1500) + noise(SHAPE, 5) + 30
    return {
        "INPUT": write("it's $(ours) & é.tif", values),
        "PLUME": layer("plume.geojson", [box(15, 35, 172, 86)], names=["<b>A & B</b>"]),
    }


@pytest.mark.parametrize("algorithm", ["ime", "crosssectionflux", "quantify"])
def test_a_report_has_every_part_and_its_command_repeats_the_rate(drawn, algorithm):
    given = {"FRAMES": [drawn["INPUT"]]} if algorithm == "quantify" else drawn
    options = {"SOURCE": point(20, 60), "WIND_SPEED": 4, "WINDS": "<i>mast</i>=5"}
    found = run(algorithm, **given, **options, REPORT=Path("report.html"))
    page = Path("report.html").read_text(encoding="utf-8")
    for part in ("data:image/png", "95 %", "Error budget", "&lt;i&gt;mast", "et al. 20"):
        assert part in page
    assert not re.search(r"<i>|<b>|(src|href)=.http", page)
    words = shlex.split(html.unescape(re.search(r"(?s)<pre>(.*)</pre>", page)[1]))
    assert words[:4] == ["qgis_process", "run", f"plumeflux:{algorithm}", "--"]
    again = qgis_process(words[2], **dict(word.split("=", 1) for word in words[4:]))
    assert again.results["RATE"] == pytest.approx(found["RATE"], rel=1e-9)


def test_the_suggested_background_and_the_cross_section_find_the_offset(drawn):
    areas = run("suggestbackground", **drawn, OUTPUT=Path("background.gpkg"))
    assert max(areas.rows(), key=lambda row: row["pixels"])["mean"] == pytest.approx(30, abs=0.5)
    rows = run("plumeprofile", **drawn, BACKGROUND=Path("background.gpkg")).rows()
    inside = [row["value"] - row["background"] for row in rows if row["zone"] == "plume"]
    step = rows[1]["distance"] - rows[0]["distance"]
    assert sum(inside) * step * 7.158e-7 * 4 * 3600 == pytest.approx(500, rel=0.05)


def test_a_kmz_puts_the_plume_in_its_place_and_is_clear_elsewhere(drawn):
    run("exportkmz", **drawn, OUTPUT=Path("plume.kmz"))
    zipfile.ZipFile("plume.kmz").extractall()
    text = Path("doc.kml").read_text(encoding="utf-8")
    north, south, east, west = (
        float(re.search(f"<{s}>(.*?)<", text)[1]) for s in ("north", "south", "east", "west")
    )
    lon, lat = Transformer.from_crs(UTM, 4326, always_xy=True).transform(*at(60, 60))
    opacity = gdal.Open("methane.png").ReadAsArray()[3]
    row, col = np.multiply(
        opacity.shape, [(north - lat) / (north - south), (lon - west) / (east - west)]
    )
    assert opacity[int(row), int(col)] == 255 and np.median(opacity) == 0
    file = ogr.Open("doc.kml")
    outline = next(f for f in file.GetLayer() if "A & B" in f["Name"])
    assert outline.GetGeometryRef().Contains(ogr.CreateGeometryFromWkt(f"POINT({lon} {lat})"))


def test_a_threshold_gives_the_same_plume_in_a_window_as_in_the_whole_scene():
    path = write("long.tif", gaussian_plume((300, 900), (150, 150), rate=3000, length=5000))
    near, whole = (
        run("plumemask", INPUT=path, SOURCE=point(150, 150), THRESHOLD=100, **more).rows()[0]
        for more in ({}, {"RADIUS": 1e6})
    )
    assert near["pixels"] == whole["pixels"] > 10_000
    assert near.geometry().area() == pytest.approx(whole.geometry().area())
