"""From one pass of Sentinel-2 or Landsat, or several, to a methane map."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.units import IMAGERS
from ...core.user_input import Shape
from ...formats.geotiff import About, Label, new_geotiff
from ...formats.side_file import Record, new_side_file
from ...formats.swir import Pass, PassRef, read_pass
from ...formats.swir_layers import swapped
from ...geometry.align import resample
from ...geometry.shapes import footprint, mask_inside
from ...retrieval.band_ratio import (
    CLASSES,
    CLOUD,
    EXTRAPOLATED,
    NO_DATA,
    USED,
    Surface,
    fit_ratio,
    log_ratio,
    sample,
    scatter_by_brightness,
    uncertainty,
)
from ...retrieval.multi_pass import ReferenceSignal, level, misregistration
from ...spectroscopy.absorption import air_mass
from ...spectroscopy.band_ratio import Response

_LEAST_RATIO = 0.97  # below it, layers are taken to be swapped
_MOST_CLOUD, _DRIVEN = 0.995, 0.5
_BLOCK_LINES = 256


@dataclass(frozen=True)
class RatioJob:
    target: PassRef
    references: Sequence[PassRef] = ()
    ratio: float | None = None
    background: Sequence[Shape] = ()
    area: Sequence[Shape] = ()
    surface: Surface = field(default_factory=Surface)
    mask_cloud: bool = True
    register: bool = True


@dataclass(frozen=True, eq=False)
class RatioMap:
    target: Pass
    classes: np.ndarray
    signal: np.ndarray  # ln(1 + dR)
    ratio: float
    air_mass: float
    response: Response

    def write(self, path: Path, what: str, provenance: Provenance, feedback: Feedback) -> None:
        label = {
            "enhancement": Label("CH4 enhancement", "mol/m2"),
            "uncertainty": Label("CH4 uncertainty, one standard deviation", "mol/m2"),
            "change": Label("fractional change in reflectance", "1"),
            "quality": Label(", ".join(f"{n} {word}" for n, word in enumerate(CLASSES)), "code"),
        }[what]
        own = self.target
        tags = {
            "SENSOR": own.sensor,
            "RATIO": f"{self.ratio:.5f}",
            "AIR_MASS": f"{self.air_mass:.3f}",
        }
        scatter = None
        if what in ("enhancement", "uncertainty"):
            scatter = scatter_by_brightness(self.signal, own.swir1)
        shape, about = own.grid.shape, About(own.grid, provenance, own.time, tags)
        with new_geotiff(path, shape, 1, about, np.float32) as file, ExitStack() as files:
            file.label(0, label)
            side = None
            if what == "enhancement":
                names, record = ["uncertainty", "brightness"], Record(label.units)
                side = files.enter_context(
                    new_side_file(path, shape, own.grid, names, record, half=True)
                )
            for top, _ in feedback.each(range(0, shape[0], _BLOCK_LINES)):
                lines = slice(top, top + _BLOCK_LINES)
                values, slope = self.response.enhancement(self.signal[lines])
                if scatter:
                    sigma = uncertainty(values, slope, own.swir1[lines], scatter)
                    if side:
                        side.write("uncertainty", sigma, top)
                        side.write("brightness", own.swir1[lines], top)
                        file.tags |= side.tags
                    else:
                        values = sigma
                elif what == "change":
                    values = np.expm1(self.signal[lines])
                else:
                    values = np.where(self.beyond(values), EXTRAPOLATED, self.classes[lines])
                file.write(0, values, top)

    def beyond(self, enhancement: np.ndarray) -> np.ndarray:
        low, high = self.response.tabulated
        return (enhancement < low) | (enhancement > high)


def map_by_ratio(job: RatioJob, feedback: Feedback) -> RatioMap:
    share = 1 / (1 + len(job.references))
    target = read_pass(job.target, job.area, feedback.part(0, share))
    path, response = response_of(target, feedback)
    classes = classify(target, job.surface, job.mask_cloud, feedback)
    ratio = _ratio(target, classes, job, job.ratio, feedback)
    signal = log_ratio(target.swir1, target.swir2, classes == USED, ratio)
    target = replace(target, swir2=np.empty(0))  # A whole tile of it is 120 MB.
    if job.references:
        _references(target, job, feedback.part(share, 1)).remove_from(signal)
        if not np.isfinite(signal).any():
            raise PlumeFluxError(
                tr(
                    "No reference has clear pixels that overlap those of {file}. Choose others.",
                    file=target.name,
                )
            )
        classes[np.isnan(signal) & (classes == USED)] = NO_DATA
        if job.ratio is None:
            level(signal, _fitted_on(np.isfinite(signal), target, job))
    found = RatioMap(target, classes, signal, ratio, path, response)
    beyond = found.beyond(response.enhancement(sample(signal, np.isfinite(signal)))[0])
    if beyond.any():
        feedback.note(
            tr(
                "{share:.1f} % of the pixels lie outside {low:.1f} to {high:.1f} mol/m2, where the "
                "table is extrapolated. QUALITY marks them.",
                share=100 * beyond.mean(),
                low=response.tabulated[0],
                high=response.tabulated[1],
            )
        )
    return found


def response_of(target: Pass, feedback: Feedback) -> tuple[float, Response]:
    """The air mass, and the table for it."""
    if target.sensor not in IMAGERS or target.solar_zenith is None or target.solar_zenith > 85:
        raise PlumeFluxError(
            tr(
                "The satellite of {file} or its sun is unknown, or the sun is too low. Set SENSOR "
                "to one of {sensors}, and SOLAR_ZENITH to at most 85 degrees.",
                file=target.name,
                sensors=", ".join(IMAGERS),
            )
        )
    path = air_mass(target.solar_zenith, target.view_zenith)
    feedback.note(
        tr(
            "{file}: {sensor}, sun {sun:.2f} and view {view:.2f} degrees from the zenith, "
            "air mass {path:.3f}.",
            file=target.name,
            sensor=target.sensor,
            sun=target.solar_zenith,
            view=target.view_zenith,
            path=path,
        )
    )
    return path, Response(target.sensor, path)


def classify(own: Pass, surface: Surface, mask_cloud: bool, feedback: Feedback) -> np.ndarray:
    classes = surface.classes(own.swir1, own.swir2, own.cloud if mask_cloud else None)
    counts = [np.count_nonzero(classes == code) for code in range(len(CLASSES))]
    if counts[CLOUD] > _MOST_CLOUD * (counts[CLOUD] + counts[USED]):
        raise PlumeFluxError(
            tr(
                "{file} is all cloud here. Choose another date, or switch Mask cloud off if the "
                "mask has taken bright ground for cloud.",
                file=own.name,
            )
        )
    summary = ", ".join(f"{count} {name}" for name, count in zip(CLASSES, counts) if count)
    if not counts[USED]:
        raise PlumeFluxError(
            tr(
                "No pixel of {file} can be used ({pixels}). Check the area and the thresholds.",
                file=own.name,
                pixels=summary,
            )
        )
    feedback.note(tr("Pixels of {file}: {pixels}.", file=own.name, pixels=summary))
    return classes


def check_order(own: Pass, fitted: float, given: float | None) -> None:
    if not own.from_product and fitted < _LEAST_RATIO and (given is None or given > 1):
        raise PlumeFluxError(f"{swapped(own.name)} " + tr("If they are right, give Ratio."))


def _fitted_on(used: np.ndarray, own: Pass, job: RatioJob) -> np.ndarray:
    if job.background:
        used = used & mask_inside(job.background, own.grid)
        if np.count_nonzero(used) < 5:
            raise PlumeFluxError(
                tr(
                    "The Background polygons hold too few clear pixels of {file}. Redraw them.",
                    file=own.name,
                )
            )
    return used


def _ratio(
    own: Pass, classes: np.ndarray, job: RatioJob, given: float | None, feedback: Feedback
) -> float:
    used = classes == USED
    fit = fit_ratio(own.swir1, own.swir2, _fitted_on(used, own, job) if given is None else used)
    check_order(own, fit.ratio, given)
    if given is not None:
        feedback.note(
            tr(
                "The ratio is {given:.4f} as given; the scene's own is {own:.4f}.",
                given=given,
                own=fit.ratio,
            )
        )
        return given
    if fit.ratio == 1 and fit.sigma == 0:
        raise PlumeFluxError(
            tr("SWIR1 and SWIR2 are both {file}'s same band. Give two.", file=own.name)
        )
    feedback.note(tr("The ratio fitted on {file} is {ratio:.4f}.", file=own.name, ratio=fit.ratio))
    thresholded = job.surface != Surface() and not job.background and used.mean() < 0.2
    if fit.bright_share > _DRIVEN or thresholded:
        feedback.warn(
            tr(
                "The ratio of {file} is driven by a small bright part of the scene. If that is "
                "cloud, the ratio is wrong for the ground; if it lies under the plume, the fit "
                "hides the plume. Give Background polygons, or a Ratio from Calibrate ratio.",
                file=own.name,
            )
        )
    return fit.ratio


def _references(target: Pass, job: RatioJob, feedback: Feedback) -> ReferenceSignal:
    mean = ReferenceSignal(target.grid.shape)
    for ref, part in feedback.each(job.references):
        own = read_pass(ref, [footprint(target.grid)], part)
        _warn_if_unlike(own, target, feedback)
        classes = classify(own, job.surface, job.mask_cloud, feedback)
        ratio = _ratio(own, classes, job, None, feedback)
        signal = resample(
            log_ratio(own.swir1, own.swir2, classes == USED, ratio), own.grid, target.grid
        )
        shift = misregistration(own, classes, target, feedback) if job.register else None
        del own, classes
        mean.add(signal, shift)
        del signal
    return mean


def _warn_if_unlike(own: Pass, target: Pass, feedback: Feedback) -> None:
    own = replace(own, sensor=own.sensor or target.sensor)
    suns = [each.solar_zenith for each in (own, target) if each.solar_zenith is not None]
    if (
        own.sensor[:1] != target.sensor[:1]
        or np.ptp(suns) > 15
        or abs(own.view_zenith - target.view_zenith) > 15
    ):
        feedback.warn(
            tr(
                "{file} is from another mission than the target, or has another sun or view. Less "
                "of the ground will cancel.",
                file=own.name,
            )
        )
    if own.time and own.time == target.time:
        feedback.warn(tr("{file} has the target's own time, so any plume cancels.", file=own.name))
