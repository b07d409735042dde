"""A report's command gives the same rate, or the report says that it cannot."""

import html
import re
import shlex
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from running import qgis_process, run
from scenes import UTM, at, box, gaussian_plume, layer, write


@pytest.fixture
def job():
    scene = write("scene.tif", gaussian_plume((60, 80), (10, 30), length=500))
    boxes = [box(5, 5, 70, 55), box(5, 30, 40, 55), box(5, 5, 60, 28)]
    yield {"INPUT": scene, "PLUME": layer("drawn.geojson", boxes, names="abc"), "WIND_SPEED": 3}
    QgsProject.instance().removeAllMapLayers()


def reported(job, **changes):
    result = run("ime", **job | changes, REPORT=Path("report.html"))
    page = Path("report.html").read_text(encoding="utf-8")
    words = shlex.split(html.unescape(re.search("<pre>(.*?)</pre>", page, re.S)[1]))
    return result, html.unescape(page), dict(word.split("=", 1) for word in words[4:])


def loaded(*source):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(*source))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_a_selection_is_repeated(job, suffix):
    gdal.VectorTranslate(f"copy.{suffix}", "drawn.geojson")
    drawn = loaded(str(Path(f"copy.{suffix}").absolute()))
    drawn.setSubsetString("name <> 'a'")
    drawn.selectByExpression("name = 'b'")
    result, page, again = reported(
        job, PLUME=QgsProcessingFeatureSourceDefinition(drawn.id(), True)
    )
    assert "This command repeats it" in page
    QgsProject.instance().removeAllMapLayers()
    repeat = (
        qgis_process("plumeflux:ime", **again).results if suffix == "gpkg" else run("ime", **again)
    )
    alone = run("ime", **job | {"PLUME": layer("b.geojson", [box(5, 30, 40, 55)])})
    assert repeat["RATE"] == pytest.approx(result["RATE"]) == alone["RATE"]


def test_a_text_layer_is_repeated_with_its_settings(job):
    Path("sources.csv").write_text("e;n\n{};{}\n".format(*at(10, 30)))
    uri = Path("sources.csv").absolute().as_uri() + f"?delimiter=;&xField=e&yField=n&crs={UTM}"
    result, page, again = reported(job, SOURCES=loaded(uri, "sources", "delimitedtext").id())
    QgsProject.instance().removeAllMapLayers()
    assert "This command repeats it" in page and run("ime", **again)["RATE"] == result["RATE"]


def test_what_a_command_cannot_hold_is_listed(job):
    def lacks(**changes):
        page = reported(job, **changes)[1]
        assert "This command repeats it" not in page
        return page.partition("cannot repeat it")[2].partition("<pre>")[0]

    scene = QgsRasterLayer(str(job["INPUT"]))
    scene.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-5, -5)])
    assert "INPUT: no-data" in lacks(INPUT=scene)
    scene = QgsRasterLayer(str(write("bare.tif", gdal.Open("scene.tif").ReadAsArray(), crs=None)))
    scene.setCrs(QgsCoordinateReferenceSystem(UTM))
    assert "INPUT: a CRS" in lacks(INPUT=scene)
    drawn = loaded(str(job["PLUME"]))
    assert "PLUME: a limit" in lacks(
        PLUME=QgsProcessingFeatureSourceDefinition(drawn.id(), False, 1)
    )
    assert "PLUME: a temporary" in lacks(PLUME=drawn.materialize(QgsFeatureRequest()))
    drawn.startEditing()
    drawn.deleteFeature(0)
    drawn.selectByIds([1])
    selected = QgsProcessingFeatureSourceDefinition(drawn.id(), True)
    assert "PLUME: edits that are not saved, a selection" in lacks(PLUME=selected)
    drawn.rollBack()
