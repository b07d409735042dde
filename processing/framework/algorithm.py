"""The base of every algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...algorithms.core.errors import Cancelled, PlumeFluxError, explain_system
from ...algorithms.core.feedback import Feedback
from ...algorithms.core.packages import package_fault
from ...algorithms.core.text import tr
from .batch import mend_result_list
from .inputs import Input
from .manual import help_url
from .outputs import Output, check_destinations, publish
from .repeating import note_layer_settings
from .run import Run
from .threads import keep_thread_state
from .topics import tags_of

ICON = str(Path(__file__).parents[2] / "plugin" / "icon.svg")
_ICONS = Path(__file__).parents[1] / "icons"

_GROUPS = {
    "rates": tr("Emission rates"),
    "plumes": tr("Plumes"),
    "retrieval": tr("Sensor products"),
    "legs": tr("Flight legs"),
    "ensembles": tr("Ensembles"),
    "sites": tr("Sites"),
    "thermal": tr("Thermal imagery"),
    "geometry": tr("Geometry"),
    "winds": tr("Winds"),
    "samples": tr("Sample data"),
}

Results = Mapping[Output, Any]


class Algorithm(QgsProcessingAlgorithm):
    """A subclass fills in the attributes and ``execute``.

    Its id is its name in lower case, and its group in the toolbox is the folder that it is in.
    """

    title: ClassVar[str]
    summary: ClassVar[str]
    inputs: ClassVar[Sequence[Input[Any]]]
    outputs: ClassVar[Sequence[Output]]

    _published: dict[str, Any]

    def execute(self, run: Run) -> Results:
        """Import the workflow here, so that loading the provider stays quick."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return self.title

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return _GROUPS[self.groupId()]

    def shortHelpString(self) -> str:
        return self.summary

    def tags(self) -> list[str]:
        return tags_of(self.name())

    def helpUrl(self) -> str:
        return help_url(self.name())

    def icon(self) -> QIcon:
        return QIcon(str(_ICONS / f"{self.groupId()}.svg"))

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.inputs:
            self.addParameter(parameter.definition())
        for output in self.outputs:
            output.declare(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS's own check says only "not found", and leaves a statistics file beside a raster."""
        run = Run(self, parameters, context)
        try:
            for parameter in self.inputs:
                parameter.check(run)
            check_destinations(self.outputs, run)
        except Exception as error:
            return False, _explain(error)
        return True, ""

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, log: QgsProcessingFeedback
    ) -> dict[str, Any]:
        keep_thread_state()
        feedback = Feedback(
            log.pushInfo, log.pushWarning, lambda done: log.setProgress(100 * done), log.isCanceled
        )
        known = {definition.name() for definition in self.parameterDefinitions()}
        for name in sorted(set(parameters) - known):
            feedback.warn(tr("There is no parameter {name}, so it is ignored.", name=name))
        run = Run(self, parameters, context, feedback.part(0, 0.95))
        try:
            note_layer_settings(run)
            results = self.execute(run)
            check_destinations(self.outputs, run)
            self._published = publish(results, run)
            return self._published
        except Exception as error:
            message = _explain(error)
        # Raised outside the handler, or QGIS would show the original's traceback as well.
        raise QgsProcessingException(message)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, log: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if context.layersToLoadOnCompletion():
            from ..styles import style_on_loading

            style_on_loading(context, self._published)
            self._name_layers(context)
        mend_result_list()
        return {}

    def _name_layers(self, context: QgsProcessingContext) -> None:
        """A model would call them by their outputs' ids."""
        for output in self.outputs:
            value = self._published.get(output.name)
            if isinstance(value, str) and context.willLoadLayerOnCompletion(value):
                details = context.layerToLoadOnCompletionDetails(value)
                if details.name == output.name:
                    details.name = output.label


def _explain(error: Exception) -> str:
    """A bug is raised again, since its traceback is wanted."""
    error = package_fault(error) or error
    if isinstance(error, Cancelled):
        return tr("Cancelled. Nothing was written.")
    if isinstance(error, (MemoryError, OSError)):
        return explain_system(error)
    if isinstance(error, PlumeFluxError):
        return str(error)
    raise error
