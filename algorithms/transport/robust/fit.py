"""Refining the first guess into a field."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.feedback import Feedback
from ..gaussian_process import Field
from . import gusts
from .bands import split_into_bands
from .cells import cut_into_cells
from .evidence import Flow, Lattice, frame_pairs, gather
from .search import first_guesses
from .significance import significance
from .stack import Stack, sample

_MOST_ROUNDS = 12
_MOST_PAIR_ROUNDS = 4
_IDLE_SHARE = 0.03  # The finest bands cost the most, and are dropped if they give less than this.
_BEYOND_DOUBT = 7.5  # a significance at which no other guess is tried
_SETTLED = 0.002  # change in the mean velocity, as a share of it


@dataclass(frozen=True, eq=False)
class Fit:
    field: Field
    mean: np.ndarray  # weighted by mass
    covariance: np.ndarray
    gusts: np.ndarray  # (steps, 2)
    clutter_correction: np.ndarray  # how far allowing for the fixed ground has moved the mean
    informed: np.ndarray  # the cells that have a measurement of their own
    finest: int  # the finest band that says anything


class Fitter:
    """Gauss-Newton steps, each of which takes evidence along the last field and fits a new one."""

    def __init__(self, stack: Stack) -> None:
        self.stack, self.cells = stack, cut_into_cells(stack)
        self._bands = split_into_bands(stack)
        self._lattices = [Lattice(stack, self.cells, band) for band in self._bands]
        self._pairs = frame_pairs(len(stack.images))
        self._neighbours = self._pairs[: len(stack.images) - 1]
        # Gives the eddies a size even if nothing moves.
        self._least_speed = 0.05 / float(np.ptp(stack.seconds[:, stack.plume].mean(axis=1)))

    def all_frames(self, fastest: float, feedback: Feedback) -> list[tuple[Fit, float]]:
        """A fit from each promising guess with the significance of its motion, the best first."""
        tried = []
        for guess, part in feedback.each(first_guesses(self.stack, self._bands, fastest)):
            fit = self._from_guess(guess, part)
            tried.append((fit, significance(self._lattices, self._flow(fit), self._neighbours)))
            if tried[-1][1] > _BEYOND_DOUBT:
                break
        return sorted(tried, key=lambda each: -each[1])

    def _from_guess(self, guess: np.ndarray, feedback: Feedback) -> Fit:
        mean = np.average(guess, 0, self.stack.steps)
        start, gust = mean.astype(np.float32), guess - mean
        flow = Flow(lambda at: np.broadcast_to(start, at.shape), gusts.sway(gust, self.stack.steps))
        useful = 0
        for number, _ in feedback.each(range(_MOST_ROUNDS)):
            # Coarse scales go first: fine ones would lock on to the nearest chance likeness.
            coarse_to_fine = len(self._lattices) - 2 - number // 2
            finest = max(coarse_to_fine, useful)
            pairs = self._pairs if number else self._neighbours
            # A stretch that the guess misses says little until the field has bent toward it.
            fit = self._step(flow, mean, gust, finest, pairs, supple=number < 2)
            if number > 1 and coarse_to_fine <= 0:
                if _settled(mean, fit.mean):
                    break
                useful = fit.finest
            flow, mean, gust = self._flow(fit), fit.mean, fit.gusts
        return fit

    def one_pair(self, first: int, joint: Fit, feedback: Feedback) -> Fit:
        none, own = np.zeros_like(joint.gusts), joint.gusts[first]
        flow, mean = self._flow(replace(joint, gusts=none), own), joint.mean + own
        for _ in feedback.each(range(_MOST_PAIR_ROUNDS)):
            fit = self._step(flow, mean, none, joint.finest, [(first, first + 1)])
            if _settled(mean, fit.mean, leeway=5):
                break
            flow, mean = self._flow(fit), fit.mean
        return fit

    def _step(
        self,
        flow: Flow,
        mean: np.ndarray,
        gust: np.ndarray,
        finest: int,
        pairs: Sequence[tuple[int, int]],
        supple: bool = False,
    ) -> Fit:
        centres = self.cells.centres
        evidence, by_band = gather(self._lattices[finest:], flow, pairs)
        # The wider gaps reuse the neighbours' pixels, so they add no independent evidence.
        share = min(len(self._neighbours) / len(pairs), 1)
        information, pull = evidence.information * share, evidence.pull * share
        speed = max(float(np.hypot(*mean)), self._least_speed)
        if len(pairs) > 1:
            spans = gusts.spans(pairs, self.stack.steps)
            change = gusts.correction(
                gust, self.stack.steps, spans, information.sum(axis=1), pull.sum(axis=1), speed
            )
            gust = gust + change
            pull = pull - np.einsum("pcij,pj->pci", information, spans @ change)
        information = information.sum(axis=0)
        pull = pull.sum(axis=0) + np.einsum("cij,cj->ci", information, flow.at(centres))
        field = Field(centres, information, pull, speed, self.stack.extent, supple)
        (mean,), (covariance,) = field.average(centres, self.cells.mass[None])
        total = information.sum(axis=0) + np.eye(2) / speed**2
        return Fit(
            field,
            mean,
            covariance,
            gust,
            np.linalg.solve(total, share * evidence.clutter_pull.sum(axis=(0, 1))),
            np.trace(information, axis1=1, axis2=2) * speed**2 > 4,
            finest + int(np.argmax(np.cumsum(by_band) >= _IDLE_SHARE * by_band.sum())),
        )

    def _flow(self, fit: Fit, added: np.ndarray | float = 0) -> Flow:
        """The field on a coarse lattice, which is much quicker to look up."""
        spacing = max(self.stack.extent / 40, 2)
        shape = [int(side / spacing) + 2 for side in self.stack.plume.shape]
        nodes = np.indices(shape).reshape(2, -1).T * spacing
        table = (fit.field.at(nodes) + added).T.reshape(2, *shape).astype(np.float32)
        return Flow(
            lambda points: np.stack([sample(part, points / spacing) for part in table], 1),
            gusts.sway(fit.gusts, self.stack.steps),
        )


def _settled(before: np.ndarray, after: np.ndarray, leeway: float = 1) -> bool:
    return bool(np.hypot(*after - before) < leeway * _SETTLED * np.hypot(*after))
