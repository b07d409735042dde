"""A map or a band pair, and a distribution for each input; a model of the rate out."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.column import Ancillary, ColumnMap
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.quantities import SPEEDS
from ...core.text import tr
from ...core.units import METHANE_KG_PER_MOL
from ...core.user_input import RasterRef, Reading, Shape
from ...core.verdict import Verdict
from ...core.wind import ASSUMED_RELATIVE_SIGMA
from ...flux.calibration import METHOD_RELATIVE_SIGMA, Convention
from ...flux.uncertain_ime import INPUTS, Pixels, RateModel, build_model
from ...formats.raster import Raster
from ...formats.swir import PassRef, read_pass
from ...formats.tables.cells import TextTable
from ...geometry.ground import Ground
from ...geometry.shapes import footprint, mask_inside
from ...numerics.noise import LEAST_CLEAR_PIXELS, Noise
from ...plume.cuts import find_cuts, warn_of_cuts
from ...plume.drawn import outside_scene
from ...plume.evidence import examine_outline
from ...plume.near_source import MARGIN
from ...plume.noise_map import pits, stated_noise
from ...report.page import Markup
from ...retrieval.band_ratio import USED, Surface, fit_ratio, log_ratio
from ...uncertainty.distributions import Distribution
from ..plumes.nearby import map_around
from ..rates.rate_report import outline_map
from ..retrieval.band_ratio import check_order, classify, response_of
from ..retrieval.calibrate_ratio import listed_ratios

_MOST_PIXELS = 2_000_000
_SELDOM = 0.05  # of the members
Picture = Callable[[], list[Markup]]


@dataclass(frozen=True)
class MonteCarloJob:
    given: Mapping[str, Distribution]  # by ``INPUTS``; what is absent gets a default
    raster: RasterRef | None = None
    pair: PassRef | None = None
    plume: Sequence[Shape] = ()
    area: Sequence[Shape] = ()
    surface: Surface = field(default_factory=Surface)
    mask_cloud: bool = False
    reading: Reading = field(default_factory=Reading)
    convention: Convention = field(default_factory=Convention)


@dataclass(frozen=True, eq=False)
class _Seen:
    pixels: Pixels
    background: float  # its scatter, in units of ``kg_m2``
    kg_m2: float
    picture: Picture  # at the median of each input
    verdict: Verdict


def winds_in(table: TextTable, convention: Convention) -> dict[str, Distribution]:
    """From a table of wind products, or the pairs of frames that plumevelocity writes."""
    (column,) = table.require({"speed": "speed wind_speed u_?10"})
    if table.find("features") is not None:
        convention.check_for_measured_wind()
    found, sigma = (
        {"wind_speed": Distribution.of(*table.measures(column, SPEEDS, gaps=False))},
        table.find("speed_sigm?a? wind_sigma"),
    )
    if sigma is not None:
        found["wind_error"] = Distribution.normal(
            0, np.sqrt(np.mean(table.measures(sigma, SPEEDS, gaps=False) ** 2))
        )
    return found


def ratios_in(table: TextTable) -> Distribution:
    return Distribution.of(*listed_ratios(table))


def rate_model(job: MonteCarloJob, feedback: Feedback) -> tuple[RateModel, Picture]:
    source = job.pair or job.raster
    if source is None or (job.pair and job.raster):
        raise PlumeFluxError(tr("Give either an enhancement map, or a band pair or product."))
    if job.convention.length == "centreline":
        raise PlumeFluxError(tr("An ensemble takes the fetch or the sqrt-area length. Choose one."))
    given = dict(job.given) | _winds(job, feedback)
    if isinstance(source, RasterRef):
        seen = _from_map(job, source, given, feedback.part(0, 0.3))
    else:
        seen = _from_pair(job, source, given, feedback.part(0, 0.3))
    background, unit = seen.background, seen.kg_m2
    if "background" not in given:
        feedback.note(
            tr("The background shifts by {sigma:.3g}, as measured on the scene.", sigma=background)
        )
    shift = given.get("background", Distribution.normal(0, background))
    scaled = (
        (shift.values[0] * unit, shift.values[1])
        if shift.kind == "lognormal"
        else tuple(unit * v for v in shift.values)
    )
    given["background"] = replace(shift, values=scaled)
    own = job.convention.calibration
    line = (own.slope, own.offset) if own else (1.0, 0.0)
    model = build_model(
        seen.pixels,
        {name: given[name] for name in INPUTS},
        line,
        job.convention.length,
        feedback.part(0.3, 1),
    )
    return replace(model, verdict=seen.verdict), seen.picture


def _winds(job: MonteCarloJob, feedback: Feedback) -> dict[str, Distribution]:
    if "wind_speed" not in job.given:
        raise PlumeFluxError(tr("WIND_SPEED is missing. Give it, or a table of winds."))
    speed, own = job.given["wind_speed"], job.convention.calibration
    mean = float(speed.at((np.arange(1000) + 0.5) / 1000).mean())
    if mean <= 0:
        raise PlumeFluxError(tr("WIND_SPEED must be above zero. Check it."))
    error = job.given.get("wind_error") or Distribution.normal(
        0, ASSUMED_RELATIVE_SIGMA * mean * (speed.kind == "list")
    )
    effective = own.slope * mean + own.offset if own else mean
    residual = Distribution.normal(0, (own and own.residual) or METHOD_RELATIVE_SIGMA * effective)
    residual = job.given.get("calibration") or (
        Distribution.of(*own.residuals) if own and own.residuals else residual
    )
    if not own and job.convention.length == "sqrt-area":
        feedback.warn(
            tr("With sqrt-area and no calibration, the wind speed is taken as the effective wind.")
        )
    feedback.note(
        tr("Wind error: {error}. Calibration residual: {residual}.", error=error, residual=residual)
    )
    return {"wind_error": error, "calibration": residual}


def _pixels(mask: np.ndarray, grid: Grid, name: str) -> tuple[np.ndarray, np.ndarray]:
    """The places and areas of those that can enter a mask."""
    rows, cols = np.nonzero(mask)
    if not rows.size:
        raise PlumeFluxError(
            f"{outside_scene(tr('Plume'), name)} " + tr("Check the thresholds too.")
        )
    if rows.size > _MOST_PIXELS:
        raise PlumeFluxError(
            tr("{file} has too many pixels for one plume. Set Plume or Area.", file=name)
        )
    ground = Ground(grid)
    return ground.xy(cols, rows), ground.areas(cols, rows)


def _quantile(distribution: Distribution, share: float) -> float:
    return float(distribution.at(np.full(1, share))[0])


def _from_pair(
    job: MonteCarloJob, ref: PassRef, given: dict[str, Distribution], feedback: Feedback
) -> _Seen:
    own = read_pass(ref, job.area or job.plume, feedback)
    _, response = response_of(own, feedback)
    used = classify(own, job.surface, job.mask_cloud, feedback) == USED
    if job.plume:
        used &= mask_inside(job.plume, own.grid)
    elif job.surface == Surface() and "mask" not in given:
        raise PlumeFluxError(tr("Nothing marks the plume. Give Plume polygons, or thresholds."))
    xy, area = _pixels(used, own.grid, own.name)
    given.setdefault("mask", Distribution.of(0))
    # Dark sea that the members leave out says nothing of the patch, and its ratio is mere noise.
    patch = used & (own.swir1 > _quantile(given["mask"], _SELDOM))
    patch = patch if patch.sum() > 1 else used
    fitted = fit_ratio(own.swir1, own.swir2, patch).ratio
    if "ratio" not in given:
        raise PlumeFluxError(
            tr(
                "RATIO is missing. Give it, or the table of Calibrate ratio. The plume's "
                "own pixels give {ratio:.3f}, which would hide it.",
                ratio=fitted,
            )
        )
    check_order(own, fitted, _quantile(given["ratio"], 0.5))
    signal = log_ratio(own.swir1, own.swir2, used, 1)[used].astype(float)

    def enhancement(ratio: float) -> np.ndarray:
        return response.enhancement(signal + np.log(ratio))[0]

    pixels = Pixels(
        own.swir1[used], xy, area, lambda ratio: METHANE_KG_PER_MOL * enhancement(ratio)
    )

    def picture() -> list[Markup]:
        values = np.full(used.shape, np.nan, np.float32)
        values[used] = enhancement(_quantile(given["ratio"], 0.5))
        usual = used & (own.swir1 > _quantile(given["mask"], 0.5))
        scene = ColumnMap(values, own.grid, own.name, "mol/m2")
        return outline_map(scene, usual if usual.any() else used)

    verdict = _judge_pair(job, ref, own.grid, given, feedback)
    # With the surface's own ratio no plume is left, so what scatters is background.
    scatter = float(enhancement(fitted)[patch[used]].std())
    return _Seen(pixels, scatter, METHANE_KG_PER_MOL, picture, verdict)


def _from_map(
    job: MonteCarloJob, ref: RasterRef, given: dict[str, Distribution], feedback: Feedback
) -> _Seen:
    if "ratio" in given:
        raise PlumeFluxError(
            tr("A ratio cannot change a finished map. Give the band pair instead.")
        )
    scene = map_around(Raster(ref), job.reading, job.plume, feedback)
    known = np.isfinite(scene.values)
    inside = known & mask_inside(job.plume, scene.grid) if job.plume else known
    if not job.plume and not scene.cut_out:
        feedback.warn(
            tr(
                "Without Plume polygons, noise anywhere in {file} can enter the mask.",
                file=scene.name,
            )
        )
    given.setdefault(
        "mask",
        Distribution.of(
            float(np.nanmin(scene.values)) - max(1.0, float(np.nanmax(np.abs(scene.values))))
        ),
    )
    given["ratio"] = Distribution.of(1)
    used = inside & (scene.values > _quantile(given["mask"], 0))
    xy, area = _pixels(used, scene.grid, scene.name)
    usual = inside & (scene.values > _quantile(given["mask"], 0.5))
    clear, sigma = known & ~(inside if job.plume else usual), 0.0
    if clear.sum() >= LEAST_CLEAR_PIXELS and usual.any() and "background" not in given:
        window = scene.grid.window_around(*np.nonzero(inside)[::-1], margin=100)
        sigma = Noise(scene.values[window], clear[window] & ~pits(scene.values[window])).sigma(
            usual[window] / usual.sum()
        )
        sigma = max(sigma, stated_noise(scene, usual / usual.sum()) / scene.kg_m2_per_unit)
    elif "background" not in given:
        feedback.warn(
            tr("{file} has no background to measure. Set Background shift.", file=scene.name)
        )
    column = scene.values[used].astype(float) * scene.kg_m2_per_unit
    if scene.scale_sigma and "calibration" not in job.given:
        feedback.warn(
            tr(
                "The scale of {file} is uncertain by {percent:.0f} %. Add that share of the wind "
                "to the calibration residual.",
                file=scene.name,
                percent=100 * scene.scale_sigma,
            )
        )
    pixels, shown = (
        Pixels(scene.values[used], xy, area, lambda _: column),
        usual if usual.any() else used,
    )
    cuts = find_cuts(scene, shown, np.zeros_like(shown))
    warn_of_cuts([cuts], feedback)
    verdict = _judge(scene, shown, given, feedback) | cuts.verdict_under(job.convention.length)
    verdict |= Verdict.doubt("outline", not scene.cut_out and shown.sum() == known.sum())
    return _Seen(pixels, sigma, scene.kg_m2_per_unit, lambda: outline_map(scene, shown), verdict)


def _judge(
    scene: ColumnMap, mask: np.ndarray, given: Mapping[str, Distribution], feedback: Feedback
) -> Verdict:
    """At the median of each input."""
    shift = _quantile(given["background"], 0.5) if "background" in given else 0.0
    evidence = examine_outline(scene, mask, scene.values + np.float32(shift), feedback.part(1, 1))
    evidence.warn_of_offset(scene, tr("Take it off with Background shift."), feedback)
    return evidence.verdict


def _judge_pair(
    job: MonteCarloJob,
    ref: PassRef,
    grid: Grid,
    given: Mapping[str, Distribution],
    feedback: Feedback,
) -> Verdict:
    """Against the same surface around the polygons. A patch of foam in dark sea has none."""
    rows, cols = grid.shape
    wider = grid.crop((slice(-MARGIN, rows + MARGIN), slice(-MARGIN, cols + MARGIN)))
    quiet = Feedback(is_cancelled=feedback.is_cancelled)
    own = read_pass(ref, [footprint(wider)], quiet)
    used = classify(own, job.surface, job.mask_cloud, quiet) == USED
    used &= own.swir1 > _quantile(given["mask"], 0.5)
    mask = used & mask_inside(job.plume, own.grid) if job.plume else used
    if (used & ~mask).sum() < max(LEAST_CLEAR_PIXELS, mask.sum() / 4):
        return Verdict.doubt("unchecked")
    signal = log_ratio(own.swir1, own.swir2, used, _quantile(given["ratio"], 0.5))
    values = response_of(own, quiet)[1].enhancement(signal)[0].astype(np.float32)
    ground = Ancillary(brightness=own.swir1)
    scene = ColumnMap(values, own.grid, own.name, "mol/m2", METHANE_KG_PER_MOL, ancillary=ground)
    return _judge(scene, mask, given, feedback)
