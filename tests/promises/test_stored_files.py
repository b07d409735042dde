"""What a release stored still opens whole, and its user's model still runs.

``tools/stored_files.py`` had the release write each ``format-N``, and note its own results in
``recorded.json``. Never write a set again: a failure here calls for a migration.

Figures that a file fixes are compared closely. Those that rest on detection, on the choice of a
method or on intervals may be corrected, so they are held only to the simulation's truth.
"""

import fcntl
import json
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from campaigns import until
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)
from running import qgis_process, run
from scenes import read

from plumeflux.plugin.analysis import Analysis

HERE = Path(__file__).resolve().parent
FRAMES = [Path(f"frame{number}.tif") for number in (1, 2, 3)]
MASK = Path("mask.gpkg")


@pytest.fixture(params=sorted(path.name for path in HERE.glob("format-*")))
def stored(request, tmp_path):
    """The record of a set, which is copied to the working folder: not where it was written."""
    shutil.copytree(HERE / request.param, tmp_path, dirs_exist_ok=True)
    return SimpleNamespace(**json.loads(Path("recorded.json").read_text(encoding="utf-8")))


@pytest.fixture
def home(stored, tmp_path):
    """The campaign as its user left it, since a journal knows files by their path and time."""
    folder = Path(stored.folder)
    lock = os.open(f"{folder}.lock", os.O_RDONLY | os.O_CREAT)
    fcntl.flock(lock, fcntl.LOCK_EX)  # Other checkouts need the same path.
    try:
        if folder.is_symlink():  # left by a killed run
            folder.unlink()
        folder.symlink_to(tmp_path)
        for frame in FRAMES:
            os.utime(frame, (stored.modified, stored.modified))
        yield folder
        folder.unlink()
    finally:
        os.close(lock)


@pytest.fixture
def analysis(monkeypatch):
    # QGIS's own Processing plugin, which keeps the history of the docks' runs.
    monkeypatch.syspath_prepend(Path(QgsApplication.pkgDataPath(), "python", "plugins"))
    own = Analysis()
    yield own
    own.close()
    QgsProject.instance().clear()


def features(path):
    return list(QgsVectorLayer(str(Path(path).absolute())).getFeatures())


def written_now():
    return json.loads(run("plumemask", INPUT=FRAMES[0]).rows()[0]["provenance"])


def test_every_format_up_to_the_current_one_has_its_set(stored):
    wanted = {f"format-{number}" for number in range(1, written_now()["format"] + 1)}
    assert wanted == {path.name for path in HERE.glob("format-*")}, "run tools/stored_files.py"


@pytest.mark.parametrize("name", ["frame1.tif", "retrieved.tif"])
def test_a_map_keeps_its_units_and_gives_its_mass_in_the_stored_mask(stored, name):
    found = run("ime", INPUT=Path(name), PLUME=MASK, WIND_SPEED=stored.truth["speed"])
    assert found["MASS"] == pytest.approx(stored.ime[name]["MASS"], rel=0.01)
    assert found.rows()[0]["pixels"] == features(MASK)[0]["pixels"]
    assert found["RATE"] == pytest.approx(stored.truth["rate"], rel=0.2)


def test_the_uncertainty_lies_on_its_map_and_is_the_scatter_beside_the_plume(stored):
    column, sigma = (QgsRasterLayer(name) for name in ("retrieved.tif", "sigma.tif"))
    assert sigma.isValid() and (sigma.crs(), sigma.extent()) == (column.crs(), column.extent())
    assert read("sigma.tif").mean() == pytest.approx(read("retrieved.tif")[:, :10].std(), rel=0.25)


def test_frames_keep_their_times_and_give_the_true_speed_and_rate(stored):
    found = run("quantify", FRAMES=FRAMES, SOURCE=stored.truth["source"])
    assert [row["time"] for row in found.rows()] == stored.truth["times"]
    assert found["SPEED"] == pytest.approx(stored.truth["speed"], rel=0.1)
    assert found["RATE"] == pytest.approx(stored.truth["rate"], rel=0.2)


@pytest.mark.parametrize(("shared", "variance"), [("all", 1), ("none", 0.5)])
def test_an_overpass_combines(stored, shared, variance):
    twice = [Path("overpass.npz")] * 2
    found = run("combineoverpasses", OVERPASSES=twice, SHARED=shared, MEMBERS=100_000)
    wanted = stored.overpass["RATE"], stored.overpass["RATE_SIGMA"] * variance**0.5
    assert (found["RATE"], found["RATE_SIGMA"]) == pytest.approx(wanted, rel=0.01)


