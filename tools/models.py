"""Writes processing/models/*.model3. Use the oldest QGIS, whose files all later ones read."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFile,
)
from qgis.PyQt.QtCore import QPointF, QSizeF
from reference import ROOT, start_plugin

# For each step: the parameters that the user gives, those that are fixed or come from an earlier
# step, and the outputs that are kept.
Steps = dict[str, tuple[str, dict[str, Any], str]]
WIND = "WIND_SPEED WIND_SIGMA WIND_FILE"
LEGS = f"PLUME BACKGROUND {WIND} WIND_FROM"
# Of a number, or a mean with its error. For any other distribution, the map's ratio is fitted.
MEAN_RATIO = QgsProcessingModelChildParameterSource.fromExpression(
    "to_real(nullif(regexp_substr(parameter('RATIO'), '^ *([0-9]+[.]?[0-9]*) *(?:[+±]|$)'), ''))"
)
MODELS: dict[str, Steps] = {
    "emit-to-rate": {
        "matchedfilter": ("INPUT", {}, "MAPPED"),
        "quantify": (f"SOURCE {WIND}", {"FRAMES": ("matchedfilter", "MAPPED")}, "OUTPUT REPORT"),
    },
    "flight-line-to-rate": {
        "matchedfilter": ("INPUT", {}, ""),
        "geolocate": (
            "NAVIGATION FIELD_OF_VIEW DEM GROUND_HEIGHT",
            {"INPUT": ("matchedfilter", "OUTPUT")},
            "",
        ),
        "splitviews": (
            "SOURCE PLUME_HEIGHT",
            {"INPUT": ("matchedfilter", "OUTPUT"), "LOCATION": ("geolocate", "OUTPUT")},
            "",
        ),
        "quantify": ("SOURCE", {"FRAMES": ("splitviews", "FRAMES")}, "OUTPUT REPORT"),
    },
    "spectra-to-rate": {
        "geolocate": ("INPUT NAVIGATION FIELD_OF_VIEW DEM GROUND_HEIGHT", {}, ""),
        "wfmdoas": (
            "INPUT SOLAR_ZENITH PLATFORM_ALTITUDE BOUNDARY_LAYER_HEIGHT",
            {"LOCATION": ("geolocate", "OUTPUT")},
            "",
        ),
        "orthorectify": (
            "",
            {"INPUT": ("wfmdoas", "OUTPUT"), "LOCATION": ("geolocate", "OUTPUT"), "BIN_LINES": 0},
            "OUTPUT",
        ),
        "crosssectionflux": (
            f"TRANSECT SWATH_WIDTH {LEGS}",
            {"INPUT": ("orthorectify", "OUTPUT")},
            "OUTPUT REPORT",
        ),
    },
    "lidar-to-rate": {
        "ipda": ("INPUT BOUNDARY_LAYER_HEIGHT", {}, "OUTPUT"),
        "trackflux": (LEGS, {"INPUT": ("ipda", "OUTPUT"), "FIELD": "anomaly_percent"}, "REPORT"),
        "combinelegs": ("", {"INPUT": ("trackflux", "OUTPUT")}, "OUTPUT"),
    },
    "band-pair-to-rate": {
        "bandratio": ("SWIR1 SWIR2 SENSOR SOLAR_ZENITH MIN_SWIR1", {"RATIO": MEAN_RATIO}, "OUTPUT"),
        "montecarlo": (
            "SWIR1 SWIR2 SENSOR SOLAR_ZENITH MIN_SWIR1 RATIO MASK_SWIR1 WIND_SPEED WIND_ERROR "
            "CALIBRATION",
            {},
            "OUTPUT REPORT",
        ),
    },
    "thermal-to-rate": {
        "thermalplume": ("INPUT AIR_TEMPERATURE", {}, "COLUMN"),
        "quantify": (f"SOURCE {WIND}", {"FRAMES": ("thermalplume", "COLUMN")}, "OUTPUT REPORT"),
    },
}
ADVANCED = {"spectra-to-rate": "DEM SWATH_WIDTH BACKGROUND WIND_SIGMA"}


def _source_of(value: Any) -> QgsProcessingModelChildParameterSource:
    source = QgsProcessingModelChildParameterSource
    if isinstance(value, tuple):
        return source.fromChildOutput(*value)
    return value if isinstance(value, source) else source.fromStaticValue(value)


def _state_defaults(child: QgsProcessingModelChildAlgorithm) -> None:
    """The designer wants a value for every parameter that is not optional."""
    for own in child.algorithm().parameterDefinitions():
        needed = not own.isDestination() and not own.flags() & own.Flag.FlagOptional
        if needed and own.name() not in child.parameterSources():
            value = QgsProcessingModelChildParameterSource.fromStaticValue(own.defaultValue())
            child.addParameterSources(own.name(), [value])


def _keep(child: QgsProcessingModelChildAlgorithm, keys: list[str]) -> dict[str, str]:
    """Makes these the model's outputs, and gives their help."""
    child.setModelOutputs({key: QgsProcessingModelOutput(key) for key in keys})
    helps = {}
    for index, key in enumerate(keys):
        own, output = child.algorithm().parameterDefinition(key), child.modelOutput(key)
        output.setDescription(own.description())  # which setModelOutputs would overwrite
        output.setChildId(child.childId())
        output.setChildOutputName(key)
        output.setMandatory(key != "REPORT")
        output.setPosition(child.position() + QPointF(330, 55 * index))
        # The box shows the output's id, which programs rely on.
        output.comment().setDescription(own.description())
        output.comment().setPosition(output.position() + QPointF(240, 0))
        output.comment().setSize(QSizeF(200, 40))
        helps[f"{child.childId()}:{key}"] = own.help()
    return helps


