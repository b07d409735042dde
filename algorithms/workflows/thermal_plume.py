"""From a thermal cube to a score, plumes and a column."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from scipy import ndimage

from ..core.blas import single_threaded
from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.filters import widen
from ..core.grid import Grid
from ..core.provenance import Provenance
from ..core.table import Field, Table
from ..core.text import tr
from ..formats.geotiff import About, Label, write_geotiff
from ..geometry.shapes import outline
from ..plume.detection import EIGHT_WAY
from ..retrieval.thermal import scores, wavelet
from ..retrieval.thermal.column import Converter
from ..retrieval.thermal.gas_filter import PATCH, GasFilter
from ..retrieval.thermal.isac import OPAQUE, AirPath
from ..spectroscopy.signature import SeenSignature
from .thermal_cube import ThermalCube
from .thermal_signature import signature_for
from .thermal_steps import air_in

Pixels = tuple[np.ndarray, np.ndarray]

_BACKGROUND_PPM = 1.9
# Whether the filter is cautious, and its target. A strong plume hides from a filter for faint ones.
_FIRST_TRIALS = (True, 500.0), (False, 4000.0), (False, 15_000.0)
_LATER_TRIALS = ((False, 500.0),)
_FAINT, _SUSPECT, _MARGIN = 3.0, 5.0, 5
_TESTED_PIXELS, _TESTED_REGIONS, _COLUMN_LINES = 300, 500, 1000


@dataclass(frozen=True)
class Conditions:
    air_kelvin: float | None = None
    local_hour: float | None = None
    humidity: float | None = None
    wind_speed: float | None = None
    wind_from: float | None = None


@dataclass(frozen=True)
class ThermalJob:
    method: str = "robust"
    signature: Path | None = None
    false_alarms: float = 1e-6
    threshold: float | None = None
    conditions: Conditions = field(default_factory=Conditions)
    least_contrast: float = 2.0
    altitude_m: float = 0.0  # above the ground
    clearest: float | None = None
    with_column: bool = False


@dataclass(eq=False)
class ThermalMap:
    cube: ThermalCube
    air: AirPath
    gas: SeenSignature
    score: np.ndarray
    signal: np.ndarray  # negative where the gas takes light away
    threshold: float
    plumes: list[Pixels]  # from the strongest down
    column: np.ndarray | None = None
    uncertainty: np.ndarray | None = None
    contrast: np.ndarray | None = None

    @property
    def grid(self) -> Grid:
        """QGIS draws an image that is not on a map with its lines running down from zero."""
        return self.cube.product.grid or Grid(self.cube.shape, (0, 1, 0, 0, 0, -1), "")

    def write(self, path: Path, what: str, provenance: Provenance) -> None:
        label = {
            "score": Label("CH4 score", "1", {"THRESHOLD": f"{self.threshold:.3f}"}),
            "column": Label("CH4 enhancement", "ppm m"),
            "uncertainty": Label("CH4 uncertainty, one standard deviation", "ppm m"),
            "contrast": Label("ground less air", "K"),
        }[what]
        about = About(self.cube.product.grid, provenance, self.cube.product.time)
        write_geotiff(path, [(label, getattr(self, what))], about)

    def table(self) -> Table:
        fields = [Field("plume", int), Field("pixels", int), Field("score", units="1")]
        rows = [
            {
                "geometry": outline(*own, self.grid),
                "plume": number,
                "pixels": own[0].size,
                "score": np.nanmax(self.score[own]),
                "seen_in": "emission" if np.nansum(self.signal[own]) > 0 else "absorption",
            }
            for number, own in enumerate(self.plumes, 1)
        ]
        return Table([*fields, Field("seen_in", str)], rows, "MultiPolygon", self.grid.crs)


@single_threaded()
def find_thermal_plumes(cube: ThermalCube, job: ThermalJob, feedback: Feedback) -> ThermalMap:
    if job.with_column and job.conditions.air_kelvin is None:
        raise PlumeFluxError(tr("A column needs the air's temperature. Set Air temperature."))
    sample = cube.one_range()
    gas = signature_for(cube, job.signature, _BACKGROUND_PPM * job.altitude_m, feedback)
    air = air_in(cube, sample, job.clearest)
    if not (air.transmittance[gas.thin > 0.1 * gas.thin.max()] > OPAQUE).any():
        raise PlumeFluxError(
            tr(
                "In {file} the air hides the ground wherever the gas absorbs. Use a lower flight "
                "or a drier day.",
                file=cube.name,
            )
        )
    if cube.um[-1] < 7:
        _advise(job.conditions, feedback)
    robust = job.method == "robust"
    step = feedback.part(0.05, 0.5 if job.with_column and not robust else 1)
    found = (_robust if robust else _published)(cube, sample, air, gas, job, step)
    if job.with_column and not robust:
        own = _robust(cube, sample, air, gas, job, feedback.part(0.5, 1))
        found.column, found.uncertainty, found.contrast = own.column, own.uncertainty, own.contrast
    feedback.note(
        tr(
            "Regions with a score above {threshold:.2f}: {count}.",
            threshold=found.threshold,
            count=len(found.plumes),
        )
    )
    return found


def _advise(given: Conditions, feedback: Feedback) -> None:
    limits = (
        (given.local_hour, 11, 14, tr("a local time from 11:00 to 14:00")),
        (given.air_kelvin, 298.15, np.inf, tr("air above 25 C")),
        (given.humidity, 0, 25, tr("humidity below 25 %")),
        (given.wind_speed, 0, 10 / 3.6, tr("wind below 2.8 m/s")),
    )
    missed = [text for at, low, high, text in limits if at is not None and not low <= at <= high]
    if missed:
        feedback.warn(
            tr(
                "Scafutto et al. found plumes in the MWIR only with {limits}. Your scene is "
                "outside that, so a plume may well be missed.",
                limits="; ".join(missed),
            )
        )


def _mapped(
    cube: ThermalCube, change: Callable[[np.ndarray], np.ndarray], count: int, feedback: Feedback
) -> list[np.ndarray]:
    images = [np.empty(cube.shape, np.float32) for _ in range(count)]
    for lines in cube.blocks(feedback):
        spectra = cube.read(lines)
        spectra[~(spectra > 0).any(axis=1)] = np.nan  # zeros that fill a mapped cube's corners
        for image, values in zip(images, change(spectra).reshape(count, -1, cube.shape[1])):
            image[lines] = values
    return images


def _regions(score: np.ndarray, threshold: float) -> list[Pixels]:
    labels = ndimage.label(score > threshold, EIGHT_WAY)[0]
    regions = []
    for number, box in enumerate(ndimage.find_objects(labels), 1):
        rows, cols = np.nonzero(labels[box] == number)
        regions.append((rows + box[0].start, cols + box[1].start))
    return sorted(regions, key=lambda own: -score[own].sum())


def _published(
    cube: ThermalCube,
    sample: np.ndarray,
    air: AirPath,
    gas: SeenSignature,
    job: ThermalJob,
    feedback: Feedback,
) -> ThermalMap:
    own = wavelet.WaveletFilter(air, sample.reshape(-1, air.um.size), gas.thin)
    score = wavelet.finish(_mapped(cube, own, 1, feedback)[0])
    threshold = wavelet.THRESHOLD if job.threshold is None else job.threshold
    feedback.warn(
        tr("The published score is a share of the scene's highest, so a clean scene has some too.")
    )
    return ThermalMap(cube, air, gas, score, -score, threshold, _regions(score, threshold))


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
            for region in _regions(score, _FAINT):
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


def _robust(
    cube: ThermalCube,
    sample: np.ndarray,
    air: AirPath,
    gas: SeenSignature,
    job: ThermalJob,
    feedback: Feedback,
) -> ThermalMap:
    own = _trained(cube, sample, air, gas, job)
    signal, widening, ground = _mapped(cube, own, 3, feedback.part(0.2, 0.75))
    signal /= widening
    if cube.product.grid is None:
        scores.destripe(signal)
    score = scores.score(signal)
    threshold = job.threshold or scores.threshold_for(job.false_alarms)
    found = ThermalMap(cube, own.air, gas, score, signal, threshold, _regions(score, threshold))
    mimics = _reject_mimics(found, own, feedback.part(0.8, 0.9))
    if job.with_column:
        ground[mimics] = np.nan
        _weigh(found, own, widening, ground, job, feedback.part(0.9, 1))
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
    for index, each in enumerate(
        np.split(spectra, np.cumsum([t.shape[1] for t in tested[:-1]], dtype=int))
    ):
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
) -> None:
    """The column and its uncertainty take the place of the two images, to save memory."""
    if own.sunlit:
        raise PlumeFluxError(
            tr(
                "{file} is sunlit in the MWIR, where the thermal contrast does not give the "
                "column. Leave the column out, or use the LWIR.",
                file=found.cube.name,
            )
        )
    assert job.conditions.air_kelvin is not None
    converter = Converter(own, job.conditions.air_kelvin)
    found.contrast = converter.contrast(ground)
    level, sigma = scores.level_and_sigma(found.signal[found.score < _SUSPECT])
    for top, _ in feedback.each(range(0, len(ground), _COLUMN_LINES)):
        lines = slice(top, top + _COLUMN_LINES)
        contrast = found.contrast[lines].astype(float)
        contrast[np.abs(contrast) < job.least_contrast] = np.nan
        signal = (found.signal[lines] - level) * widening[lines]
        ground[lines], widening[lines] = converter(signal, sigma * widening[lines], contrast)
    found.column, found.uncertainty = ground, widening
    share = np.isfinite(ground).sum() / np.isfinite(found.signal).sum()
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
    if any(np.nansum(ground[region]) < 0 for region in found.plumes[:1]):
        feedback.warn(
            tr(
                "The strongest plume has a negative column. The gas is not at the given "
                "temperature."
            )
        )
    if np.nanmax(np.where(found.score > found.threshold, ground, 0)) > converter.limit_ppm_m:
        feedback.warn(
            tr(
                "Above {limit:.0f} ppm m the band saturates, and reads low.",
                limit=converter.limit_ppm_m,
            )
        )
