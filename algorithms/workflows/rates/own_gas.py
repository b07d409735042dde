"""One source's own gas through the frames, and what others add to its plume."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...core.column import Frames
from ...core.estimate import Estimate
from ...core.feedback import Feedback
from ...core.plume import Plume
from ...core.rounding import rate_text
from ...core.text import tr
from ...core.units import SECONDS_PER_HOUR
from ...core.verdict import Verdict
from ...core.wind import Velocity, Wind
from ...geometry.ground import Ground
from ...numerics.image_filters import widen
from ...plume.ownership import find_ownership, steady_join
from ...plume.start import lies_apart, passes_by
from ...transport.motion import Motion
from ..plumes.source_plumes import MaskedFrames, SourcePlume

_SHORTEST = 10  # pixels. A shorter stretch of its own says too little of a source.
_LEAST_UPWIND, _MOST_UPWIND = 0.15, 0.72  # of the rate
_UPWIND_SHARE = 0.25  # the error of what is taken off


@dataclass(frozen=True, eq=False)
class OwnGas:
    plumes: dict[int, Plume]  # by frame
    others: np.ndarray  # gas that is not to be counted
    verdict: Verdict = field(default_factory=Verdict)
    upwind_kg_m: float = 0.0  # in each metre of a plume that passes the source
    upwind_reach_m: float = 0.0
    named_upwind: bool = False
    amid_haze: bool = False


def as_outlined(scene: MaskedFrames, source: SourcePlume) -> OwnGas:
    """The user, a recipe or the map's producer has said which gas is the source's."""
    own = source.in_any_frame(scene.frames.grid.shape)
    return OwnGas(source.by_frame, scene.enhanced & ~widen(own, 1))


def own_gas(
    scene: MaskedFrames,
    source: SourcePlume,
    downwind: Velocity | None,
    motion: Motion | None,
    feedback: Feedback,
) -> OwnGas:
    maps, shape, seen = scene.frames.maps, scene.frames.grid.shape, source.by_frame
    found = {index: find_ownership(maps[index], plume, downwind) for index, plume in seen.items()}
    ground = Ground(scene.frames.grid, source.starts[0])
    join = steady_join(list(found.values()), ground.pixel_size)
    own, others = np.zeros((2, *shape), bool)
    for index, plume in seen.items():
        own[plume.rows, plume.cols] |= found[index].own
        others[plume.rows, plume.cols] |= found[index].foreign & (join < np.inf or len(seen) == 1)
    theirs, nearest, named_upwind = _named_neighbours(scene, source, own, ground)
    others, join = others | theirs, min(join, nearest)
    plumes, reach = {}, 0.0
    for index, plume in seen.items():
        radius = np.hypot(*ground.xy(plume.cols, plume.rows).T)
        kept = found[index].own & (radius <= max(join, _SHORTEST / 2 * ground.pixel_size))
        kept = kept if kept.sum() > 1 else np.ones_like(kept)
        plumes[index] = replace(plume, rows=plume.rows[kept], cols=plume.cols[kept])
        reach = max(reach, radius[found[index].own].max(initial=0))
    hazy = 2 * sum(each.amid_haze for each in found.values()) > len(found)
    pooled = 2 * sum(each.pooled for each in found.values()) > len(found)
    verdict = Verdict.remark("neighbour", hazy) | Verdict.doubt("upwind", pooled and len(seen) == 1)
    verdict |= Verdict.doubt("apart", all(lies_apart(each, ground) for each in seen.values()))
    starts = _apparent_starts(scene.frames, source.starts[0], ground, motion)
    passes = [
        passes_by(maps[n], *(replace(x[n], origin=starts[n]) for x in (seen, plumes))) for n in seen
    ]
    if 2 * sum(passes) > len(passes):
        verdict |= Verdict.doubt("apart")
        feedback.warn(
            tr(
                "No gas shows at the source, and the plume passes by it. If the plume is this "
                "site's, move Source to where it starts."
            )
        )
    if join < 0.8 * reach:
        feedback.note(
            tr(
                "Other gas joins the plume {distance:.0f} m from the source, so the rate is taken "
                "before that.",
                distance=join,
            )
        )
        verdict |= Verdict.remark("neighbour")
        verdict |= Verdict.doubt("neighbour", join < _SHORTEST * ground.pixel_size)
    upwind = (
        float(np.median([each.upwind_load for each in found.values()])) * maps[0].kg_m2_per_unit
    )
    upwind_reach = float(np.median([each.upwind_reach_m for each in found.values()]))
    kept = np.any([plume.mask(shape) for plume in plumes.values()], axis=0)
    return OwnGas(plumes, others & ~kept, verdict, upwind, upwind_reach, named_upwind, hazy)


def _apparent_starts(
    frames: Frames, origin: tuple[float, float], ground: Ground, motion: Motion | None
) -> list[tuple[float, float]]:
    """Where each frame shows the gas above the source, if the middle one looks straight down."""
    if not motion:
        return [origin] * len(frames.maps)
    pixel = tuple(np.clip(np.round(origin[::-1]), 0, np.subtract(frames.grid.shape, 1)).astype(int))
    seconds = np.array([frames.clock(index)[pixel] for index in range(len(frames.maps))], float)
    ahead = (np.median(seconds) - seconds)[:, None]
    back = np.concatenate([motion.field.artefact(index, own) for index, own in enumerate(ahead)])
    return [(col, row) for col, row in origin - back @ np.linalg.inv(ground.jacobian).T]


def _named_neighbours(
    scene: MaskedFrames, source: SourcePlume, own: np.ndarray, ground: Ground
) -> tuple[np.ndarray, float, bool]:
    """Their gas, how far out the first one stands in this plume, and whether one lies upwind."""
    theirs, nearest, upwind = np.zeros_like(own), np.inf, False
    whole = source.in_any_frame(own.shape)
    for other in (each for each in scene.source_plumes if each is not source):
        theirs |= other.in_any_frame(own.shape) & ~whole
        at = scene.frames.grid.window_around(*np.array(other.starts[0])[:, None], margin=1)
        if own[at].any():
            apart = float(np.hypot(*ground.xy(*other.starts[0])))
            nearest = min(nearest, apart - 2 * ground.pixel_size)
        else:
            upwind |= bool(whole[at].any())
    return theirs, nearest, upwind


def less_upwind(estimate: Estimate, gas: OwnGas, wind: Wind, feedback: Feedback) -> Estimate:
    entering = gas.upwind_kg_m * wind.speed * SECONDS_PER_HOUR
    if entering < _LEAST_UPWIND * abs(estimate.rate):
        return estimate
    if entering > _MOST_UPWIND * estimate.rate and not gas.named_upwind:
        feedback.warn(
            tr(
                "The plume runs on for at least {distance:.0f} m upwind, about as strong, so this "
                "point is not its source. The rate is the passing plume's. Move Source to its "
                "start.",
                distance=gas.upwind_reach_m,
            )
        )
        return estimate.judged(Verdict.doubt("upwind"))
    feedback.warn(
        tr(
            "About {rate} reaches the source from upwind, and is taken off. If that gas "
            "is this site's too, move Source to its upwind edge, or draw Plume.",
            rate=rate_text(entering),
        )
    )
    rate = estimate.rate - entering
    budget = {**estimate.budget, "upwind": _UPWIND_SHARE * entering}
    budget["wind"] *= abs(rate / estimate.rate)
    sure = gas.named_upwind and rate > entering / 3
    verdict = (Verdict.remark if sure else Verdict.doubt)("upwind")
    return Estimate(rate, budget, estimate.verdict | verdict)
