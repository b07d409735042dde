"""Parameters of the algorithms that work on flight legs."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...algorithms.core.text import tr
from ..framework.inputs import Choice, Inputs, OptionalNumber, Text
from ..framework.layers import PointInput, PolygonLayer
from ..framework.outputs import HtmlOutput, LayerOutput
from ..framework.run import Run
from ..framework.table_input import FieldName, RequiredTable
from . import common, wind

if TYPE_CHECKING:
    from ...algorithms.workflows.legs.track_flux import TrackJob

PLUME = PolygonLayer(
    "PLUME",
    tr("Plume"),
    tr("The area whose gas counts. Draw it wide enough for the faint edges."),
    required=True,
)
BACKGROUND = PolygonLayer(
    "BACKGROUND",
    tr("Background"),
    tr("On both sides of the plume. A line is fitted to it; by default nothing is subtracted."),
)
PRECISION = OptionalNumber(
    "PRECISION",
    tr("Precision"),
    tr("Of one measurement, in the input's units. By default the background's scatter."),
    advanced=True,
    low=0,
)
LEGS = LayerOutput(
    "OUTPUT", tr("Legs"), tr("The flux through each leg, with its budget."), kind="TypeVectorLine"
)
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("The flux against distance, and the budget."), optional=True
)
ORIGIN = PointInput("SOURCE", tr("Source"), tr("From where distances downwind are counted."))
_LEG_FIELD = Text(
    "LEG_FIELD",
    tr("Leg field"),
    tr("A new value in it starts a new leg. By default the turns do."),
    advanced=True,
)


class TrackInputs:
    def __init__(self, name: str, units: Choice) -> None:
        self._units = replace(units, help=tr("'auto' reads them from the field's name."))
        self._points = RequiredTable(
            name,
            tr("Track"),
            tr("Points in flight order, or a table with lat and lon."),
            expected=("lat(itude)?", "lon(gitude)?"),
        )
        self._field = FieldName("FIELD", tr("Field"), tr("With the column anomaly."), parent=name)
        own = self._points, self._field, self._units
        self.inputs: Inputs = (*own, PLUME, BACKGROUND, *wind.MIXED, _LEG_FIELD, PRECISION)

    def job(self, run: Run) -> TrackJob:
        from ...algorithms.core.user_input import Reading
        from ...algorithms.workflows.legs.track_flux import TrackJob

        table = run[self._points]
        return TrackJob(
            table=table,
            column=run[self._field],
            plume=run[PLUME],
            wind=wind.mixed_wind(run),
            background=run[BACKGROUND],
            reading=Reading(run[self._units], common.atmosphere(run)),
            leg_column=run[_LEG_FIELD],
            precision=run[PRECISION],
        )
