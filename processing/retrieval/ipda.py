"""plumeflux:ipda"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Number, OptionalNumber
from ..framework.outputs import HtmlOutput, LayerOutput, NumberOutput
from ..framework.run import Run
from ..framework.table_input import RequiredTable
from ..parameters import air

INPUT = RequiredTable(
    "INPUT",
    tr("Pulses"),
    tr("Rows of time, lat, lon, altitude, ground, s_on, s_off, e_on, e_off; and s_on2, s_off2."),
    expected=("time", "lat(itude)?", "s_?on", "s_?off", "e_?on", "e_?off"),
)
AVERAGE = Number(
    "AVERAGE", tr("Averaging time (s)"), tr("0 keeps every pulse pair."), default=3, low=0
)
LAYER_HEIGHT = Number(
    "BOUNDARY_LAYER_HEIGHT",
    tr("Boundary-layer height (m)"),
    tr("Above the ground. It changes the anomaly by a few percent at most."),
    default=1500,
    low=10,
    high=8000,
)
REFERENCE = OptionalNumber(
    "REFERENCE_XCH4",
    tr("Reference XCH4 (ppb)"),
    tr("By default the track's own background."),
    low=500,
)
WAVELENGTHS = tuple(
    Number(name, label, tr("In vacuum."), advanced=True, default=default, low=300)
    for name, label, default in (
        ("WAVELENGTH_ON", tr("On-line wavelength (nm)"), 1645.55),
        ("WAVELENGTH_OFF", tr("Off-line wavelength (nm)"), 1645.86),
    )
)
SATURATION = OptionalNumber(
    "SATURATION",
    tr("Saturation"),
    tr("The detector's limit. By default, a highest value that repeats."),
    True,
    above=0,
)
OUTPUT = LayerOutput(
    "OUTPUT",
    tr("Methane along the track"),
    tr("daod, xch4_ppb and anomaly_percent."),
    kind="TypeVectorPoint",
)
ALLAN = LayerOutput("ALLAN", tr("Allan deviation"), tr("By averaging time."), optional=True)
REPORT = HtmlOutput(
    "REPORT", tr("Report"), tr("The series and its Allan deviation."), optional=True
)
NUMBERS = (
    NumberOutput("XCH4", tr("Reference XCH4 (ppb)")),
    NumberOutput("PRECISION", tr("Precision of a point (ppb)")),
    NumberOutput("REJECTED", tr("Pulse pairs left out")),
)


class Ipda(Algorithm):
    title = tr("Methane from a lidar (IPDA)")
    summary = tr(
        "Turns the pulse energies of a lidar like CHARM-F into XCH4 below the aircraft and the "
        "anomaly of the whole column. The result goes into the rate along a lidar track."
    )
    inputs = (INPUT, AVERAGE, LAYER_HEIGHT, REFERENCE, *air.AIR, *WAVELENGTHS, SATURATION)
    outputs = (OUTPUT, ALLAN, REPORT, *NUMBERS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.retrieval.lidar.track import Averaging
        from ...algorithms.workflows.retrieval.ipda import LidarJob, retrieve_lidar
        from ...algorithms.workflows.retrieval.ipda_outputs import allan_table, point_table, report

        table, nm = run[INPUT], (run[WAVELENGTHS[0]], run[WAVELENGTHS[1]])
        averaging = Averaging(run[AVERAGE], run[LAYER_HEIGHT], run[REFERENCE])
        job = LidarJob(table, averaging, nm, run[SATURATION], air.air(run))
        found = retrieve_lidar(job, run.feedback)
        return {
            OUTPUT: lambda: point_table(found),
            ALLAN: lambda: allan_table(found),
            REPORT: lambda: report(found, run.provenance, run.feedback),
            **dict(zip(NUMBERS, (found.reference_ppb, found.precision_ppb, found.rejected))),
        }
