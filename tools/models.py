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
from qgis.PyQt.QtCore import QPointF
from reference import ROOT, start_plugin

# For each step: the parameters that the user gives, those that are fixed or come from an earlier
# step, and the outputs that are kept.
Steps = dict[str, tuple[str, dict[str, Any], str]]
WIND = "WIND_SPEED WIND_SIGMA WIND_FILE"
LEGS = f"PLUME BACKGROUND {WIND} WIND_FROM"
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
        "bandratio": ("SWIR1 SWIR2 SENSOR SOLAR_ZENITH", {}, "OUTPUT"),
        "montecarlo": (
            "SWIR1 SWIR2 SENSOR SOLAR_ZENITH RATIO MASK_SWIR1 WIND_SPEED WIND_ERROR CALIBRATION",
            {},
            "OUTPUT REPORT",
        ),
    },
    "thermal-to-rate": {
        "thermalplume": ("INPUT AIR_TEMPERATURE", {}, "COLUMN"),
        "quantify": (f"SOURCE {WIND}", {"FRAMES": ("thermalplume", "COLUMN")}, "OUTPUT REPORT"),
    },
}


def build(name: str, steps: Steps) -> QgsProcessingModelAlgorithm:
    model, source = QgsProcessingModelAlgorithm(name), QgsProcessingModelChildParameterSource
    helps = {}
    for row, (step, (asked, fixed, kept)) in enumerate(steps.items()):
        child = QgsProcessingModelChildAlgorithm(f"plumeflux:{step}")
        child.setChildId(step)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(520, 120 + 170 * row))
        for key in asked.split():
            if not model.parameterDefinition(key):
                component, own = (
                    QgsProcessingModelParameter(key),
                    child.algorithm().parameterDefinition(key),
                )
                component.setPosition(QPointF(130, 50 + 55 * len(model.parameterComponents())))
                # QGIS's own raster parameter turns away a netCDF product.
                product = (name, key) == ("emit-to-rate", "INPUT")
                given = (
                    QgsProcessingParameterFile(key, own.description()) if product else own.clone()
                )
                model.addModelParameter(given, component)
                helps[key] = own.help()
            child.addParameterSources(key, [source.fromModelParameter(key)])
        for key, value in fixed.items():
            linked = isinstance(value, tuple)
            origin = source.fromChildOutput(*value) if linked else source.fromStaticValue(value)
            child.addParameterSources(key, [origin])
        outputs = {}
        for index, key in enumerate(kept.split()):
            own = child.algorithm().parameterDefinition(key)
            outputs[key] = output = QgsProcessingModelOutput(key, own.description())
            output.setChildId(step)
            output.setChildOutputName(key)
            output.setMandatory(key != "REPORT")
            output.setPosition(QPointF(850, 120 + 170 * row + 55 * index))
            helps[f"{step}:{key}"] = own.help()
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.setParameterOrder([key for key in helps if ":" not in key])
    model.setHelpContent(helps)
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    application, plugin = start_plugin()
    for title, chain in MODELS.items():
        build(title, chain).toFile(str(Path(ROOT, "processing", "models", f"{title}.model3")))
    plugin.unload()
