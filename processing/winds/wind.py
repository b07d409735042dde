"""plumeflux:wind"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import FileInput, FileList, Flag, OptionalNumber, Text, advanced
from ..framework.layers import PointInput
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import wind

INPUT = FileInput("INPUT", wind.FILE.label, wind.FILE.help)
SERVICE = replace(wind.SERVICE, name="SERVICE")
SOURCE = PointInput("SOURCE", tr("Source"), tr("The place. A mast's table needs none."))
TIME = Text("TIME", tr("Time"), tr("In ISO 8601. With no zone it is UTC."))
HEIGHT = OptionalNumber(
    "HEIGHT", tr("Height (m)"), tr("Above the ground, instead of Level."), advanced=True, above=0
)
PRESSURE = OptionalNumber(
    "PRESSURE", tr("Pressure (hPa)"), tr("In a model, instead of Level."), advanced=True, above=0
)
SMOOTH = Flag(
    "SMOOTH",
    tr("Smooth a table"),
    tr("By a Gaussian process, which also gives its error. Otherwise it is interpolated."),
    advanced=True,
    default=True,
)
OTHERS = FileList(
    "OTHERS",
    tr("Files to compare"),
    tr("Each gets a row beside the first, in the table and report."),
)
OUTPUT = LayerOutput("OUTPUT", tr("Winds"), tr("A row for each file."), optional=True)
REPORT = HtmlOutput("REPORT", tr("Report"), tr("The winds side by side."), optional=True)
NUMBERS = (
    NumberOutput("SPEED", tr("Speed (m/s)")),
    NumberOutput("SPEED_SIGMA", tr("Standard deviation of the speed (m/s)")),
    NumberOutput("WIND_FROM", tr("Wind from (degrees)")),
    NumberOutput("EAST", tr("Velocity toward the east (m/s)")),
    NumberOutput("NORTH", tr("Velocity toward the north (m/s)")),
    NumberOutput("BOUNDARY_LAYER_HEIGHT", tr("Boundary-layer height (m)")),
)
AIR = (
    NumberOutput("TEMPERATURE", tr("Air temperature (K)")),
    NumberOutput("SURFACE_PRESSURE", tr("Surface pressure (hPa)")),
)


class Wind(Algorithm):
    title = tr("Wind at a place and time")
    summary = tr(
        "Reads the wind from a weather model or an instrument's table, at 10 m or as the mean of "
        "the boundary layer, with its error."
    )
    inputs = (
        INPUT,
        SERVICE,
        SOURCE,
        TIME,
        wind.LEVEL,
        wind.SURFACE,
        *wind.LAYER,
        OTHERS,
        HEIGHT,
        PRESSURE,
        *advanced(wind.SIGMA),
        wind.COLUMN,
        SMOOTH,
        wind.STATION,
    )
    outputs = (OUTPUT, REPORT, *NUMBERS, *AIR)

    def execute(self, run: Run) -> Results:
        from ...algorithms.geometry.source import lonlat_of_source
        from ...algorithms.workflows.winds.wind_source import WindSource
        from ...algorithms.workflows.winds.wind_table import (
            air_row,
            wind_report,
            wind_row,
            wind_table,
        )

        if run[INPUT] is None and not run[SERVICE]:
            raise INPUT.refuse(None, tr("a file that exists, or choose a Wind service"))
        first = WindSource(
            sigma=run[wind.SIGMA],
            file=run[INPUT],
            service=wind.service(run, SERVICE),
            surface=run[wind.SURFACE],
            time=run[TIME],
            level=replace(wind.level(run), height_m=run[HEIGHT], pressure_hpa=run[PRESSURE]),
            column=run[wind.COLUMN],
            smooth=run[SMOOTH],
            station=run[wind.STATION],
        )
        others = [
            replace(first, file=path, service=None, surface=None, column="") for path in run[OTHERS]
        ]
        place = lonlat_of_source(run[SOURCE])
        winds = [each.at(*place, None, part) for each, part in run.feedback.each([first, *others])]
        airs = [air_row(each, *place) for each in (first, *others)]
        return {
            OUTPUT: lambda: wind_table(winds, airs),
            REPORT: lambda: wind_report(winds, run.provenance, run.feedback),
            **{output: wind_row(winds[0])[output.name.lower()] for output in NUMBERS},
            **{output: airs[0].get(output.name.lower()) for output in AIR},
        }
