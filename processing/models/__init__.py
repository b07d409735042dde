"""The models in the toolbox. ``tools/models.py`` writes their files."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ...algorithms.core.text import tr, translate
from ..framework.manual import help_url
from ..framework.topics import tags_of


def descriptions() -> dict[str, tuple[str, str]]:
    """The title and the summary, by id."""
    return {
        "emit-to-rate": (
            tr("Rate from EMIT radiance"),
            tr("From an EMIT radiance product and a wind to a rate."),
        ),
        "flight-line-to-rate": (
            tr("Rate from a pitching flight line"),
            tr(
                "From the raw radiance of a pitching flight line to a rate, with no wind data "
                "(Eastwood et al. 2025)."
            ),
        ),
        "spectra-to-rate": (
            tr("Rate from a leg of spectra"),
            tr("From one leg of MAMAP2DL spectra to a rate (Krautwurst et al. 2025)."),
        ),
        "lidar-to-rate": (
            tr("Rate from a lidar's pulses"),
            tr("From a lidar's pulses to a rate (Krautwurst et al. 2025)."),
        ),
        "band-pair-to-rate": (
            tr("Rate from Sentinel-2 or Landsat bands"),
            tr("From Sentinel-2 or Landsat bands to a rate by Monte Carlo (Dogniaux et al.)."),
        ),
        "thermal-to-rate": (
            tr("Rate from a thermal cube"),
            tr("From a mapped thermal cube and a wind to a rate (Scafutto and Souza Filho 2018)."),
        ),
    }


class ShippedModel(QgsProcessingModelAlgorithm):
    """QGIS takes a model's title for its id. This keeps the two apart."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return descriptions()[self._name][0]

    def groupId(self) -> str:
        return "models"

    def tags(self) -> list[str]:
        return tags_of(self._name)

    def helpUrl(self) -> str:
        return help_url(self._name)

    def createInstance(self) -> ShippedModel:
        model = ShippedModel(self._name)
        model.loadVariant(self.toVariant())
        return model


def load_models() -> list[QgsProcessingModelAlgorithm]:
    models = []
    for name, (_, summary) in descriptions().items():
        model = ShippedModel(name)
        if model.fromFile(str(Path(__file__).with_name(f"{name}.model3"))):
            # Their labels are those of the steps' own parameters, and so are translated.
            own = {key: translate(text) for key, text in model.helpContent().items()}
            model.setHelpContent(own | {"ALG_DESC": summary})
            model.setGroup(tr("Models"))
            for step, child in model.childAlgorithms().items():
                for key, output in child.modelOutputs().items():
                    label = translate(output.description())
                    model.childAlgorithm(step).modelOutput(key).setDescription(label)
            for parameter in model.parameterDefinitions():
                parameter.setDescription(translate(parameter.description()))
                parameter.setHelp(own.get(parameter.name(), ""))
            models.append(model)
    return models
