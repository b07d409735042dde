"""An output takes the place of no input, no other output and no other layer."""

import os
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from cubes import radiance, write_envi
from osgeo import gdal
from qgis.core import QgsFeature, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from running import attempt, refusal, run
from scenes import UTM, box, gaussian_plume, layer, write
from short_line import short_line

from plumeflux.algorithms import api

MAP_INFO = "{UTM, 1, 1, 500000, 3600000, 10, 10, 12, North, WGS-84}"


@pytest.fixture
def job():
    values = gaussian_plume((60, 80), (10, 30), length=500)
    plume = layer("plume.geojson", [box(5, 5, 70, 55)])
    return {"INPUT": write("scene.tif", values), "PLUME": plume, "WIND_SPEED": 3, "WINDS": "mast=5"}


def listing():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def harmless(algorithm, words="is an input", **given):
    before = listing()
    assert words in refusal(algorithm, **given)
    assert listing() == before


def tables(path):
    """Rows by table, as SQLite itself counts them."""
    with closing(sqlite3.connect(path)) as file:
        assert file.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        names = [name for (name,) in file.execute("SELECT table_name FROM gpkg_contents")]
        return {n: file.execute(f'SELECT count(*) FROM "{n}"').fetchone()[0] for n in names}


def add(path, name):
    mode = "update" if Path(path).exists() else None
    gdal.VectorTranslate(path, "plume.geojson", layerName=name, accessMode=mode)


@pytest.mark.parametrize(
    "source",
    [
        "GTIFF_DIR:1:scene.tif",
        "vrt://scene.tif?bands=1",
        "deep/outer.vrt",
        "soft.tif",
        "hard.tif",
        "deep/../scene.tif",
        "/vsisubfile/0,scene.tif",
    ],
)
def test_a_raster_is_known_by_any_spelling(job, source):
    Path("deep").mkdir()
    gdal.Translate("inner.vrt", "scene.tif")
    gdal.BuildVRT("deep/outer.vrt", [str(Path("inner.vrt").absolute())])
    Path("soft.tif").symlink_to("scene.tif")
    os.link("scene.tif", "hard.tif")
    harmless("exportkmz", INPUT=source, UNITS="ppm m", OUTPUT=Path("scene.tif"))
    harmless("importproduct", INPUT=job["INPUT"], OUTPUT="soft.tif")


def test_containers_and_sidecars_are_inputs_too(job):
    with zipfile.ZipFile("maps.zip", "w") as file:
        file.write("scene.tif")
    gdal.Translate("map.img", "scene.tif", format="ENVI")
    gdal.Translate("grid.asc", "scene.tif")
    gdal.Translate("map.nc", "scene.tif")
    gdal.VectorTranslate("drawn.shp", "plume.geojson")
    Path("scene.tif.ancillary").write_text("of the map")
    for given in (
        {"INPUT": "/vsizip/maps.zip/scene.tif", "REPORT": "maps.zip"},
        {"INPUT": f"/vsizip/{Path('maps.zip').absolute()}/scene.tif", "REPORT": "maps.zip"},
        {"INPUT": 'NETCDF:"map.nc":Band1', "REPORT": "map.nc"},
        {"INPUT": "map.img", "REPORT": "map.hdr"},
        {"REPORT": "scene.tif.ancillary"},
        {"PLUME": "drawn.shp", "REPORT": "drawn.dbf"},
        {"PLUME": "plume.geojson|layername=plume", "OUTPUT": "ogr:plume.geojson"},
    ):
        harmless("ime", **job | {"UNITS": "ppm m"} | given)
    harmless("ime", "not an ordinary file", **job, OUTPUT="/vsizip/maps.zip/a.shp")
    Path("grid.prj").write_text(Path("grid.prj").read_text() + "\n")
    harmless("ime", **job | {"INPUT": "grid.asc"}, UNITS="ppm m", OUTPUT="grid.shp")
    for _ in range(2):  # A GeoTIFF has no .prj, so this is no part of it.
        run("ime", **job, OUTPUT=Path("scene.shp"))


