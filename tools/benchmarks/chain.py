"""The error in the rate over simulated flights, from raw radiance, all through qgis_process."""

from __future__ import annotations

import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from demo import measure
from headless import run

FLIGHTS = 60  # With 20, the median moves by a third from one draw to the next.


def trial(number: int) -> list[float]:
    rng, folder = np.random.default_rng([2026, number]), Path(f"flight{number}").absolute()
    speed, side = rng.uniform(2, 8), int(rng.uniform(300, 450))
    scenario = {
        "RATE": 150 * speed / 4 * np.exp(rng.uniform(np.log(0.7), np.log(3))),
        "WIND_SPEED": speed,
        "WIND_FROM": rng.uniform(0, 360),
        "FLIGHT_HEADING": rng.uniform(0, 360),
        "PLUME_HEIGHT": rng.uniform(10, 80),
        "TURBULENCE": rng.uniform(0.07, 0.2),
    }
    run(
        "simulate", OUTPUT=folder, WIDTH=side, HEIGHT=side, TIMES="0", SEED=number + 100, **scenario
    )
    try:
        result, truth = measure(folder)
    except SystemExit as refusal:
        print(f"Flight {number}: {str(refusal).strip().splitlines()[-1]}")
        return [np.nan] * 3
    finally:
        shutil.rmtree(folder)
    inside = result["RATE_LOW"] < truth["RATE"] < result["RATE_HIGH"]
    return [result["RATE"] / truth["RATE"] - 1, result["SPEED"] / truth["SPEED"] - 1, inside]


def main() -> None:
    with ThreadPoolExecutor(2) as pool:
        rows = 100 * np.array(list(pool.map(trial, range(FLIGHTS))))
    rate, speed, inside = rows[np.isfinite(rows[:, 0])].T
    print(f"{rate.size} of {FLIGHTS} answered; {inside.mean():.0f} % of intervals hold the rate")
    for name, errors in (("Rate", rate), ("Speed", speed)):
        print(
            f"{name}: median error {np.median(abs(errors)):.1f} %, mean {errors.mean():+.1f} %, "
            f"worst {abs(errors).max():.1f} %"
        )


if __name__ == "__main__":
    main()
