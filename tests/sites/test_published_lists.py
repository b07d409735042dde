import csv
import json
import zipfile
from pathlib import Path

import pytest
from campaigns import LAT, LON, scene
from histories import write_rows
from qgis.core import QgsRenderContext, QgsVectorLayer
from running import refusal, run

from plumeflux.algorithms import api
from plumeflux.processing.styles import style


@pytest.fixture
def lists(data):
    return data / "services" / "plumes"


def carbon_mapper(letter, rate, **more):
    row = {
        "plume_id": f"tan20250101t100000-{letter}",
        "plume_latitude": LAT,
        "plume_longitude": LON,
    }
    return row | {"datetime": "2025-01-01T10:00:05+00", "gas": "CH4", "emission_auto": rate} | more


@pytest.mark.parametrize(
    ("file", "columns", "factor", "first"),
    [
        (
            "carbon_mapper_plumes.csv",
            "emission_auto emission_uncertainty_auto plume_longitude plume_latitude",
            1,
            "2025-05-21T18:08:50Z",
        ),
        (
            "unep_mars_plumes_2024.csv",
            "ch4_fluxrate ch4_fluxrate_std lon lat",
            1,
            "2020-10-29T14:34:04Z",
        ),
        (
            "sron_weekly_2023_wk29.csv",
            "source_rate_t/h uncertainty_t/h lon lat",
            1000,
            "2023-07-13T05:17:47Z",
        ),
    ],
)
def test_a_real_list_loads_whole(lists, file, columns, factor, first):
    with (lists / file).open(encoding="utf-8") as text:
        published = list(csv.DictReader(text))
    rows = run("importplumes", INPUT=lists / file).rows()
    assert len(rows) == len(published) and rows[0]["time"] == first
    rate, sigma, lon, lat = columns.split()
    for row, own in zip(rows, published):
        for field, name in (("rate", rate), ("rate_sigma", sigma)):
            assert row[field] == factor * float(own[name]) if own[name] else not row[field]
        point = row.geometry().asPoint()
        assert (point.x(), point.y()) == (float(own[lon]), float(own[lat]))
        assert row["credit"] and row["terms"] and row["time"]
        if own.get("total_emission"):
            assert row["total_mass"] == 1000 * float(own["total_emission"])
    if "wind_u" in published[0]:  # to the south-west
        assert rows[0]["wind_from"] == pytest.approx(49.5, abs=0.1)


def test_emits_plumes_load_alone_and_combined(lists):
    one, two = lists / "emit_plmmeta_524_properties.json", lists / "emit_plmmeta_v002.geojson"
    (row,) = run("importplumes", INPUT=one).rows()
    assert (row["rate"], row["rate_sigma"], row["wind_speed"]) == (2344.8692, 117.9618, 3.4053)
    (row,) = run("importplumes", INPUT=two).rows()
    assert not row["rate"] and (row["lon"], row["time"]) == (-102.04762, "2025-09-22T20:49:33Z")
    whole = json.loads(two.read_text())
    whole["features"] += [{"properties": json.loads(one.read_text())}] * 2
    Path("combined.json").write_text(json.dumps(whole))
    assert run("importplumes", INPUT=Path("combined.json"))["COUNT"] == 2


def test_an_imported_list_is_styled_and_has_totals_but_no_persistence(lists):
    file = lists / "carbon_mapper_plumes.csv"
    path = run("importplumes", INPUT=file, OUTPUT=Path("plumes.gpkg"))["OUTPUT"]
    layer, context = QgsVectorLayer(path), QgsRenderContext()
    style(layer)
    layer.renderer().startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        assert len(layer.renderer().symbolsForFeature(feature, context)) == 1
    layer.renderer().stopRender(context)
    assert "Data by Carbon Mapper" in layer.metadata().rights()
    done = run("sitetotal", INPUT=path)
    sites = done.rows()
    assert done.warned("only detections") and not any(site["persistence"] for site in sites)
    direct = api.sitetotal(file).sites
    assert [site["rate"] or None for site in sites] == [site["rate"] for site in direct]


def test_an_archive_another_gas_and_a_bad_plume():
    rows = [carbon_mapper("A", 500), carbon_mapper("B", 9e5, gas="CO2")]
    write_rows([*rows, carbon_mapper("C", 70, quality="bad")], "all_plumes.csv")
    with zipfile.ZipFile("list.zip", "w") as archive:
        archive.write("all_plumes.csv")
        archive.writestr("all_sources.csv", "a,b\n1,2\n")
    done = run("importplumes", INPUT=Path("list.zip"))
    assert [(row["rate"], row["verdict"] or "") for row in done.rows()] == [
        (500, ""),
        (70, "doubtful"),
    ]
    assert done.warned("another gas")


def test_what_is_no_known_list_is_refused():
    assert "not a list of plumes" in refusal("importplumes", INPUT=write_rows([{"a": 1, "b": 2}]))
    Path("cut.json").write_text('{"Plume ID": "a", ')
    assert "cut.json" in refusal("importplumes", INPUT=Path("cut.json"))
    Path("sron.csv").write_text("date,time_UTC,lat,lon,source_rate\n20230713,05:17:47,46,130,14\n")
    assert "does not state the unit" in refusal("importplumes", INPUT=Path("sron.csv"))


def test_reports_show_the_published_rate_beside_ours():
    far = carbon_mapper("B", 888, plume_latitude=LAT + 0.1)
    listed = write_rows([carbon_mapper("A", 777), far], "list.csv")
    sources = run(
        "importplumes", INPUT=write_rows([carbon_mapper("A", 777)]), OUTPUT=Path("s.gpkg")
    )
    given = {"PUBLISHED": listed, "REPORT": Path("page.html")}

    def table():
        page = Path("page.html").read_text(encoding="utf-8")
        assert "Data by Carbon Mapper" in page and "<td>888" not in page
        return page.partition("<td>777</td><td>")[2].partition(" ±")[0]

    frames = [Path(scene(0, 400))]
    done = run("quantify", FRAMES=frames, SOURCES=sources["OUTPUT"], WIND_SPEED=4, **given)
    assert float(table()) == pytest.approx(done["RATE"], abs=5)
    own = {"lon": LON, "lat": LAT, "time": "2025-01-01T10:00Z", "rate": 654, "rate_sigma": 20}
    run("sitetotal", INPUT=write_rows([own]), **given)
    assert table() == "654"
