"""quantify in each kind of weather, on the tests' particle model and on our own simulator.

Usage: tools/benchmark weather [PLUMES [FIRST_SEED]]. The methods were developed on seeds under
100. The gusts are those measured at Casa Grande, so this needs the test data.
"""

from __future__ import annotations

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Each core has a plume of its own.

import sys
from dataclasses import replace
from multiprocessing import Pool
from pathlib import Path

import numpy as np
import particles
from pyproj import CRS
from scenes import EAST, KG_M2_PER_PPM_M, NORTH, at

from plumeflux.algorithms.core.column import ColumnMap, Frames
from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.estimate import Estimate
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.grid import Grid
from plumeflux.algorithms.core.user_input import FrameRefs, Place
from plumeflux.algorithms.simulation.scenario import Scenario
from plumeflux.algorithms.simulation.scene import simulate
from plumeflux.algorithms.workflows.rates.quantify import quantify_frames
from plumeflux.algorithms.workflows.rates.quantify_job import QuantifyJob
from plumeflux.algorithms.workflows.winds.wind_source import WindSource

RATE = 150.0
Scene = tuple[Frames, Place, float]  # with the gas's true speed


def from_particles(kind: str, seed: int) -> Scene:
    gusts = particles.casa_grande_gusts(Path(os.environ["PLUMEFLUX_TEST_DATA"]))
    own = particles.plume(kind, seed, gusts, RATE)
    transform = (EAST, own.pixel, 0, NORTH, 0, -own.pixel)
    grid = Grid(own.frames[0].shape, transform, CRS(32633).to_wkt())
    maps = [ColumnMap(x.astype("f4"), grid, "frame", "ppm m", KG_M2_PER_PPM_M) for x in own.frames]
    return Frames(tuple(maps), own.times), Place(*at(*own.source, own.pixel)), own.speed


def from_simulator(kind: str, seed: int) -> Scene:
    rng = np.random.default_rng(seed)
    scenario = Scenario(RATE, rng.uniform(2.5, 5), rng.uniform(0, 360), pixel_m=5, seed=seed)
    own = simulate(replace(scenario, shape=(135, 135), weather=kind, smear=False), Feedback())
    return own.frames, own.source, own.velocity.speed


MODELS = {"Particles": from_particles, "Simulator": from_simulator}


def _judged(estimate: Estimate) -> list[float]:
    holds = estimate.low < RATE < estimate.high
    share = estimate.sigma / abs(estimate.rate)
    return [estimate.rate / RATE - 1, share, holds, estimate.verdict.good]


def trial(case: tuple[str, str, int]) -> np.ndarray:
    """Rows of error, stated sigma, whether it holds, and good: frames, one frame, and speed."""
    frames, source, speed = MODELS[case[0]](*case[1:])
    job, rows = QuantifyJob(FrameRefs([]), [source]), np.full((4, 4), np.nan)
    try:
        one = Frames(frames.maps[:1], (0.0,))
        rows[1] = _judged(
            quantify_frames(one, replace(job, wind=WindSource(speed, 0.0)), Feedback()).estimate
        )
        (found,) = quantify_frames(frames, job, Feedback()).sources
    except PlumeFluxError:
        return rows
    rows[0], rows[2, 0] = _judged(found.estimate), found.wind.speed / speed - 1
    if found.sections:
        rows[3] = _judged(found.sections.estimate)
    return rows


def _cells(rows: np.ndarray) -> str:
    rows = 100 * rows[np.isfinite(rows[:, 0])]
    good = rows[rows[:, 3] > 0]
    error, sigma = np.median(abs(rows[:, :2]), axis=0)
    return f"{error:.1f} | {sigma:.0f} | {len(good)} | {good[:, 2].mean():.0f}"


def main(count: int = 40, first: int = 1000) -> None:
    stated = "Sigma | `good` | Hold"
    print(f"| Model | Weather | Speed | Flux | Budget | {stated} | One frame | {stated} |")
    print("|---" * 12 + "|")
    with Pool() as pool:
        for model in MODELS:
            for kind in particles.KINDS:
                cases = [(model, kind, first + number) for number in range(count)]
                frames, one, speed, flux = np.swapaxes(pool.map(trial, cases, 1), 0, 1)
                errors = [f"{100 * np.nanmedian(abs(each[:, 0])):.1f}" for each in (speed, flux)]
                row = " | ".join([model, kind, *errors, _cells(frames), _cells(one)])
                print(f"| {row} |", flush=True)
    print(
        f"\nMedian absolute errors and median stated sigmas in %, how many of {count} plumes are "
        "good, and the % of those whose interval holds the truth."
    )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