def test_a_companion_is_kept_and_an_earlier_result_beside_it_is_not(job):
    for name in ("a_CH4ENH.tif", "a_CH4SENS.tif"):
        write(name, np.ones((9, 9)))
    harmless("importproduct", INPUT="a_CH4ENH.tif", OUTPUT="a_CH4SENS.tif")
    for name in ("ang20200101t101010_ch4.tif", "ang20200101t101010_obs.tif"):
        write(name, np.ones((9, 9)))
    given = {"INPUT": "ang20200101t101010_ch4.tif"}
    harmless("importproduct", **given, OUTPUT="ang20200101t101010_obs.tif")
    for _ in range(2):
        run("importproduct", **given, OUTPUT="ang20200101t101010_mask.tif")


def test_a_manifest_names_inputs_even_in_a_faulty_row(job):
    Path("winds").mkdir()
    Path("winds/mast.csv").write_text("time,speed\n")
    Path("jobs.csv").write_text("id,frames,lon,lat,wind_file\na,scene.tif,999,0,winds\\mast.csv\n")
    harmless("campaign", MANIFEST=Path("jobs.csv"), OUTPUT=Path("winds/mast.csv"))
    harmless("campaign", MANIFEST=Path("jobs.csv"), REPORT=Path("scene.tif"))
    harmless("campaign", MANIFEST=Path("jobs.csv"), OUTPUT=Path("a.csv"), JOURNAL="a.csv")


def test_a_file_of_a_folder_does_not_replace_an_input():
    Path("views").mkdir()
    harmless("splitviews", **short_line("views/view2.tif"), OUTPUT=Path("views"))


def test_a_script_does_not_replace_its_product(data):
    write_envi("cube", radiance(data, np.zeros((120, 20))), map_info=MAP_INFO)
    product = "cube.tif"
    gdal.Translate(product, "cube")
    before = listing()
    with pytest.raises(api.PlumeFluxError, match="is an input"):
        api.retrieve(product, product)
    assert listing() == before


@pytest.mark.parametrize(
    "outputs",
    [
        {"OUTPUT": "a.csv", "COMPARISON": "./a.csv"},
        {"OUTPUT": "a.csv", "COMPARISON": "A.csv"},
        {"OUTPUT": "a.shp", "REPORT": "a.dbf"},
        {"OUTPUT": "a.gpkg|layername=x", "COMPARISON": "ogr:dbname='a.gpkg' table=\"X\""},
        {"OUTPUT": "a.gpkg|layername=x", "REPORT": "a.gpkg"},
    ],
)
def test_two_outputs_do_not_share_a_place(job, outputs):
    harmless("ime", "two outputs", **job, **outputs)


def test_a_layer_joins_its_inputs_only_under_a_new_name(job):
    gdal.Translate("site.gpkg", "scene.tif", creationOptions=["RASTER_TABLE=ch4"])
    add("site.gpkg", "drawn")
    job |= {"INPUT": "GPKG:site.gpkg:ch4", "PLUME": "site.gpkg|layername=drawn", "UNITS": "ppm m"}
    first = run("ime", **job)["RATE"]
    for target in ("", "|layername=ch4", "|layername=Drawn"):
        harmless("ime", **job, OUTPUT=f"site.gpkg{target}")
    harmless("ime", **job | {"PLUME": "site.gpkg"}, OUTPUT="ogr:dbname='site.gpkg' table=\"drawn\"")
    for _ in range(2):
        result = run("ime", **job, OUTPUT="site.gpkg|layername=rates")
        assert [row["rate"] for row in result.rows()] == [first]
    assert tables("site.gpkg") == {"ch4": 1, "drawn": 1, "rates": 1}


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_other_layers_stay_and_one_that_is_open_still_saves(job, suffix):
    path = str(Path(f"site.{suffix}").absolute())
    add(path, "wells")
    add(path, "site")
    wells = QgsVectorLayer(f"{path}|layername=wells")
    for speed in (3, 6):
        wanted = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
        result = run("ime", **job | {"WIND_SPEED": speed}, OUTPUT=wanted)
        assert list(result.context.layersToLoadOnCompletion()) == [f"{path}|layername=site_2"]
        assert [row["rate"] for row in result.rows()] == [result["RATE"]]
    assert QgsVectorLayer(result["OUTPUT"]).crs().authid() == UTM
    assert wells.dataProvider().addFeature(QgsFeature(wells.fields()))
    file = gdal.OpenEx(path)
    counts = {name: len(file.GetLayerByName(name)) for name in ("wells", "site", "site_2")}
    assert counts == {"wells": 2, "site": 1, "site_2": 1} and file.GetLayerCount() == 3