def build(name: str, steps: Steps) -> QgsProcessingModelAlgorithm:
    from plumeflux.processing.models import descriptions

    title, summary = descriptions()[name]
    model = QgsProcessingModelAlgorithm(title, "PlumeFlux")
    source, helps = QgsProcessingModelChildParameterSource, {}
    for row, (step, (asked, fixed, kept)) in enumerate(steps.items()):
        child = QgsProcessingModelChildAlgorithm(f"plumeflux:{step}")
        child.setChildId(step)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(520, 120 + 170 * row))
        for key in asked.split():
            # QGIS's own raster input turns away a netCDF product, so that takes a file input.
            product = (name, key) == ("emit-to-rate", "INPUT")
            if not model.parameterDefinition(key):
                component, own = (
                    QgsProcessingModelParameter(key),
                    child.algorithm().parameterDefinition(key),
                )
                component.setPosition(QPointF(130, 50 + 55 * len(model.parameterComponents())))
                given = (
                    QgsProcessingParameterFile(key, own.description()) if product else own.clone()
                )
                if key in ADVANCED.get(name, "").split():
                    given.setFlags(given.flags() | given.Flag.FlagAdvanced)
                model.addModelParameter(given, component)
                helps[key] = own.help()
            # The designer would drop a link from a file to a raster when the step is edited.
            link = source.fromExpression(f"parameter('{key}')") if product else None
            child.addParameterSources(key, [link or source.fromModelParameter(key)])
        for key, value in fixed.items():
            child.addParameterSources(key, [_source_of(value)])
        _state_defaults(child)
        helps |= _keep(child, kept.split())
        model.addChildAlgorithm(child)
    model.setParameterOrder([key for key in helps if ":" not in key])
    model.setHelpContent(helps | {"ALG_DESC": summary})
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    application, plugin = start_plugin()
    for title, chain in MODELS.items():
        build(title, chain).toFile(str(Path(ROOT, "processing", "models", f"{title}.model3")))
    plugin.unload()