def test_a_calibration_gives_its_effective_wind_and_rate(stored):
    scene = {"INPUT": FRAMES[0], "PLUME": MASK, "LENGTH_METHOD": "sqrt-area"}
    found = run("ime", **scene, WIND_SPEED=4, CALIBRATION_TABLE=Path("calibration.csv"))
    own = stored.calibration
    assert found.rows()[0]["wind_eff"] == pytest.approx(own["SLOPE"] * 4 + own["OFFSET"])
    assert found["RATE"] == pytest.approx(own["RATE"], rel=0.01)


def test_cross_sections_serve_in_place_of_the_shipped_ones(stored):
    wanted = pytest.approx(stored.cross_sections["XCH4"], rel=0.01)
    pulses = Path("pulses.csv")
    assert run("ipda", INPUT=pulses, TABLES=[Path("cross-sections.npz")])["XCH4"] == wanted
    assert run("ipda", INPUT=pulses)["XCH4"] != wanted


def test_legs_combine(stored):
    found = run("combinelegs", INPUT=Path("legs.geojson"))
    assert found.rows()[0]["legs"] == stored.legs["count"]
    assert found["RATE"] == pytest.approx(stored.legs["RATE"])
    winds = [row["err_wind"] for row in features("legs.geojson")]
    assert found.rows()[0]["err_wind"] == pytest.approx(sum(winds) / len(winds))


def resume(stored, folder):
    """Gives the run and the journal's earlier entries. Whatever is redone, none may be lost."""
    journal = folder / "jobs.journal"
    before = journal.read_text(encoding="utf-8").splitlines()[1:]
    found = run("campaign", MANIFEST=folder / "jobs.csv", JOURNAL=journal, WORKERS=1)
    assert [row["rate"] for row in found.rows()] == pytest.approx(
        [stored.truth["rate"]] * 3, rel=0.2
    )
    after = journal.read_text(encoding="utf-8").splitlines()[1:]
    assert after[: len(before)] == before
    assert len(after) - len(before) == 3 - found["RESUMED"]
    return found, [json.loads(line) for line in before]


def test_a_journal_resumes_where_it_was_written(stored, home):
    found, entries = resume(stored, home)
    # By docs/campaigns.md, another version redoes the jobs, so that its corrections reach them.
    assert found["RESUMED"] == (2 if written_now()["software"] == stored.software else 0)
    for row, entry in zip(found.rows(), entries[: found["RESUMED"]]):
        names = "time", "rate", "rate_low", "rate_high", "rate_method", "mass", "length"
        assert [row[name] for name in names] == [entry[name] for name in names]


def test_a_moved_campaign_runs_though_its_jobs_may_be_redone(stored):
    resume(stored, Path.cwd())


def test_a_moved_project_reopens_with_its_selections(stored, analysis):
    project, wanted = QgsProject.instance(), stored.project
    assert project.read(str(Path("project.qgz").absolute()))
    assert len(project.mapLayers()) == len(FRAMES) + len(wanted["shapes"])
    for layer in project.mapLayers().values():
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        assert layer.isValid() and Path.cwd() in Path(parts["path"]).parents
    settings = wanted["settings"] | {"frames": tuple(wanted["settings"]["frames"])}
    assert {name: getattr(analysis.settings, name) for name in settings} == settings
    (own,) = analysis.listed
    assert {name: getattr(own, name) for name in wanted["selection"]} == wanted["selection"]
    for role, text in wanted["shapes"].items():
        assert getattr(own, role).hausdorffDistance(QgsGeometry.fromWkt(text)) == pytest.approx(
            0, abs=1e-8
        ), role
    until(lambda: QgsApplication.processEvents() or not analysis.runner.jobs, 60)
    assert analysis.shown.rate.results["MASS"] == pytest.approx(wanted["MASS"], rel=0.01)


def test_a_users_model_runs(stored):
    truth, target = stored.truth, Path("rates.gpkg").absolute()
    given = {"INPUT": FRAMES[0].absolute(), "SOURCE": truth["source"], "WIND_SPEED": truth["speed"]}
    done = qgis_process(Path("model.model3").absolute(), **given, **{"ime:rates": target})
    assert done.returncode == 0, done.stdout + done.stderr
    (row,) = features(target)
    assert (row["length_method"], row["wind_sigma"]) == ("centreline", 0.5)
    assert json.loads(row["provenance"])["parameters"]["BACKGROUND"]
    assert row["rate"] == pytest.approx(truth["rate"], rel=0.2)
