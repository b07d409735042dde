"""Outputs. Each declares itself to QGIS, and all are published together or not at all."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingDestinationParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterDestination,
)

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ...algorithms.formats.staging import Staging
from .run import Run
from .tables import is_plain_file, write_file, write_sink


@dataclass(frozen=True)
class Output:
    name: str
    label: str

    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        raise NotImplementedError

    def target(self, run: Run) -> str | None:
        """Where the user asked for it to go; None if nowhere."""
        return None

    def publish(self, value: Any, run: Run, staging: Staging) -> Any:
        raise NotImplementedError


class NumberOutput(Output):
    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputNumber(self.name, self.label))

    def publish(self, value: Any, run: Run, staging: Staging) -> Any:
        # QGIS turns a numpy scalar into an empty string.
        return value if isinstance(value, int) else float(value)


class TextOutput(Output):
    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputString(self.name, self.label))

    def publish(self, value: Any, run: Run, staging: Staging) -> Any:
        return str(value)


class RastersOutput(Output):
    """Takes a folder output and the names of files in it, for the next step of a model."""

    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputMultipleLayers(self.name, self.label))

    def publish(self, value: tuple[Output, list[str]], run: Run, staging: Staging) -> Any:
        return [str(Path(run.published[value[0].name]) / name) for name in value[1]]


@dataclass(frozen=True)
class Destination(Output):
    """Its value is a function, called only if the user wants this output."""

    help: str
    optional: bool = False

    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        definition = self._define()
        definition.setHelp(self.help)
        definition.setCreateByDefault(not self.optional)
        algorithm.addParameter(definition)

    def target(self, run: Run) -> str | None:
        raw = run.raw(self.name)
        if isinstance(raw, QgsProcessingOutputLayerDefinition):
            raw = raw.sink.valueAsString(run.context.expressionContext())[0]
        return str(raw) if raw else None

    def _define(self) -> QgsProcessingDestinationParameter:
        raise NotImplementedError


@dataclass(frozen=True)
class LayerOutput(Destination):
    """Takes ``() -> Table``."""

    kind: str = "TypeVector"  # a member of QgsProcessing.SourceType

    def _define(self) -> QgsProcessingDestinationParameter:
        kind = getattr(QgsProcessing.SourceType, self.kind)
        return QgsProcessingParameterFeatureSink(self.name, self.label, kind, None, self.optional)

    def is_staged(self, run: Run) -> bool:
        return is_plain_file(self.target(run) or "")

    def publish(self, value: Any, run: Run, staging: Staging) -> Any:
        if not self.is_staged(run):
            return write_sink(value(), self.name, run)
        path = run.algorithm.parameterAsOutputLayer(run.parameters, self.name, run.context)
        write_file(value(), staging.file(Path(path)), run)
        return path


class RasterOutput(Destination):
    """Takes ``(Path) -> None``, which writes the file."""

    def _define(self) -> QgsProcessingDestinationParameter:
        return QgsProcessingParameterRasterDestination(self.name, self.label, None, self.optional)

    def publish(self, value: Callable[[Path], None], run: Run, staging: Staging) -> Any:
        path = run.algorithm.parameterAsOutputLayer(run.parameters, self.name, run.context)
        value(staging.file(Path(path)))
        return path


class HtmlOutput(Destination):
    """Takes ``() -> str``."""

    def _define(self) -> QgsProcessingDestinationParameter:
        kinds = tr("HTML files") + " (*.html)"
        return QgsProcessingParameterFileDestination(
            self.name, self.label, kinds, None, self.optional
        )

    def publish(self, value: Callable[[], str], run: Run, staging: Staging) -> Any:
        path = run.algorithm.parameterAsFileOutput(run.parameters, self.name, run.context)
        staging.file(Path(path)).write_text(value(), encoding="utf-8")
        return path


@dataclass(frozen=True)
class FileOutput(Destination):
    """Takes ``(Path) -> None``, which writes the file."""

    suffix: str = ""

    def _define(self) -> QgsProcessingDestinationParameter:
        kinds = f"{self.suffix} (*.{self.suffix})"
        return QgsProcessingParameterFileDestination(
            self.name, self.label, kinds, None, self.optional
        )

    def publish(self, value: Callable[[Path], None], run: Run, staging: Staging) -> Any:
        path = run.algorithm.parameterAsFileOutput(run.parameters, self.name, run.context)
        value(staging.file(Path(path)))
        return path


class FolderOutput(Destination):
    """Takes ``(Path) -> None``, which fills an empty folder."""

    def _define(self) -> QgsProcessingDestinationParameter:
        return QgsProcessingParameterFolderDestination(self.name, self.label, None, self.optional)

    def publish(self, value: Callable[[Path], None], run: Run, staging: Staging) -> Any:
        path = run.algorithm.parameterAsFileOutput(run.parameters, self.name, run.context)
        value(staging.folder(Path(path)))
        return path


def check_destinations(outputs: Iterable[Output], run: Run) -> None:
    for output in outputs:
        target = output.target(run)
        if isinstance(output, Destination) and not output.optional and not target:
            raise PlumeFluxError(
                tr("{name} is missing. Give a path, or TEMPORARY_OUTPUT.", name=output.name)
            )
        if target and is_plain_file(target) and Path(target).resolve() in run.input_files:
            raise PlumeFluxError(
                tr(
                    "{file} is an input, and would be overwritten by {name}. Choose another file.",
                    file=target,
                    name=output.name,
                )
            )


def publish(results: Mapping[Output, Any], run: Run) -> dict[str, Any]:
    """Write every wanted output. One whose value is None does not apply to this run."""
    wanted = {
        output: value
        for output, value in results.items()
        if value is not None and (not isinstance(output, Destination) or output.target(run))
    }
    # Memory and database layers cannot be staged, so they wait until every file is written.
    order = sorted(wanted, key=lambda out: isinstance(out, LayerOutput) and not out.is_staged(run))
    published = run.published
    with Staging() as staging:
        for output in order:
            run.feedback.progress(1)
            published[output.name] = output.publish(wanted[output], run, staging)
        staging.commit()
    return published
