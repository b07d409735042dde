"""plumeflux:thermalplume"""

from __future__ import annotations

from functools import partial

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Choice, FileInput, Number, OptionalNumber
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput, RasterOutput
from ..framework.run import Run
from ..parameters import thermal

METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr(
        "robust finds warm and cold plumes at a known false-alarm rate. wavelet is the chain of "
        "Scafutto and Souza Filho (2018)."
    ),
    words=("wavelet", "robust"),
    default="robust",
)
SIGNATURE = FileInput(
    "SIGNATURE",
    tr("Own signature"),
    tr("JCAMP-DX, two columns of text, or HITRAN lines. By default methane's."),
    advanced=True,
)
FALSE_ALARMS = Number(
    "FALSE_ALARM_RATE",
    tr("False-alarm rate"),
    tr("The share of clean pixels that robust may take for plume."),
    default=1e-6,
    above=0,
    high=0.1,
)
THRESHOLD = OptionalNumber(
    "THRESHOLD",
    tr("Threshold"),
    tr("On the score. By default 0.7 for wavelet, and from the false-alarm rate for robust."),
    advanced=True,
    above=0,
)
_ADVICE = tr("For advice on whether the MWIR can show a plume.")
CONDITIONS = (
    OptionalNumber(
        "AIR_TEMPERATURE",
        tr("Air temperature (K)"),
        tr("At the plume's height. The column needs it, to about 1 K."),
        low=200,
        high=400,
    ),
    OptionalNumber("LOCAL_TIME", tr("Local time (hours)"), _ADVICE, True, low=0, high=24),
    OptionalNumber("HUMIDITY", tr("Relative humidity (%)"), _ADVICE, True, low=0, high=100),
    OptionalNumber("WIND_SPEED", tr("Wind speed (m/s)"), _ADVICE, True, low=0),
    OptionalNumber(
        "WIND_FROM",
        tr("Wind from (degrees)"),
        tr("Turns the profiles of a mapped cube. By default they follow the plume."),
        True,
    ),
)
LEAST_CONTRAST = Number(
    "MIN_CONTRAST",
    tr("Least thermal contrast (K)"),
    tr("Ground nearer than this to the air's temperature gets no column."),
    advanced=True,
    default=2,
    above=0,
)
ALTITUDE = Number(
    "PLATFORM_ALTITUDE",
    tr("Platform altitude (m)"),
    tr("Above the ground. The air's own methane dulls the lines, which raises the column."),
    default=0,
    low=0,
    high=10_000,
)
MAPS = {
    "score": RasterOutput("OUTPUT", tr("Methane score"), tr("Higher for more methane.")),
    "column": RasterOutput("COLUMN", tr("Methane enhancement"), tr("In ppm m."), True),
    "uncertainty": RasterOutput(
        "UNCERTAINTY", tr("Uncertainty"), tr("One standard deviation, in ppm m."), True
    ),
    "contrast": RasterOutput(
        "CONTRAST", tr("Thermal contrast"), tr("Ground less air, in K."), True
    ),
}
PLUMES = LayerOutput(
    "PLUMES", tr("Plumes"), tr("Where the score passes the threshold."), True, "TypeVectorPolygon"
)
PROFILES = LayerOutput(
    "PROFILES", tr("Profiles"), tr("Along and across the strongest plume."), optional=True
)
SPECTRA = LayerOutput(
    "SPECTRA", tr("Spectra"), tr("Near the source, downwind, and beside the plume."), optional=True
)
REPORT = HtmlOutput("REPORT", tr("Report"), tr("The profiles and the spectra."), optional=True)
COUNT = NumberOutput("COUNT", tr("Number of plumes"))
LEVEL = NumberOutput("THRESHOLD", tr("Threshold"))


class ThermalPlume(Algorithm):
    title = tr("Methane from thermal radiance")
    summary = tr(
        "Finds methane plumes in an MWIR or LWIR cube, such as SEBASS's or HyTES's. With the air's "
        "temperature it also gives ppm m. It has met no real thermal cube."
    )
    inputs = (
        *thermal.CUBE,
        METHOD,
        FALSE_ALARMS,
        *CONDITIONS,
        ALTITUDE,
        SIGNATURE,
        THRESHOLD,
        LEAST_CONTRAST,
        thermal.CLEAREST,
    )
    outputs = (*MAPS.values(), PLUMES, PROFILES, SPECTRA, REPORT, COUNT, LEVEL)

    def execute(self, run: Run) -> Results:
        from ...algorithms.retrieval.thermal.scene import Conditions, ThermalJob
        from ...algorithms.workflows.thermal.report import ThermalReport
        from ...algorithms.workflows.thermal.search import find_thermal_plumes
        from ...algorithms.workflows.thermal.search_outputs import plume_table, write_image

        job = ThermalJob(
            method=run[METHOD],
            signature=run[SIGNATURE],
            false_alarms=run[FALSE_ALARMS],
            threshold=run[THRESHOLD],
            conditions=Conditions(*(run[each] for each in CONDITIONS)),
            least_contrast=run[LEAST_CONTRAST],
            altitude_m=run[ALTITUDE],
            clearest=run[thermal.CLEAREST],
            with_column=any(out.target(run) for what, out in MAPS.items() if what != "score"),
        )
        found = find_thermal_plumes(thermal.cube(run), job, run.feedback)
        report = ThermalReport(found, job.conditions.wind_from, run.feedback)
        return {
            **{
                out: partial(write_image, found=found, what=what, provenance=run.provenance)
                for what, out in MAPS.items()
            },
            PLUMES: lambda: plume_table(found),
            PROFILES: report.profile_table,
            SPECTRA: report.spectra_table,
            REPORT: lambda: report.html(run.provenance),
            COUNT: len(found.plumes),
            LEVEL: found.threshold,
        }
