"""Has a release write the files that users keep, into tests/promises/format-N/.

Usage: /usr/bin/python3 tools/stored_files.py COMMIT [FOLDER]

All input is simulated. Use the oldest QGIS, whose projects and models all later ones read.
"""

from __future__ import annotations

import getpass
import importlib
import io
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProject,
    QgsRasterLayer,
    QgsSettings,
)

ROOT = Path(__file__).resolve().parents[1]
Record = dict[str, Any]
SCENE = {"WIDTH": 56, "HEIGHT": 112, "PIXEL_SIZE": 5, "RATE": 400, "RADIANCE": "none"}
FRAMES = "frame1.tif", "frame2.tif", "frame3.tif"
# A journal knows its inputs by their times, which git does not keep.
MODIFIED_S = 1_700_000_000


def run(name: str, **parameters: Any) -> Record:
    """Gives the numbers among the results."""

    def plain(value: Any) -> Any:
        if isinstance(value, list):
            return [plain(each) for each in value]
        return str(value.absolute()) if isinstance(value, Path) else value

    given = {"OUTPUT": "TEMPORARY_OUTPUT"} | {k: plain(v) for k, v in parameters.items()}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"plumeflux:{name}")
    context, log = QgsProcessingContext(), QgsProcessingFeedback()
    results, ok = algorithm.run(given, context, log)
    if not ok:
        raise SystemExit(f"{name} failed:\n{log.textLog()}")
    return {key: value for key, value in results.items() if isinstance(value, (int, float))}


def simulate(folder: Path, **parameters: Any) -> Record:
    run("simulate", OUTPUT=folder, **parameters)
    return json.loads((folder / "truth.json").read_text(encoding="utf-8"))


def write_maps(inputs: Path) -> Record:
    truth = simulate(inputs / "scene", **SCENE | {"RADIANCE": "frames"})
    for name in FRAMES:
        shutil.copyfile(inputs / "scene" / name, name)
    cube, mask = inputs / "scene" / truth["cubes"][0], Path("mask.gpkg")
    run("matchedfilter", INPUT=cube, OUTPUT=Path("retrieved.tif"), UNCERTAINTY=Path("sigma.tif"))
    run("plumemask", INPUT=Path(FRAMES[0]), SOURCE=truth["source"], OUTPUT=mask)
    weighed = {
        name: run("ime", INPUT=Path(name), PLUME=mask, WIND_SPEED=truth["speed"])
        for name in (FRAMES[0], "retrieved.tif")
    }
    kept = "rate", "speed", "wind_from", "lon", "lat", "source", "times"
    return {"truth": {key: truth[key] for key in kept}, "ime": weighed}


def write_calibration(inputs: Path) -> Record:
    rows = ["file,u10,rate"]
    for wind in range(2, 8):
        simulate(inputs / f"wind{wind}", **SCENE, WIND_SPEED=wind, SEED=wind, TIMES="0")
        rows.append(f"wind{wind}/truth/plume_frame1.tif,{wind},{SCENE['RATE']}")
    plumes, table = inputs / "plumes.csv", Path("calibration.csv")
    plumes.write_text("\n".join(rows), encoding="utf-8")
    fit = run("fitcalibration", INPUT=plumes, THRESHOLD=100, OUTPUT=table)
    scene = {"INPUT": Path(FRAMES[0]), "PLUME": Path("mask.gpkg"), "LENGTH_METHOD": "sqrt-area"}
    return fit | run("ime", **scene, WIND_SPEED=4, CALIBRATION_TABLE=table)


def write_overpass(truth: Record) -> Record:
    return run(
        "montecarlo",
        INPUT=Path(FRAMES[0]),
        PLUME=Path("mask.gpkg"),
        WIND_SPEED=f"{truth['speed']:.2f}",
        WIND_ERROR="0+-0.8",
        CALIBRATION_RESIDUAL="0+-0.6",
        OVERPASS=Path("overpass.npz"),
    )


def write_cross_sections(inputs: Path) -> Record:
    """Of made-up lines, so that no shipped table gives the same column."""
    lines, table, pulses = inputs / "lines.par", Path("cross-sections.npz"), Path("pulses.csv")
    records = (
        f" 61{wavenumber:12.6f}{intensity:10.3E} 0.000E+00.06000.080  100.00000.750.000000"
        for wavenumber, intensity in ((6074, 1e-23), (6077, 2e-21), (6079, 1e-23))
    )
    lines.write_text("\n".join(each.ljust(160) for each in records), encoding="utf-8")
    run("buildcrosssections", INPUT=lines, START=1645.2, END=1646.2, OUTPUT=table)
    rows, noise = ["time,lon,lat,altitude,ground,s_on,s_off,e_on,e_off"], random.Random(0)
    for n in range(200):
        rows.append(f"{n / 10},-3.6,{40 + n / 1e4:.4f},8000,700,{noise.gauss(0.5, 2e-3):.4f},1,1,1")
    pulses.write_text("\n".join(rows) + "\n", encoding="utf-8")
    return run("ipda", INPUT=pulses, TABLES=[table])


