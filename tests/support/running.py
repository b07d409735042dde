"""Runs algorithms through the real QGIS, in this process or as ``qgis_process``."""

import json
import os
import re
import subprocess
from pathlib import Path
from types import SimpleNamespace

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

_PINNED = Path(__file__).parents[1] / "fields.json"
FIELDS = json.loads(_PINNED.read_text())


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)


class Result(dict):
    """The outputs, with the log beside them."""

    def rows(self, output="OUTPUT"):
        layer = QgsProcessingUtils.mapLayerFromString(self[output], self.context)
        return list(layer.getFeatures())

    def warned(self, words):
        return any(words in warning for warning in self.log.warnings)


def _plain(value):
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return str(Path(value).absolute()) if isinstance(value, Path) else value


def check_fields(name, result):
    """Every table that any test writes must still have the fields in tests/fields.json.

    With PLUMEFLUX_PIN_FIELDS set, new ones are added to that file.
    """
    for output, value in result.items():
        if not (isinstance(value, str) and re.search(r"\.(gpkg|geojson)$|_[\da-f]{12}$", value)):
            continue
        layer = QgsProcessingUtils.mapLayerFromString(value, result.context, False)
        layer = layer or QgsVectorLayer(value)
        key, names = f"{name} {output}", [n for n in layer.fields().names() if n != "fid"]
        if os.environ.get("PLUMEFLUX_PIN_FIELDS"):
            FIELDS[key] = list(dict.fromkeys([*FIELDS.get(key, []), *names]))
            lines = (f"{json.dumps(k)}: {json.dumps(v)}" for k, v in sorted(FIELDS.items()))
            _PINNED.write_text("{" + ",\n".join(lines) + "}\n")
        assert key in FIELDS, f"pin the fields of {key}"
        assert set(FIELDS[key]) <= set(names), f"{key} has lost {set(FIELDS[key]) - set(names)}"


def attempt(name, log=None, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"plumeflux:{name}")
    parameters = {"OUTPUT": "TEMPORARY_OUTPUT"} | {k: _plain(v) for k, v in parameters.items()}
    result = Result()
    result.log, result.context = log or Log(), QgsProcessingContext()
    result.context.setProject(QgsProject.instance())
    result.ok, message = algorithm.checkParameterValues(parameters, result.context)
    if result.ok:
        outputs, result.ok = algorithm.run(parameters, result.context, result.log)
        result.update(outputs)
        check_fields(name, result)
    result.error = message or "\n".join(result.log.errors)
    return result


def run(name, **parameters):
    result = attempt(name, **parameters)
    assert result.ok, result.error
    return result


def refusal(name, **parameters):
    result = attempt(name, **parameters)
    assert not result.ok, f"{name} gave {dict(result)}"
    assert "Traceback" not in result.error, result.error
    return result.error


def qgis_process(algorithm, environment=(), **parameters):
    if "QGIS_PROCESS" not in os.environ:
        import pytest  # which the desktop does not have

        pytest.skip("qgis_process needs the isolated profile that tools/test sets up")
    arguments = [
        f"{name}={item}"
        for name, value in parameters.items()
        for item in (value if isinstance(value, list) else [value])
    ]
    profile = {"QGIS_CUSTOM_CONFIG_PATH": os.environ["QGIS_PROCESS_PROFILE"]}
    done = subprocess.run(
        [os.environ["QGIS_PROCESS"], "--json", "run", str(algorithm), "--", *arguments],
        capture_output=True,
        text=True,
        env=os.environ | profile | dict(environment),
    )
    done.results = json.loads(done.stdout)["results"] if done.returncode == 0 else None
    return done


def simulated(folder, **parameters):
    run("simulate", OUTPUT=Path(folder), **{"RADIANCE": "none"} | parameters)
    truth = json.loads((Path(folder) / "truth.json").read_text())
    frames = [Path(folder).absolute() / name for name in truth.get("frames", [])]
    return SimpleNamespace(**truth | {"frames": frames, "folder": Path(folder).absolute()})
