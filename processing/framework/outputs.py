"""Outputs. Each declares itself to QGIS, and all are published together or not at all."""

from __future__ import annotations

import re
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
from ...algorithms.formats.sources import files_behind, layer_in
from ...algorithms.formats.staging import Staging, check_distinct, writing
from .places import LayerPlace, is_plain_file
from .run import Run
from .tables import write_file, write_sink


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

    def check(self, target: str, run: Run) -> Path | None:
        """Refuse a place that it must not take. Gives the one that no other output may share."""
        if target.startswith("/vsi"):
            raise _not_on_disk(target)
        if target == "TEMPORARY_OUTPUT":
            return None
        run.sources.protect(Path(target))
        return Path(target).resolve()

    def _define(self) -> QgsProcessingDestinationParameter:
        raise NotImplementedError


@dataclass(frozen=True)
class LayerOutput(Destination):
    """Takes ``() -> Table``."""

    kind: str = "TypeVector"  # a member of QgsProcessing.SourceType

    def _define(self) -> QgsProcessingDestinationParameter:
        kind = getattr(QgsProcessing.SourceType, self.kind)
        return QgsProcessingParameterFeatureSink(self.name, self.label, kind, None, self.optional)

    def place(self, run: Run) -> LayerPlace | None:
        """None if QGIS writes it: to memory, to a server, or at the end of an existing layer."""
        raw = run.raw(self.name)
        appends = isinstance(raw, QgsProcessingOutputLayerDefinition) and raw.useRemapping()
        target = self.target(run)
        return LayerPlace.of(target) if target and not appends else None

    def check(self, target: str, run: Run) -> Path | None:
        if place := LayerPlace.of(target):
            place.check(run.sources)
            return place.path.resolve() / (place.layer if place.is_database else "")
        if re.search("/vsi(zip|gzip|tar)/", target):
            raise _not_on_disk(target)
        if not target.startswith(("memory:", "TEMPORARY_OUTPUT")):
            for file in files_behind(target):
                LayerPlace(file, layer_in(target)).check(run.sources)
        return None

    def publish(self, value: Any, run: Run, staging: Staging) -> Any:
        place = self.place(run)
        if place is None:
            return write_sink(value(), self.name, run)
        given = run.algorithm.parameterAsOutputLayer(run.parameters, self.name, run.context)
        if place.is_database:
            others = self._layers_of_others(place, run)
            name = place.layer_name(others)
            draft = staging.layer(place.path, name)
            # Without its name, QGIS would take the file's first layer for the result.
            named = bool(place.layer or others or place.tables().keys() - {name.lower()})
        else:
            draft, name, named = staging.file(place.path), "", False
        write_file(value(), draft, run.provenance, place, name)
        source = given if is_plain_file(given) and "|" not in given else str(place.path)
        source += f"|layername={name}" * named
        if source != given and run.context.willLoadLayerOnCompletion(given):
            loading = run.context.layersToLoadOnCompletion()
            loading[source] = loading.pop(given)
            run.context.setLayersToLoadOnCompletion(loading)
        return source

    def _layers_of_others(self, place: LayerPlace, run: Run) -> set[str]:
        outputs = (each for each in run.algorithm.outputs if isinstance(each, LayerOutput))
        places = filter(None, (each.place(run) for each in outputs if each.name != self.name))
        return {own.layer.lower() for own in places if own.path.resolve() == place.path.resolve()}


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
    """Sidecars, and the files of a folder, are checked once they are written."""
    places = []
    for output in (each for each in outputs if isinstance(each, Destination)):
        if target := output.target(run):
            places.append(output.check(target, run))
        elif not output.optional:
            raise PlumeFluxError(
                tr("{name} is missing. Give a path, or TEMPORARY_OUTPUT.", name=output.name)
            )
    check_distinct(filter(None, places))


def _not_on_disk(target: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr("{file} is not an ordinary file. Give a path in a folder on a disk.", file=target)
    )


def publish(results: Mapping[Output, Any], run: Run) -> dict[str, Any]:
    """Write every wanted output. One whose value is None does not apply to this run."""
    wanted = {
        output: value
        for output, value in results.items()
        if value is not None and (not isinstance(output, Destination) or output.target(run))
    }
    # Layers in memory or on a server cannot be staged, so they wait until every file is written.
    order = sorted(wanted, key=lambda out: isinstance(out, LayerOutput) and not out.place(run))
    published = run.published
    with Staging(run.sources) as staging:
        for output in order:
            run.feedback.progress(1)
            with writing(output.target(run) or output.name, also_reading=True):
                published[output.name] = output.publish(wanted[output], run, staging)
        staging.commit()
    return published