def write_legs(inputs: Path) -> Record:
    folder, legs = inputs / "survey", Path("legs.geojson")
    truth, track = simulate(folder, SCENE="madrid"), folder / "track.gpkg"
    layer = {"BOUNDARY_LAYER_HEIGHT": truth["boundary_layer_height"]}
    run("ipda", INPUT=folder / truth["lidar"], **layer, OUTPUT=track)
    run(
        "trackflux",
        INPUT=track,
        FIELD="anomaly_percent",
        PLUME=folder / "plume.geojson",
        BACKGROUND=folder / "background.geojson",
        SOURCE=truth["source"],
        WIND_SPEED=truth["speed"],
        WIND_FROM=truth["wind_from"],
        OUTPUT=legs,
    )
    return run("combinelegs", INPUT=legs) | {"truth": truth["rate"], "count": len(truth["legs"])}


def write_campaign(inputs: Path, truth: Record) -> Record:
    """A run of two jobs, and a manifest that has since gained a third."""
    for name in FRAMES:
        os.utime(name, (MODIFIED_S, MODIFIED_S))
    manifest, place = Path("jobs.csv"), f"{truth['lon']},{truth['lat']}"
    rows = ["id,site,frames,lon,lat,wind_speed\n"]
    rows += [f"job{n},Stack,{name},{place},{truth['speed']}\n" for n, name in enumerate(FRAMES, 1)]
    manifest.write_text("".join(rows[:3]), encoding="utf-8")
    journal = str(Path("jobs.journal").absolute())
    done = run("campaign", MANIFEST=manifest, JOURNAL=journal, OUTPUT=inputs / "jobs.gpkg")
    manifest.write_text("".join(rows), encoding="utf-8")
    return done


def write_model() -> None:
    """Mask, background, rate. Choices are numbers, as the model designer stores them."""
    model = QgsProcessingModelAlgorithm("My rate", "My models")
    source = QgsProcessingModelChildParameterSource
    plume = source.fromChildOutput("plumemask", "OUTPUT")
    steps = {
        "plumemask": ("INPUT SOURCE", {"METHOD": source.fromStaticValue(0)}),
        "suggestbackground": ("INPUT", {"PLUME": plume}),
        "ime": (
            "INPUT SOURCE WIND_SPEED",
            {
                "PLUME": plume,
                "BACKGROUND": source.fromChildOutput("suggestbackground", "OUTPUT"),
                "LENGTH_METHOD": source.fromStaticValue(2),
                "WIND_SIGMA": source.fromStaticValue(0.5),
            },
        ),
    }
    for name, (asked, fixed) in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"plumeflux:{name}")
        child.setChildId(name)
        for key in asked.split():
            if not model.parameterDefinition(key):
                own = child.algorithm().parameterDefinition(key).clone()
                model.addModelParameter(own, QgsProcessingModelParameter(key))
            child.addParameterSources(key, [source.fromModelParameter(key)])
        for key, origin in fixed.items():
            child.addParameterSources(key, [origin])
        if name == "ime":
            output = QgsProcessingModelOutput("rates", "rates")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"rates": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    model.toFile("model.model3")


def write_project(truth: Record) -> Record:
    """Through the state behind the docks, by the calls that their tools make."""
    project, path = QgsProject.instance(), str(Path("project.qgz").absolute())
    project.setFileName(path)
    layers = [QgsRasterLayer(str(Path(name).absolute()), Path(name).stem) for name in FRAMES]
    project.addMapLayers(layers)
    project.setCrs(layers[0].crs())
    analysis = importlib.import_module("plumeflux.plugin.analysis").Analysis()

    def settle() -> None:
        QgsApplication.processEvents()
        while analysis.runner.jobs:
            time.sleep(0.01)
            QgsApplication.processEvents()
        QgsApplication.processEvents()

    ids, lon, lat = tuple(each.id() for each in layers), truth["lon"], truth["lat"]
    settings = {"speed": truth["speed"], "sigma": 0.5, "wind_from": truth["wind_from"]}
    settings |= {"scene": ids[0], "times": "0,15,27", "units": "ppm m", "plume_height": 10.0}
    analysis.configure(frames=ids, **settings)
    analysis.add_source(QgsGeometry.fromWkt(f"Point({lon} {lat})"))
    settle()
    analysis.grow(150.0)
    settle()
    analysis.suggest_background()
    settle()
    line = f"LineString({lon - 1e-3} {lat + 2e-3}, {lon + 1.4e-3} {lat + 2e-3})"
    analysis.draw("transect", QgsGeometry.fromWkt(line))
    analysis.edit(analysis.current.number, name="Kamin Süd")
    settle()
    own, roles = analysis.current, ("source", "outline", "background", "transect")
    kept = "name", "threshold", "noise", "peak", "by_hand"
    record = {
        "settings": settings | {"frames": ids},
        "selection": {k: getattr(own, k) for k in kept},
        "shapes": {role: getattr(own, role).asWkt(9) for role in roles},
        "MASS": analysis.shown.rate.results["MASS"],
    }
    if not project.write(path):
        raise SystemExit(project.error())
    analysis.close()
    project.clear()
    shutil.rmtree("plumeflux-data/runs")  # The docks write these again when they need them.
    return record


