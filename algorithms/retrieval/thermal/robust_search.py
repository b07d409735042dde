"""The robust search of a thermal cube, and the column that it gives."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...numerics.image_filters import widen
from ...spectroscopy.signature import SeenSignature
from . import scores
from .column import Converter, scale_sigma
from .cube import ThermalCube
from .gas_filter import PATCH, GasFilter
from .isac import AirPath
from .scene import Amounts, ThermalJob, ThermalMap, air_in, images_of, regions_above

# Whether the filter is cautious, and its target. A strong plume hides from a filter for faint ones.
_FIRST_TRIALS = (True, 500.0), (False, 4000.0), (False, 15_000.0)
_LATER_TRIALS = ((False, 500.0),)
_FAINT, _SUSPECT, _MARGIN = 3.0, 5.0, 5
_TESTED_PIXELS, _TESTED_REGIONS, _COLUMN_LINES = 300, 500, 1000


def _trained(
    cube: ThermalCube, sample: np.ndarray, air: AirPath, gas: SeenSignature, job: ThermalJob
) -> GasFilter:
    """Each round keeps what the last one suspects out of the statistics."""
    known = np.isfinite(sample).all(axis=2)
    clean, patches = known, np.where(known[..., None], sample, sample[known][:1000].mean(axis=0))
    ndimage.uniform_filter(patches, (PATCH, PATCH, 1), patches)
    for trials in (_FIRST_TRIALS, *[_LATER_TRIALS] * 3):
        suspect, parts = np.zeros(known.shape, bool), (air, sample[clean], patches[clean], gas)
        for cautious, ppm_m in trials:
            own = GasFilter(*parts, cautious, ppm_m)
            signal, widening, _ = own(sample.reshape(-1, air.um.size)).reshape(3, *known.shape)
            score = scores.score(signal / widening, clean)
            for region in regions_above(score, _FAINT):
                # An odd surface must stay in, so that the filter learns to cancel it.
                if score[region].max() > _SUSPECT + cautious:
                    suspect[region] |= len(trials) > 1 or not own.is_mimic(sample[region])
        rest = known & ~widen(suspect, _MARGIN)
        if trials is _LATER_TRIALS and (rest != clean).sum() < 0.05 * (known != clean).sum() + 1:
            break
        if rest.sum() > max(0.25 * known.sum(), 5 * air.um.size):
            clean = rest
    if clean.sum() < 5 * air.um.size:
        raise PlumeFluxError(
            tr(
                "{file} has too few pixels to learn its background from. Give at least {count}.",
                file=cube.name,
                count=5 * air.um.size,
            )
        )
    return GasFilter(air_in(cube, sample[clean], job.clearest), sample[clean], patches[clean], gas)


def find_robustly(
    cube: ThermalCube,
    sample: np.ndarray,
    air: AirPath,
    gas: SeenSignature,
    job: ThermalJob,
    feedback: Feedback,
) -> ThermalMap:
    own = _trained(cube, sample, air, gas, job)
    signal, widening, ground = images_of(cube, own, 3, feedback.part(0.2, 0.75))
    signal /= widening
    if cube.product.grid is None:
        scores.destripe(signal)
    score = scores.score(signal)
    threshold = job.threshold or scores.threshold_for(job.false_alarms)
    found = ThermalMap(
        cube, own.air, gas, score, signal, threshold, regions_above(score, threshold)
    )
    mimics = _reject_mimics(found, own, feedback.part(0.8, 0.9))
    if job.with_column:
        ground[mimics] = np.nan
        found.amounts = _weigh(found, own, widening, ground, job, feedback.part(0.9, 1))
    return found


def _reject_mimics(found: ThermalMap, own: GasFilter, feedback: Feedback) -> np.ndarray:
    tested = [
        np.array(region)[:, :: region[0].size // _TESTED_PIXELS + 1]
        for region in found.plumes[:_TESTED_REGIONS]
    ]
    mimics, rejected = np.zeros(found.cube.shape, bool), []
    if not tested:
        return mimics
    rows, cols = np.concatenate(tested, axis=1)
    spectra = found.cube.at(rows, cols, feedback)
    ends = np.cumsum([region.shape[1] for region in tested])
    for index, each in enumerate(np.split(spectra, ends[:-1])):
        if own.is_mimic(each):
            mimics[found.plumes[index]] = True
            rejected.append(index)
    if rejected:
        found.plumes = [
            region for index, region in enumerate(found.plumes) if index not in rejected
        ]
        found.score[widen(mimics, 2) & (mimics | (found.score <= found.threshold))] = 0
        feedback.note(
            tr(
                "Regions set to zero, as their spectrum is not the gas's: {count}.",
                count=len(rejected),
            )
        )
    return mimics


def _weigh(
    found: ThermalMap,
    own: GasFilter,
    widening: np.ndarray,
    ground: np.ndarray,
    job: ThermalJob,
    feedback: Feedback,
) -> Amounts:
    """The column and its uncertainty take the place of the two images, to save memory."""
    if own.sunlit:
        raise PlumeFluxError(
            tr(
                "{file} is sunlit in the MWIR, where the thermal contrast does not give the "
                "column. Leave the column out, or use the LWIR.",
                file=found.cube.name,
            )
        )
    converter = Converter(own, job.conditions.air_for_column())
    contrasts = converter.contrast(ground)
    level, sigma = scores.level_and_sigma(found.signal[found.score < _SUSPECT])
    column, uncertainty = ground, widening
    for top, _ in feedback.each(range(0, len(ground), _COLUMN_LINES)):
        lines = slice(top, top + _COLUMN_LINES)
        contrast = contrasts[lines].astype(float)
        contrast[np.abs(contrast) < job.least_contrast] = np.nan
        signal = (found.signal[lines] - level) * widening[lines]
        column[lines], uncertainty[lines] = converter(signal, sigma * widening[lines], contrast)
    share = np.isfinite(column).sum() / np.isfinite(found.signal).sum()
    if not share:
        raise PlumeFluxError(
            tr(
                "All the ground in {file} is within {kelvin:g} K of the air, so it gives no "
                "column. Check the air's temperature.",
                file=found.cube.name,
                kelvin=job.least_contrast,
            )
        )
    (feedback.warn if share < 0.8 else feedback.note)(
        tr(
            "{percent:.0f} % of the pixels have too little contrast for a column.",
            percent=100 - 100 * share,
        )
    )
    gas = np.isfinite(column) & (found.score > found.threshold)
    gas = gas if gas.any() else np.isfinite(column)
    scale = scale_sigma(column[gas], contrasts[gas])
    feedback.note(
        tr(
            "An error of 1 K in the air's temperature is {percent:.0f} % of the mass. Rates from "
            "this column include it.",
            percent=100 * scale,
        )
    )
    _warn_of_odd_columns(found, column, converter.limit_ppm_m, feedback)
    return Amounts(column, uncertainty, contrasts, scale)


def _warn_of_odd_columns(
    found: ThermalMap, column: np.ndarray, limit_ppm_m: float, feedback: Feedback
) -> None:
    if any(np.nansum(column[region]) < 0 for region in found.plumes[:1]):
        feedback.warn(
            tr(
                "The strongest plume has a negative column. The gas is not at the given "
                "temperature."
            )
        )
    if np.nanmax(np.where(found.score > found.threshold, column, 0)) > limit_ppm_m:
        feedback.warn(
            tr("Above {limit:.0f} ppm m the band saturates, and reads low.", limit=limit_ppm_m)
        )
