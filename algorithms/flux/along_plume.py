"""What the flux against distance tells: where the gas ends, steps up, or has gathered in a puff."""

from __future__ import annotations

import numpy as np

FEWEST_ARCS = 3
_ENDED = 0.3  # of the flux nearer the source
_STEP, _STEP_IN_FRAMES = 1.8, 1.5
_STAYS = 1.35  # of the flux before a step, which five in six of the arcs after it pass
_PUFF = 3.5  # times the usual flux


def end_of_gas(rates: np.ndarray) -> int | None:
    """How many arcs to keep. An outline can run on over clutter, whose arcs carry next to none."""
    level = rates[: max(rates.size // 2, FEWEST_ARCS)].mean()
    end = int(np.argmax(np.cumsum(rates - level / 2))) + 1
    kept = round(0.9 * end)  # The end itself is ragged.
    if kept < FEWEST_ARCS or end > rates.size - 2 or rates[end:].mean() > _ENDED * level:
        return None
    return kept


def step_up(rates: np.ndarray, drift: np.ndarray) -> int | None:
    """The arc from which the flux stays much higher, in every frame of (frames, arcs).

    A gust's bunch moves on between frames, by ``drift`` arcs from the first to the last. Another
    source in the plume's path does not.
    """
    count, best, found = rates.shape[1], 0.0, None
    least = _STEP if len(rates) == 1 else _STEP_IN_FRAMES
    for arc in range(FEWEST_ARCS + 1, count - FEWEST_ARCS - 1):
        before, after = rates[:, : arc - 1], rates[:, arc + 1 :]
        if before.mean(axis=1).min() <= 0:
            continue
        near = after[:, :3].mean(axis=1) / np.maximum(
            before[:, -3:].mean(axis=1), before.mean(axis=1)
        )
        if not near.min() > max(best, least / 1.1):
            continue
        whole = np.median(after, axis=1) / before.mean(axis=1)
        low = np.percentile(after.mean(axis=0), 100 / 6) / before.mean()
        if low > _STAYS and whole.min() > least:
            best, found = near.min(), arc - 1
    if found is not None and len(rates) > 1 and _moves_on(rates[:, found - 2 :], drift[found]):
        return None
    return found


def _moves_on(rates: np.ndarray, drift: float) -> bool:
    """Whether the rise lies farther out in the last frame than in the first."""
    near = rates[:, : 8 + round(drift)]
    halfway = (near[:, :2].mean() + near.max(axis=1).min()) / 2
    first, last = (near[[0, -1]] / halfway).clip(0.5, 1).sum(axis=1) * 2
    return bool(first - last > max(drift / 3, 0.5))


def in_a_puff(rates: np.ndarray, noise: np.ndarray) -> np.ndarray:
    """Arcs through gas that has gathered in a calm or a turn of the wind."""
    usual = np.median(rates)
    return (rates > _PUFF * usual) & (rates > usual + 4 * noise) & (usual > 0)