def write_all(inputs: Path) -> Record:
    record = write_maps(inputs)
    truth = record["truth"]
    write_model()
    return record | {
        "calibration": write_calibration(inputs),
        "overpass": write_overpass(truth),
        "cross_sections": write_cross_sections(inputs),
        "legs": write_legs(inputs),
        "campaign": write_campaign(inputs, truth),
        "project": write_project(truth),
    }


def refuse_traces(folder: Path, scratch: Path) -> None:
    """Of the user or of this machine's folders, inside archives too."""
    words = str(ROOT), str(scratch), f"{Path.home()}/", f'"{getpass.getuser()}"'
    for path in filter(Path.is_file, folder.rglob("*")):
        data = path.read_bytes()
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                data += b"".join(map(archive.read, archive.namelist()))
        if found := [word for word in words if word.encode() in data]:
            raise SystemExit(f"{path.name} holds {found[0]}.")


def git(*arguments: str) -> bytes:
    return subprocess.check_output(["git", "-C", str(ROOT), *arguments])


def start_release(commit: str, scratch: Path) -> tuple[Any, Any]:
    """QGIS's application, which must be kept, and that commit's plugin, in a new profile."""
    with zipfile.ZipFile(io.BytesIO(git("archive", "--format=zip", commit))) as archive:
        archive.extractall(scratch / "plumeflux")
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(scratch / "profile"))
    for kind in ("CONFIG", "DATA", "CACHE"):
        os.environ[f"XDG_{kind}_HOME"] = str(scratch / kind)
    application = QgsApplication([], True)
    application.initQgis()
    for kind in ("new", "saved"):
        QgsSettings().setValue(f"core/projects/anonymize_{kind}_projects", True)
    QgsProject.instance().clear()
    sys.path[:0] = [str(scratch), str(Path(QgsApplication.pkgDataPath(), "python", "plugins"))]
    plugin = importlib.import_module("plumeflux").classFactory(None)
    plugin.initProcessing()
    return application, plugin


def main(commit: str, target: Path | None, scratch: Path) -> None:
    about = simulate(scratch / "probe", **SCENE)["provenance"]
    target = target or ROOT / "tests" / "promises" / f"format-{about['format']}"
    # Provenance and journals hold absolute paths, so the files are written at a neutral one.
    home = Path(f"/tmp/plumeflux-format-{about['format']}")
    for folder in (target, home):
        if folder.exists():
            raise SystemExit(f"{folder} exists already, and is left as it is.")
    record = {"commit": commit, "software": about["software"], "format": about["format"]}
    record |= {"qgis": Qgis.version(), "folder": str(home), "modified": MODIFIED_S}
    (home / "inputs").mkdir(parents=True)
    try:
        os.chdir(home)
        record |= write_all(home / "inputs")
        shutil.rmtree("inputs")
        Path("recorded.json").write_text(json.dumps(record, indent=1) + "\n", encoding="utf-8")
        refuse_traces(home, scratch)
        shutil.copytree(home, target, ignore=shutil.ignore_patterns("*.aux.xml"))
    finally:
        os.chdir(ROOT)
        shutil.rmtree(home)
    print(f"Wrote {target}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        raise SystemExit(__doc__)
    release = git("rev-parse", "--verify", f"{sys.argv[1]}^{{commit}}").decode().strip()
    chosen = Path(sys.argv[2]).absolute() if sys.argv[2:] else None
    with tempfile.TemporaryDirectory() as temporary:
        application, plugin = start_release(release, Path(temporary))
        try:
            main(release, chosen, Path(temporary))
        finally:
            plugin.unload()
            application.exitQgis()
