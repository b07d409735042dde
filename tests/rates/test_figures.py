"""A report's opening, its rounding and its figures."""

import base64
import html
import re
import shutil
import sys
from pathlib import Path

import cubes
import numpy as np
import products
import pytest
from osgeo import gdal
from pyproj import CRS, Geod, Transformer
from qgis.core import QgsLayoutExporter, QgsProject, QgsRasterLayer
from running import run
from scenes import gaussian_plume, point, read, read_band, write

from plumeflux.algorithms.core.column import ColumnMap
from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.grid import Grid
from plumeflux.algorithms.core.plume import Plume
from plumeflux.algorithms.core.rate_words import describe_interval
from plumeflux.algorithms.core.rounding import mass_text, rate_text
from plumeflux.algorithms.core.wind import Velocity
from plumeflux.algorithms.report.drawing import drawn
from plumeflux.algorithms.report.maps import MapPicture, Panel
from plumeflux.plugin.chart import BLUE, Chart, Curve, Picture
from plumeflux.plugin.print_layout import make_print_layout

EMIT = "EMIT_L2B_CH4PLM_001_20240130T051816_002511.tif"


def words(path):
    page = re.sub(r"(?s)<(style|pre).*?</\1>", "", Path(path).read_text(encoding="utf-8"))
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


@pytest.mark.parametrize(
    ("rate", "sigma", "text"),
    [
        (45911.8, 15322.7, "46 ± 15 t/h"),
        (2461.3, 742.1, "2460 ± 740 kg/h"),
        (153.26, 99.7, "150 ± 100 kg/h"),
        (0.01234, 0.00456, "0.0123 ± 0.0046 kg/h"),
        (-2.0, 310.0, "0 ± 310 kg/h"),
        (-31000.0, 2000.0, "-31.0 ± 2.0 t/h"),
        (2.5e9, 1.1e9, "2500000 ± 1100000 t/h"),
        (1391.0, 0.0, "1390 kg/h"),
    ],
)
def test_a_rate_has_the_digits_that_its_uncertainty_bears(rate, sigma, text):
    assert rate_text(rate, sigma) == text


def test_an_interval_and_a_mass_are_rounded_alike():
    assert describe_interval(45911.8, 15322.7) == "46 t/h (95 %: 16 to 76)"
    assert mass_text(1391.4) == "1390 kg"


@pytest.mark.parametrize("algorithm", ["quantify", "ime"])
def test_the_real_emit_report_opens_with_what_where_and_when(data, algorithm):
    path = data / "emit" / EMIT
    given = {"FRAMES": [path]} if algorithm == "quantify" else {"INPUT": path}
    source = "113.26966,37.96002 [EPSG:4326]"
    found = run(algorithm, **given, SOURCE=source, WIND_SPEED=30, REPORT=Path("r.html"))
    text = words("r.html")
    opening = text.partition("Method")[0]
    for fact in ("37.96002°N, 113.26966°E", "2024-01-30 05:17:28 UTC", "Sensor EMIT", EMIT):
        assert fact in opening
    stated = float(re.search(r"([\d.]+) t/h \(95 %", opening)[1])
    assert stated == pytest.approx(found["RATE"] / 1000, abs=0.05 * found["RATE_SIGMA"] / 1000)
    assert "peak is 5230 ppm m" in text and "Wind speed (m/s) 30" in text
    assert "WIND_SPEED" not in text and not re.search(r"\de[+-]\d", text)


