"""A user's own methane target."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.text import tr
from .tables.reading import read_table

# Methane's strongest band takes about 1e-5 of the radiance for each ppm m.
_PLAUSIBLE_PEAK = (1e-6, 2e-4)
_PUBLISHED_SCALE = 1e5
_COLUMNS = r".*(wav|wvl|lambda).* nm", r".*(absor|target|ch4|methane|value).*"


def read_target(path: Path, centre_nm: np.ndarray, feedback: Feedback) -> np.ndarray:
    """d ln L per ppm m in each band, from the columns (number,) wavelength and absorption."""
    table = read_table(path, _COLUMNS)
    named, width = [table.find(pattern) for pattern in _COLUMNS], len(table.header)
    if None in named and width not in (2, 3):
        raise _refusal(path, tr("it must have two or three columns, or a header that names them"))
    columns = [width - 2, width - 1] if None in named else [column or 0 for column in named]
    wavelength, slope = (table.numbers(column) for column in columns)
    wavelength = wavelength * (1000 if wavelength.max() < 20 else 1)
    order = np.argsort(wavelength)
    wavelength, slope = wavelength[order], slope[order]
    if centre_nm.min() < wavelength[0] - 5 or centre_nm.max() > wavelength[-1] + 5:
        cause = tr(
            "it covers {low:.0f} to {high:.0f} nm, which is not all of the window",
            low=wavelength[0],
            high=wavelength[-1],
        )
        raise _refusal(path, cause)
    slope = np.interp(centre_nm, wavelength, slope)
    peak = slope[np.argmax(np.abs(slope))]
    for scale in (1, _PUBLISHED_SCALE):
        if _PLAUSIBLE_PEAK[0] < abs(peak) / scale < _PLAUSIBLE_PEAK[1]:
            feedback.note(
                tr(
                    "The target is from {file}, taken as absorption per {scale:g} ppm m. It is not "
                    "adjusted for air mass or saturation.",
                    file=path.name,
                    scale=scale,
                )
            )
            return -np.sign(peak) * slope / scale
    raise _refusal(path, tr("its strongest value in the window is {peak:g}", peak=peak))


def _refusal(path: Path, cause: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} cannot serve as the target: {cause}. Give wavelength in nm, and d ln L per "
            "ppm m or per 100 000 ppm m.",
            file=path.name,
            cause=cause,
        )
    )