def test_outputs_share_a_geopackage_or_leave_it_alone(job):
    for _ in range(2):
        result = run("ime", **job, OUTPUT="a.gpkg", COMPARISON="a.gpkg|layername=it's b")
        assert tables("a.gpkg") == {"a": 1, "it's b": len(result.rows("COMPARISON"))}


def test_a_raster_in_a_geopackage_stays(job):
    gdal.Translate("map.gpkg", "scene.tif")
    harmless("ime", "is a raster", **job, OUTPUT="map.gpkg|layername=map")
    assert run("ime", **job, OUTPUT="map.gpkg")["OUTPUT"] == "map.gpkg|layername=map_2"
    assert tables("map.gpkg") == {"map": 1, "map_2": 1}


def test_a_database_that_is_being_written_is_left_alone(job, monkeypatch):
    add("site.gpkg", "wells")
    add("free.gpkg", "wells")
    outputs = {"OUTPUT": "free.gpkg", "COMPARISON": "site.gpkg", "REPORT": "a.html"}
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    with closing(sqlite3.connect("site.gpkg")) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "locked" in refusal("ime", **job, **outputs)
    assert (
        tables("site.gpkg") == tables("free.gpkg") == {"wells": 1} and not Path("a.html").exists()
    )


@pytest.mark.parametrize("suffix", ["json", "geojsonl", "sqlite", "xlsx"])
def test_a_table_without_places_has_its_name_and_its_rows(job, suffix):
    run("ime", **job, COMPARISON="a.csv")
    count = len(Path("a.csv").read_text().splitlines()) - 1
    assert len(run("ime", **job, COMPARISON=Path(f"a.{suffix}")).rows("COMPARISON")) == count > 0


@pytest.mark.parametrize("suffix", ["fgb", "shp"])
def test_a_format_that_would_lose_rows_is_refused(job, suffix):
    result = attempt("ime", **job, COMPARISON=f"a.{suffix}")  # A later GDAL may hold them.
    if result.ok:
        assert result.rows("COMPARISON")
    else:
        assert "Use a GeoPackage" in result.error and not list(Path().glob("a.*"))


def test_a_campaign_has_a_crs():
    Path("jobs.csv").write_text("id,frames,lon,lat\na,none.tif,19,52\n")
    result = run("campaign", MANIFEST=Path("jobs.csv"), OUTPUT="a.gpkg|layername=jobs")
    assert QgsVectorLayer(result["OUTPUT"]).crs().authid() == "EPSG:4326"


def test_outputs_have_ordinary_permissions_and_no_stale_index(job):
    for name in ("a.shp", "a.qix", "private.html"):
        Path(name).write_text("older")
    Path("private.html").chmod(0o600)
    earlier = os.umask(0o002)
    try:
        run("ime", **job, OUTPUT="a.shp", COMPARISON="new/a.sqlite", REPORT="private.html")
    finally:
        os.umask(earlier)
    modes = [
        Path(n).stat().st_mode & 0o777 for n in ("a.dbf", "new/a.sqlite", "new", "private.html")
    ]
    assert modes == [0o664, 0o664, 0o775, 0o600] and not Path("a.qix").exists()


@pytest.mark.parametrize("opened_meanwhile", [False, True])
def test_a_rollback_goes_on_past_a_locked_file(job, monkeypatch, opened_meanwhile):
    """Only Windows locks a file that is open, so here its refusal is imitated."""
    run("ime", **job, OUTPUT="a.shp")
    before, replace, locked = listing(), Path.replace, {"a.shx"}

    def refusing(source, target):
        if target.name in locked:
            locked.update(["a.shp"] * opened_meanwhile)
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    other = {"WIND_SPEED": 6, "PLUME": layer("small.geojson", [box(5, 9, 60, 50)])}
    error = refusal("ime", **job | other, OUTPUT="a.shp")
    Path("small.geojson").unlink()
    assert "a.shx (Access is denied)" in error
    if opened_meanwhile:
        kept = Path(error.partition("It is now ")[2].strip().removesuffix("."))
        replace(kept, Path("a.shp"))
        assert before.items() <= listing().items()
    else:
        assert listing() == before
