"""Parameters of the retrievals that model the atmosphere."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...algorithms.core.text import tr
from ..framework.inputs import Choice, FileInput, FileList, Inputs
from ..framework.run import Run

if TYPE_CHECKING:
    from ...algorithms.workflows.retrieval.atmosphere import Air

_ATMOSPHERE = Choice(
    "ATMOSPHERE",
    tr("Atmosphere"),
    tr("One of AFGL's six, with its gases rescaled to today."),
    words=(
        "us-standard",
        "tropical",
        "midlatitude-summer",
        "midlatitude-winter",
        "subarctic-summer",
        "subarctic-winter",
    ),
)
_PROFILE = FileInput(
    "PROFILE",
    tr("Own profile"),
    tr(
        "A table of altitude (m), pressure (hPa) and temperature (K), with any of h2o, co2, ch4 "
        "(ppm)."
    ),
    advanced=True,
)
_TABLES = FileList(
    "TABLES",
    tr("Own cross-sections"),
    tr("From Tabulate absorption spectra. They replace ours."),
    advanced=True,
)
AIR: Inputs = (_ATMOSPHERE, _PROFILE, _TABLES)


def air(run: Run) -> Air:
    from ...algorithms.workflows.retrieval.atmosphere import Air

    return Air(run[_ATMOSPHERE], run[_PROFILE], table_files=run[_TABLES])