def test_a_map_lies_on_its_products_true_colour_and_brings_its_warnings(data):
    """A green field north-east of the source, and a red one south-east of it."""
    plume = gaussian_plume((160, 60), (20, 80), rate=9000, pixel=54, length=1400)
    cube, visible = cubes.radiance(data, plume), np.full((160, 60, 3), 2, np.float32)
    visible[85:, 33:, 1], visible[:76, 33:, 2] = 9, 9
    products.emit(cube[:50])
    (mask,) = Path().glob("EMIT_L2A_MASK*")
    unfit = mask.read_bytes()
    bands = np.r_[465, 550, 640, cubes.CENTRE], np.full(53, 8.5)
    radiance = products.emit(np.dstack([visible, cube]), *bands)
    mask.write_bytes(unfit)
    raw = run("matchedfilter", INPUT=radiance, OUTPUT=Path("raw.tif"), MAPPED=Path("map.tif"))
    moved = run("coregister", INPUT=raw["MAPPED"], REFERENCE=raw["MAPPED"], OUTPUT=Path("b.tif"))
    job = {"SOURCE": "{},{} [EPSG:4326]".format(*products.position(80, 20)), "WIND_SPEED": 4}
    run("quantify", FRAMES=[moved["OUTPUT"]], **job, REPORT=Path("moved.html"))
    assert f"When the map was made: {raw.log.warnings[0]}" in words("moved.html")

    # Like a producer's map, it knows nothing of its radiance.
    grid = gdal.Open("map.tif").GetGeoTransform()
    theirs = write("l2b.tif", read_band("map.tif"), crs="EPSG:4326", transform=grid)
    for given in ({"FRAMES": [raw["MAPPED"]]}, {"FRAMES": [theirs], "RADIANCE": [radiance]}):
        run("quantify", **given, **job, REPORT=Path("r.html"))
        assert "in true colour" in words("r.html")
        encoded = re.search(r"base64,([^\"]+)", Path("r.html").read_text(encoding="utf-8"))[1]
        Path("r.png").write_bytes(base64.b64decode(encoded))
        red, green, blue = read("r.png")[:3]
        (north, east), (south, _) = (
            np.argwhere((own > blue + 100) & (other < blue + 20)).mean(axis=0) / red.shape
            for own, other in ((green, red), (red, green))
        )
        assert north < 0.4 < 0.6 < south and east > 0.55


def test_a_plume_at_the_pole_has_its_rate_and_no_false_map():
    values, grid = gaussian_plume((60, 90), (10, 30), length=600), (-400, 10, 0, 305, 0, -10)
    job = {"INPUT": write("a.tif", values, crs="EPSG:3031", transform=grid), "WIND_SPEED": 4}
    run("ime", **job, SOURCE="-295,0 [EPSG:3031]", REPORT=Path("r.html"))
    assert "So near a pole" in words("r.html") and "Error budget" in words("r.html")


def test_the_budget_is_described_as_a_budget(sample):
    found = run("quantify", FRAMES=sample.frames, SOURCE=sample.source, REPORT=Path("r.html"))
    row, text = found.rows()[0], words("r.html")
    assert row["rate_method"] == "budget" and "plus the gain in mass" in text
    storage, flux = re.search(r"makes up (\S+) kg/h .*? flux alone gives (\S+)", text).groups()
    assert float(storage) == pytest.approx(row["storage"], abs=0.51)
    assert float(flux) == pytest.approx(row["rate_flux"], abs=0.51)


def test_without_matplotlib_the_numbers_and_tables_still_come(monkeypatch):
    for name in ["matplotlib", *(each for each in sys.modules if each.startswith("matplotlib."))]:
        monkeypatch.setitem(sys.modules, name, None)
    scene = write("a.tif", gaussian_plume((60, 90), (10, 30), length=600))
    found = run("ime", INPUT=scene, SOURCE=point(10, 30), WIND_SPEED=4, REPORT=Path("r.html"))
    text = words("r.html")
    assert (
        "needs the Python package matplotlib" in text and "<svg" not in Path("r.html").read_text()
    )
    combined = float(re.search(r"Combined ([\d.]+)", text)[1])
    assert combined == pytest.approx(found["RATE_SIGMA"], rel=0.05)
    chart = Chart()
    chart.display(Picture(curves=[Curve("", BLUE, [(0, 1), (1, 2)])]))
    chart.grab()
    with pytest.raises(PlumeFluxError, match="matplotlib"):
        chart.export(Path("a.png"))


