"""Errors and interval coverage of quantify on simulated plumes, beside the published chain.

Usage: tools/benchmark accuracy [SEED [ONE_IN]], which runs one plume in so many.
The methods were developed on other draws than the default seed's.
It calls the workflow behind ``quantify`` directly, to save QGIS's start-up.
"""

from __future__ import annotations

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Each core has a plume of its own.

import sys
from dataclasses import replace
from multiprocessing import Pool

import numpy as np
from scenes import puff_frames

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import FrameRefs
from plumeflux.algorithms.core.wind import Velocity
from plumeflux.algorithms.geometry.source import locate
from plumeflux.algorithms.simulation.scenario import Scenario
from plumeflux.algorithms.simulation.scene import Simulated, simulate
from plumeflux.algorithms.workflows.plumes.tracking import Tracking
from plumeflux.algorithms.workflows.rates.quantify import quantify_frames
from plumeflux.algorithms.workflows.rates.quantify_job import QuantifyJob

CONDITIONS = {
    "Casa Grande noise": 120,
    "the same, on an independent puff model": 30,
    "faint: 0.2 to 0.5 of Casa Grande": 24,
    "clutter 3 times as strong": 24,
    "shifts of 0.25 to 1 pixel": 24,
    "shifts of 60 to 100 pixels": 20,
    "pushbroom at 100 m/s, 1.5 pixels misregistered": 20,
}


def draw(condition: str, rng: np.random.Generator) -> Scenario:
    speed, pixel = rng.uniform(2, 8), float(np.exp(rng.uniform(0, np.log(30))))
    if "pushbroom" in condition:
        pixel = rng.uniform(1, 3)
    steps = np.minimum(rng.uniform(8, 18, rng.integers(1, 5)), 100 * pixel / speed)
    # Strength is the column, against that of the Casa Grande plume at the same pixel distance.
    strength = float(np.exp(rng.uniform(np.log(0.5), np.log(3))))
    side = int(rng.uniform(300, 550) if pixel < 8 else rng.uniform(150, 350))
    if "faint" in condition:
        strength = rng.uniform(0.2, 0.5)
    elif "0.25 to 1" in condition:
        steps = rng.uniform(0.25, 1, steps.size) * pixel / speed
    elif "60 to 100" in condition:
        steps, side = rng.uniform(60, 100, min(steps.size, 2)) * pixel / speed, 550
    return Scenario(
        rate_kg_h=150 * strength * speed / 4 * pixel / 2.5,
        wind_speed=speed,
        wind_from_deg=rng.uniform(0, 360),
        turbulence=rng.uniform(0.07, 0.2),
        times=(0.0, *np.cumsum(steps + 8 * ("pushbroom" in condition)).tolist()),
        pixel_m=pixel,
        shape=(side, side),
        clutter_ppm_m=Scenario.clutter_ppm_m * (3 if "clutter" in condition else 1),
        smear=bool(rng.integers(2)),
        scan_speed=100 if "pushbroom" in condition else None,
        misregistration_px=1.5 if "pushbroom" in condition else 0,
        seed=int(rng.integers(2**31)),
    )


def with_puffs(scenario: Scenario) -> Simulated:
    """The tests' closed-form puffs, over the simulator's noise and clutter."""
    scene = simulate(replace(scenario, rate_kg_h=0), Feedback())
    velocity = Velocity.toward(scenario.wind_from_deg + 180, scenario.wind_speed)
    puffs = puff_frames(
        scenario.shape,
        locate(scene.source, scene.frames.grid, ""),
        (velocity.east, velocity.north),
        scenario.times,
        scenario.rate_kg_h,
        scenario.pixel_m,
        scenario.seed,
        spread=0.05 * np.sqrt(scenario.pixel_m),
    )
    maps = [
        replace(frame, values=(frame.values + puff).astype(np.float32))
        for frame, puff in zip(scene.frames.maps, puffs)
    ]
    return replace(scene, frames=replace(scene.frames, maps=tuple(maps)), velocity=velocity)


def trial(case: tuple[str, int, int]) -> list[list[float]]:
    """For each tracker: speed error, its coverage, rate error, its coverage, and IME's error."""
    condition, seed, number = case
    scenario = draw(
        condition, np.random.default_rng([seed, list(CONDITIONS).index(condition), number])
    )
    scene = with_puffs(scenario) if "puff" in condition else simulate(scenario, Feedback())
    speed, rate = scene.velocity.speed, scenario.rate_kg_h
    rows = []
    for method in ("robust", "lucas-kanade"):
        job = QuantifyJob(FrameRefs([]), [scene.source], tracking=Tracking(method))
        try:
            (source,) = quantify_frames(scene.frames, job, Feedback()).sources
        except PlumeFluxError:
            rows.append([np.nan] * 5)
            continue
        (low, high), estimate = source.motion.mean.interval, source.estimate
        rows.append(
            [
                source.wind.speed / speed - 1,
                low < speed < high,
                estimate.rate / rate - 1,
                estimate.low < rate < estimate.high,
                source.ime.rate / rate - 1,
            ]
        )
    return rows


def main(seed: int = 2026, one_in: int = 1) -> None:
    print(
        "| Condition | Tracker | Answered | Speed | Rate | Rate by IME |\n|---|---|---|---|---|---|"
    )
    with Pool() as pool:
        for condition, full in CONDITIONS.items():
            count = full // one_in
            results = np.array(pool.map(trial, [(condition, seed, n) for n in range(count)], 1))
            for method, rows in zip(("robust", "published"), results.swapaxes(0, 1)):
                rows = 100 * rows[np.isfinite(rows[:, 0])]
                cells = [
                    f"{np.median(abs(rows[:, i])):.1f}, {rows[:, i].mean():+.1f}"
                    + (f", {rows[:, i + 1].mean():.0f}" if i < 4 else "")
                    if len(rows)
                    else ""
                    for i in (0, 2, 4)
                ]
                label = condition if method == "robust" else ""
                print(
                    "|",
                    " | ".join([label, method, f"{len(rows)} of {count}", *cells]),
                    "|",
                    flush=True,
                )
    print(
        "\nEach cell, in %: median absolute error, mean error, 95 % intervals that hold the truth."
    )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
