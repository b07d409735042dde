"""plumeflux:buildcrosssections"""

from __future__ import annotations

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Number, RequiredFile
from ..framework.outputs import FileOutput
from ..framework.run import Run

INPUT = RequiredFile("INPUT", tr("Lines"), tr("HITRAN .par records of CH4, CO2 or H2O."))
START = Number("START", tr("Shortest wavelength (nm)"), tr("In vacuum."), default=1580, low=300)
END = Number("END", tr("Longest wavelength (nm)"), tr("In vacuum."), default=1680, low=300)
STEP = Number(
    "STEP",
    tr("Step (cm-1)"),
    tr("About half a line's Doppler width."),
    True,
    default=0.005,
    low=1e-4,
    high=0.02,
)
OUTPUT = FileOutput(
    "OUTPUT", tr("Cross-sections"), tr("By pressure and temperature."), suffix="npz"
)
_MOST_POINTS = 1_000_000


class BuildCrossSections(Algorithm):
    title = tr("Tabulate absorption spectra (spectroscopy)")
    summary = tr(
        "Computes a gas's absorption line by line from your own line list, for WFM-DOAS and the "
        "lidar to use in place of ours."
    )
    inputs = (INPUT, START, END, STEP)
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        import numpy as np

        from ...algorithms.spectroscopy.cross_sections import tabulate
        from ...algorithms.spectroscopy.lines import read_lines

        path, step = run[INPUT], run[STEP]
        lines, (low, high) = read_lines(path), sorted(1e7 / run[each] for each in (START, END))
        first, last = lines.wavenumber.min(), lines.wavenumber.max()
        if low < first - 1 or high > last + 1 or not 10 < (high - low) / step < _MOST_POINTS:
            raise PlumeFluxError(
                tr(
                    "{file} has lines from {low:.1f} to {high:.1f} nm. Choose a range within that, "
                    "of 10 to a million steps.",
                    file=path.name,
                    low=1e7 / last,
                    high=1e7 / first,
                )
            )
        grid = step * np.arange(np.floor(low / step), np.ceil(high / step) + 1)
        table = tabulate(lines, grid, run.feedback)
        return {OUTPUT: lambda target: table.write(target, run.provenance.as_dict())}
