"""One run of an algorithm, as its inputs and outputs see it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProperty

from ...algorithms.core.feedback import Feedback
from ...algorithms.core.provenance import Provenance
from ...algorithms.formats.sources import Sources

_SUFFIXES = {"sink": "gpkg", "rasterDestination": "tif"}

T_co = TypeVar("T_co", covariant=True)


class Readable(Protocol[T_co]):
    def read(self, run: Run) -> T_co: ...


@dataclass
class Run:
    """``run[PARAMETER]`` gives the parameter's value in the types of ``algorithms``."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: Feedback = field(default_factory=Feedback)
    record: dict[str, Any] = field(default_factory=dict)  # what was read, for the provenance
    spellings: dict[str, str] = field(default_factory=dict)  # that repeat a layer, by parameter
    unrepeatable: dict[str, str] = field(default_factory=dict)  # why, by parameter
    sources: Sources = field(default_factory=Sources)
    published: dict[str, Any] = field(default_factory=dict)

    def __getitem__(self, parameter: Readable[T_co]) -> T_co:
        return parameter.read(self)

    @property
    def provenance(self) -> Provenance:
        destinations = {
            each.name(): f"repeat_{each.name().lower()}.{_SUFFIXES.get(each.type(), 'html')}"
            for each in self.algorithm.destinationParameterDefinitions()
            if each.name() in ("OUTPUT", "REPORT")
        }
        name = f"plumeflux:{self.algorithm.name()}"
        read = {key: self.spellings.get(key, value) for key, value in sorted(self.record.items())}
        lost = {key: why for key, why in self.unrepeatable.items() if key in read}
        titles = {each.name(): each.description() for each in self.algorithm.parameterDefinitions()}
        return Provenance(name, read, destinations, lost, titles, self.feedback.warnings)

    def raw(self, name: str) -> Any:
        """The value as it was passed, with an expression evaluated; None for any kind of blank."""
        value: Any = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        blank = type(value).__name__ == "QVariant" and value.isNull()
        return None if blank or (isinstance(value, (str, list)) and not value) else value

    def uses_file(self, source: str) -> None:
        """In any spelling that GDAL or QGIS takes. No output may then replace it."""
        self.sources.add(source)