@pytest.mark.parametrize(
    ("epsg", "transform"),
    [
        (32612, (400000, 24, 18, 3600000, 18, -24)),  # turned
        (32760, (818500, 30, 0, 8120000, 0, 30)),  # south up, across the antimeridian
        (4326, (251.0, 1e-3, 0, 70.0, 0, -1e-3)),  # longitudes up to 360
        (3031, (900000, 500, 0, -700000, 0, -500)),  # where grid north is far from north
    ],
)
def test_a_map_puts_each_pixel_at_its_coordinates_and_is_true_to_scale(epsg, transform):
    values = np.zeros((60, 80), np.float32)
    rows, cols = np.mgrid[25:35, 10:70].reshape(2, -1)
    values[rows, cols], values[27, 61] = 10, -np.float32("nan")
    scene = ColumnMap(values, Grid(values.shape, transform, CRS(epsg).to_wkt()), "a", "ppb")
    panel = Panel(scene, Plume(rows, cols, (10, 30), True))
    x0, xx, xy, y0, yx, yy = transform
    truth = Transformer.from_crs(epsg, 4326, always_xy=True).transform(
        x0 + 61.5 * xx + 27.5 * xy, y0 + 61.5 * yx + 27.5 * yy
    )
    with drawn(MapPicture([panel], "", Velocity(3, 4))) as figure:
        figure.canvas.draw()
        axes = figure.axes[0]
        image, box = np.asarray(axes.images[0].get_array()), axes.get_window_extent()
        (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
        bar = np.ptp(axes.lines[-1].get_xdata())
        label = next(each.get_text() for each in axes.texts if each.get_text().endswith("m"))
    col = int((truth[0] - west) % 360 / (east - west) * image.shape[1])
    row = int((north - truth[1]) / (north - south) * image.shape[0])
    hole, reach = image[row, col], image.shape[1] // 35
    assert hole.min() > 200 and image[row, col - reach : col + reach].min() < 60
    earth, middle = Geod(ellps="WGS84"), (south + north) / 2
    wide, tall = earth.inv(west, middle, east, middle)[2], earth.inv(0, south, 0, north)[2]
    assert box.width / box.height == pytest.approx(wide / tall, rel=0.01)
    metres = float(label.split()[0]) * (1000 if "km" in label else 1)
    assert bar * wide == pytest.approx(metres, rel=0.01)


@pytest.mark.parametrize(
    ("kind", "mark"), [("png", b"PNG"), ("svg", b"$5 or $6"), ("pdf", b"%PDF")]
)
def test_the_docks_figure_is_exported(kind, mark):
    chart = Chart()
    chart.display(Picture("x", "y", [Curve("$5 or $6", BLUE, [(0, 1), (1, 2)])]))
    chart.export(Path(f"a.{kind}"))
    assert mark in Path(f"a.{kind}").read_bytes()
    with pytest.raises(PlumeFluxError, match=r"a\.doc"):
        chart.export(Path("a.doc"))


def test_a_print_layout_holds_the_plume_and_replaces_no_other(data):
    project = QgsProject.instance()
    layer = project.addMapLayer(
        QgsRasterLayer(shutil.copy(data / "emit" / EMIT, str(Path.cwd())), "methane")
    )
    try:
        first, second = (make_print_layout("A", layer.extent(), layer.crs()) for _ in range(2))
        assert (first.name(), second.name()) == ("A", "A (2)")
        view = first.referenceMap()
        assert view.layers() == [layer]
        assert view.extent().height() == pytest.approx(1.5 * 30 * 60.2, rel=0.02)
        exporter = QgsLayoutExporter(first)
        assert exporter.exportToPdf("a.pdf", exporter.PdfExportSettings()) == exporter.Success
    finally:
        project.clear()
