"""How often a site's interval holds its true mean, and the time to group 30 000 plumes."""

from __future__ import annotations

import time
from typing import Any

import numpy as np
from headless import run

from plumeflux.algorithms import api

# isort: split
from histories import SHAPES, day, histories, write_rows

HISTORIES, PLUMES = 500, 30_000


def coverage(name: str, seed: int, **options: Any) -> None:
    rows, truths = histories(HISTORIES, seed, **options)
    sites = api.sitetotal(rows).sites
    rate, floor, low, high = (
        np.array([site[field] for site in sites], float)
        for field in ("rate", "rate_floor", "rate_low", "rate_high")
    )
    truth = np.array([truths[site["site"]] for site in sites])
    print(
        f"| {name} | {np.mean((low <= truth) & (truth <= high)):.1%} | {np.mean(truth < low):.1%} "
        f"| {np.mean(truth > high):.1%} | {np.nanmean(rate / truth):.2f} "
        f"| {np.nanmean(floor / truth):.2f} | {np.nanmedian(high / rate):.1f} |"
    )


def speed(sites: int, found: float) -> None:
    rng = np.random.default_rng(0)
    centres = rng.uniform((-120, -40), (120, 60), (sites, 2))
    places = centres[np.arange(PLUMES) % sites] + rng.normal(0, 3e-4, (PLUMES, 2))
    rows = [
        {"lon": lon, "lat": lat, "time": day(int(rng.integers(1000)))}
        | (
            {"detected": 1, "rate": rate, "rate_sigma": 0.3 * rate}
            if rng.random() < found
            else {"detected": 0, "rate_90": rate / 2}
        )
        for (lon, lat), rate in zip(places, rng.lognormal(7, 0.7, PLUMES))
    ]
    path, began = write_rows(rows), time.perf_counter()
    count = run("sitetotal", INPUT=path, OUTPUT=path.with_name(f"{sites}.gpkg"))["COUNT"]
    seconds = time.perf_counter() - began
    print(f"{PLUMES} rows, {found:.0%} plumes, {sites} sites: {count} found in {seconds:.1f} s")


if __name__ == "__main__":
    print("| Histories | Held | Truth below | Truth above | Mean / truth | At zero | High / mean |")
    coverage("All shapes", 1)
    for number, shape in enumerate(SHAPES):
        coverage(shape, 10 + number, shapes=[shape])
    for count in (3, 30, 200):
        coverage(f"{count} overpasses", 20 + count, count=count)
    coverage("A sharp limit", 2, sharp=True)
    coverage("No shared bias", 3, bias=0)
    for sites, found in ((3000, 1), (12_000, 1), (PLUMES, 1), (1000, 0.5)):
        speed(sites, found)
