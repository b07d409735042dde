"""A run writes all of its outputs or none."""

from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from running import Log, attempt, refusal, run
from scenes import box, gaussian_plume, layer, point, write


@pytest.fixture
def job():
    path = write("scene.tif", gaussian_plume((60, 80), (10, 30), length=500))
    return {"FRAMES": [path], "SOURCE": point(10, 30), "WIND_SPEED": 4}


def listing():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp", "csv"])
def test_files_are_written_and_replaced(job, suffix):
    target = Path(f"new fólder/plumes.{suffix}")
    run("quantify", OUTPUT=target, **job)
    result = run("quantify", OUTPUT=target, **job | {"WIND_SPEED": 8})
    assert result["OUTPUT"] == str(target.absolute())
    assert [float(row["rate"]) for row in result.rows()] == pytest.approx([result["RATE"]])
    assert not list(Path().rglob(".*"))


def test_a_layer_can_join_an_existing_geopackage(job):
    run("quantify", OUTPUT=Path("all.gpkg"), **job)
    run(
        "quantify",
        OUTPUT=f"ogr:dbname='{Path('all.gpkg').absolute()}' table=\"more\" (geom)",
        **job,
    )
    assert {each.GetName() for each in ogr.Open("all.gpkg")} == {"all", "more"}


def test_an_output_is_handed_to_the_project(job):
    target = str(Path("plumes.gpkg").absolute())
    wanted = QgsProcessingOutputLayerDefinition(target, QgsProject.instance())
    result = run("quantify", OUTPUT=wanted, **job)
    assert list(result.context.layersToLoadOnCompletion()) == [target]


def test_a_second_output_that_fails_leaves_the_first_as_it_was(job):
    Path("plumes.gpkg").write_text("earlier work")
    Path("plain").write_text("not a folder")
    before = listing()
    error = refusal("quantify", OUTPUT=Path("plumes.gpkg"), REPORT=Path("plain/r.html"), **job)
    assert "Cannot write" in error
    assert listing() == before


def test_an_input_is_never_overwritten(job):
    plume = layer("plume.geojson", [box(5, 5, 70, 55)])
    before = listing()
    error = refusal("ime", INPUT=job["FRAMES"][0], PLUME=plume, OUTPUT=plume, WIND_SPEED=3)
    assert "is an input" in error
    assert listing() == before


@pytest.mark.parametrize("percent", [1, 50, 94])
def test_a_cancelled_run_leaves_nothing(percent):
    log = Log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    result = attempt("simulate", log=log, OUTPUT=Path("new/scene"), WIDTH=64, HEIGHT=64)
    assert "Cancelled" in result.error
    assert listing() == {}
