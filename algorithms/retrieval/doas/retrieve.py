"""From a product's spectra to the anomaly of the methane column."""

from __future__ import annotations

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ..background import normalised
from .fit import Fitter, find_shift
from .model import Geometry, Model
from .spectra import POOR_FIT, USED, Spectra

_LOWEST_SUN, _LEAST_EXPLAINED = 85.0, 0.4
_WORST_FIT, _ALWAYS_GOOD = 5.0, 0.01  # times the usual residual, and a residual


def check_geometry(geometry: Geometry, highest: float) -> None:
    if geometry.solar_zenith > _LOWEST_SUN:
        raise PlumeFluxError(
            tr(
                "At {angle:g} degrees from the zenith the sun is below the horizon, or too near "
                "it. Give a zenith angle of at most 85.",
                angle=geometry.solar_zenith,
            )
        )
    if geometry.altitude <= highest:
        raise PlumeFluxError(
            tr(
                "The aircraft is below the ground at {height:.0f} m. Give its altitude above sea "
                "level.",
                height=highest,
            )
        )


def _tune(model: Model, reference: np.ndarray, name: str, feedback: Feedback) -> None:
    shift, explained = find_shift(model, reference)
    if explained < _LEAST_EXPLAINED:
        raise PlumeFluxError(
            tr(
                "The spectra of {file} do not show the lines of CO2 and CH4. Check that they are "
                "radiance, and their wavelengths to 1 nm.",
                file=name,
            )
        )
    model.tune(shift)
    feedback.note(
        tr("The bands lie {shift:+.3f} nm from their stated vacuum wavelengths.", shift=shift)
    )


def fit_spectra(
    spectra: Spectra, model: Model, heights: np.ndarray, name: str, feedback: Feedback
) -> tuple[Fitter, np.ndarray, np.ndarray]:
    """The fitter, what it gives by line and sample, and each spectrum's place in ``QUALITIES``."""
    _tune(model, spectra.reference(), name, feedback)
    if np.ptp(heights) > 1:
        nodes = np.linspace(heights.min(), heights.max(), 4)
        changes = [
            model.at_height(height) for height, _ in feedback.part(0, 0.2).each(nodes.tolist())
        ]
        spectra.by_height = np.polynomial.polynomial.polyfit(
            nodes - model.geometry.ground, changes, 2
        )
    reference = spectra.reference()
    fitter = Fitter(model, reference)
    fitted, quality = spectra.fit(fitter, reference, feedback.part(0.2, 0.95))
    used, residual = quality == USED, fitted[5]
    residual[~used] = np.nan
    quality[residual > max(_WORST_FIT * np.median(residual[used]), _ALWAYS_GOOD)] = POOR_FIT
    fitted[:5, quality != USED] = np.nan
    return fitter, fitted, quality


def column_anomaly(
    fitter: Fitter, fitted: np.ndarray, background: np.ndarray
) -> tuple[np.ndarray, float]:
    """In percent (B1), and its scatter over the background."""
    anomaly = fitter.anomaly(normalised(fitter.ratio(fitted), background)).astype(np.float32)
    return anomaly, float(anomaly[background].std())
