"""Processing algorithms in the background, each entered in the Processing history.

They have threads of their own. QGIS's task manager shares its few with the drawing of the map,
and can take a waiting task for one that has ended, after which it never starts.
"""

from __future__ import annotations

import json
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import astuple, dataclass, field, replace
from functools import cached_property
from importlib import import_module
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ..algorithms.core.errors import Cancelled, PlumeFluxError
from ..algorithms.core.feedback import Feedback
from ..algorithms.core.memory import Memory
from ..algorithms.core.packages import package_fault
from ..algorithms.core.text import tr
from .geometry import polygons, to_lonlat
from .raster_file import RasterFile

TEMPORARY = "TEMPORARY_OUTPUT"
Row = dict[str, Any]
_THREADS = 4  # A download must not hold up an edit.
_MEMORY_BYTES = 200_000_000


@dataclass(frozen=True)
class Job:
    """Its parameters are plain values and paths, so that it repeats without the desktop."""

    algorithm: str
    parameters: dict[str, Any]
    files: tuple[RasterFile, ...] = ()  # the layers behind its paths
    #: In place of an algorithm, for what is only looked at. Its value is the result "VALUE".
    call: Callable[[Feedback], object] | None = None

    @cached_property
    def key(self) -> str:
        files = [astuple(each) for each in self.files]
        return json.dumps([self.algorithm, self.parameters, files], sort_keys=True)

    def plus(self, **parameters: Any) -> Job:
        return replace(self, parameters=self.parameters | parameters)


@dataclass
class Outcome:
    job: Job
    results: dict[str, Any] = field(default_factory=dict)
    tables: dict[str, list[Row]] = field(default_factory=dict)  # "geometry" is in degrees
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    cancelled: bool = False

    @cached_property
    def shape(self) -> QgsGeometry:
        """All polygons of its output as one."""
        parts = [row["geometry"] for row in self.tables["OUTPUT"]]
        if len(parts) > 1:
            return polygons(QgsGeometry.unaryUnion([part.makeValid() for part in parts]))
        return polygons(parts[0]) if parts else QgsGeometry()


class _Work(QgsProcessingFeedback):
    def __init__(self, job: Job, memory: Memory) -> None:
        super().__init__(False)
        self.outcome, self._memory = Outcome(job), memory
        self.context: QgsProcessingContext | None = None
        registry = QgsApplication.processingRegistry()
        name = f"plumeflux:{job.algorithm}"
        self._algorithm: Any = None if job.call else registry.createAlgorithmById(name)

    def pushWarning(self, text: str) -> None:
        self.outcome.warnings.append(text)

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.outcome.error = self.outcome.error or text

    def run(self) -> None:
        from ..processing.framework.threads import keep_thread_state

        keep_thread_state()
        if self.isCanceled():
            return
        if not (call := self.outcome.job.call):
            with self._memory.in_use():
                self._process()
            return
        try:
            self.outcome.results = {"VALUE": call(Feedback(is_cancelled=self.isCanceled))}
        except (PlumeFluxError, Cancelled, OSError) as error:
            self.outcome.error = str(package_fault(error) or error)
        except Exception as error:
            if not (fault := package_fault(error)):
                raise
            self.outcome.error = str(fault)

    def _process(self) -> None:
        # With no project in its context, nothing that the user does can pull a layer from under it.
        outcome = self.outcome
        self.context = context = QgsProcessingContext()
        try:
            for file in outcome.job.files:
                if not file.plain:  # The algorithm finds this layer by its path.
                    bare = QgsRasterLayer.LayerOptions(False)
                    name = file.path.replace("\\", "/").rpartition("/")[2]
                    twin = file.apply(QgsRasterLayer(file.path, name, "gdal", bare))
                    context.temporaryLayerStore().addMapLayer(twin)
            outcome.results, ok = self._algorithm.run(outcome.job.parameters, context, self)
            if not ok:
                self.reportError(tr("The run failed. See the log messages."))
            for name, value in outcome.results.items():
                if outcome.job.parameters.get(name) == TEMPORARY:
                    layer = QgsProcessingUtils.mapLayerFromString(value, context, False)
                    if isinstance(layer, QgsVectorLayer):
                        outcome.tables[name] = _rows(layer)
        finally:
            # Its layers must end in the main thread, or they race with PyQt's list of objects.
            context.pushToThread(self.thread())


def _rows(layer: QgsVectorLayer) -> list[Row]:
    names, rows = layer.fields().names(), []
    for feature in layer.getFeatures():
        values = [v if isinstance(v, (str, float, int)) else None for v in feature.attributes()]
        rows.append(dict(zip(names, values), geometry=QgsGeometry(feature.geometry())))
    to_lonlat([row["geometry"] for row in rows], layer.crs())
    return rows


class Runner(QObject):
    progressed = pyqtSignal(float)
    _ended = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._running: dict[Future[None], tuple[_Work, Callable[[Outcome], None] | None]] = {}
        self._memory = Memory(_MEMORY_BYTES)
        self._threads = ThreadPoolExecutor(_THREADS, "plumeflux")
        # Always queued, so that no run ends inside the call that starts or cancels it.
        self._ended.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    @property
    def jobs(self) -> list[Job]:
        return [work.outcome.job for work, _ in self._running.values()]

    def start(self, job: Job, then: Callable[[Outcome], None]) -> None:
        _load_processing()
        work = _Work(job, self._memory)
        work.progressChanged.connect(self.progressed)
        future = self._threads.submit(work.run)
        self._running[future] = work, then
        future.add_done_callback(self._ended.emit)

    def get_ready(self) -> None:
        """Imports what a first click needs. If that fails, the click's own run says why."""
        self._threads.submit(import_module, "..algorithms.workflows.rates.quantify", __package__)

    def cancel(self, job: Job | None = None) -> None:
        for work, _ in self._running.values():
            if job is None or job is work.outcome.job:
                work.cancel()

    def abandon(self) -> None:
        """Stops everything, and tells nobody of its end."""
        self._running = {future: (work, None) for future, (work, _) in self._running.items()}
        self.cancel()
        self._memory.clear()

    def close(self) -> None:
        self.abandon()
        while self._running:
            QgsApplication.processEvents()
            time.sleep(0.005)
        self._threads.shutdown()

    def _finish(self, future: Future[None]) -> None:
        work, then = self._running.pop(future)
        outcome, work.context, fault = work.outcome, None, future.exception()
        work.deleteLater()
        if work.isCanceled():
            outcome.cancelled, outcome.error = True, tr("Cancelled.")
        elif fault:
            outcome.error = repr(fault)
        if then:
            then(outcome)
        if not (outcome.cancelled or outcome.job.call):
            _record(outcome.job)
        if fault:
            raise fault


def _load_processing() -> None:
    """Before any thread calls QGIS, which crashes if it does so while more bindings are loading.

    The history needs QGIS's Processing plugin, and that loads ``qgis.analysis``.
    """
    import_module("processing")


def _record(job: Job) -> None:
    name = f"plumeflux:{job.algorithm}"
    command = f'processing.run("{name}", {job.parameters!r})'
    if hasattr(QgsGui, "historyProviderRegistry"):  # from QGIS 3.24
        entry = {"python_command": command, "algorithm_id": name}
        entry_with_values = entry | {"parameters": {"inputs": job.parameters}}
        QgsGui.historyProviderRegistry().addEntry("processing", entry_with_values)
    else:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)
