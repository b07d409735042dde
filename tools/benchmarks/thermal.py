"""Detection, false alarms, mass, emissivity, time and memory of the thermal chain."""

from __future__ import annotations

from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from headless import DATA, command, cost, start_up

from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import RasterRef
from plumeflux.algorithms.retrieval.thermal.cube import ThermalCube
from plumeflux.algorithms.workflows.thermal import search as chain
from plumeflux.algorithms.workflows.thermal.steps import Normaliser

# isort: split
import cubes
import thermal

from plumeflux.algorithms.formats.products.opening import open_product

SHAPE, SEEDS = (128, 128), range(100, 106)
PATHS: dict[str, dict[str, Any]] = {
    "low": {},
    "20 km, dry": {"water": "0.5", "share": 1},
    "20 km": {"share": 1},
}


def cube_of(own: Any) -> ThermalCube:
    return ThermalCube(open_product(RasterRef(str(thermal.save(own)))), "auto", Feedback())


def search(own: Any, **options: Any) -> chain.ThermalMap:
    job = chain.ThermalJob(conditions=chain.Conditions(thermal.AIR), **options)
    return chain.find_thermal_plumes(cube_of(own), job, Feedback())


def detection() -> None:
    print("Percent of the plume's core above 99.9 % of the clean pixels: robust / wavelet")
    for sensor, contrast in product(("lwir", "mwir"), (-5, 2, 5, 15)):
        cells = []
        for peak in (100, 300, 1000, 5000):
            plume, hits = thermal.plume(SHAPE, peak, width=(8, 4)), []
            for seed in SEEDS[:4]:
                own = thermal.scene(DATA, sensor, plume, contrast, seed)
                for method in ("robust", "wavelet"):
                    score = search(own, method=method).score
                    level = np.nanquantile(score[plume < 0.001 * peak], 0.999)
                    hits.append(100 * np.mean(score[plume > peak / 2] > level))
            cells.append(f"{np.mean(hits[::2]):.0f} / {np.mean(hits[1::2]):.0f}")
        print(f"| {sensor.upper()} | {contrast} |", " | ".join(cells), "|")


def false_alarms() -> None:
    for sensor, options in (("lwir", {}), ("hytes", {}), ("mwir", {}), ("mwir", {"sun": 30})):
        scenes = [thermal.scene(DATA, sensor, seed=n, shape=(512, 128), **options) for n in SEEDS]
        for asked in (1e-3, 1e-4, 1e-6):
            maps = [search(own, false_alarms=asked) for own in scenes]
            count = sum(np.count_nonzero(each.score > each.threshold) for each in maps)
            due = asked * 512 * 128 * len(maps)
            print(f"{sensor} {options}, {asked:g}: {count} false pixels for {due:.1f}")


def mass_and_emissivity() -> None:
    for name, options in PATHS.items():
        for peak, contrast in ((500, 5), (500, 10), (2000, 5), (2000, -5), (10_000, 10)):
            plume, shares = thermal.plume(SHAPE, peak), []
            for seed in SEEDS:
                own = thermal.scene(DATA, "lwir", plume, contrast, seed, **options)
                amounts = search(own, with_column=True).amounts
                assert amounts is not None
                column = amounts.column
                inside = (plume > peak / 20) & np.isfinite(column)
                shares.append(column[inside].sum() / plume[inside].sum())
            print(f"{name}, {peak} ppm m, {contrast} K:", np.quantile(shares, [0, 0.5, 1]).round(2))
        errors = []
        for seed in SEEDS:
            own = thermal.scene(DATA, seed=seed, **options)
            split = Normaliser.of(cube_of(own), None, 0.98, None).split
            found = split(own.radiance.reshape(-1, 128))[0].reshape(own.radiance.shape)
            errors.append(np.abs(found - own.emissivity)[..., (own.um > 8.3) & (own.um < 12)])
        print("  emissivity's error, median and 90 %:", np.nanquantile(errors, [0.5, 0.9]).round(3))


def speed() -> None:
    base, _ = start_up()
    own = thermal.scene(DATA, "lwir", thermal.plume((4000, 128), 2000), shape=(4000, 128))
    short = thermal.save(own)
    long = cubes.write_envi("long.img", own.radiance[:1], own.um, None, lines=40_000)
    with Path(long).open("wb") as file:
        file.writelines([Path(short).read_bytes()] * 10)
    weighed = {"AIR_TEMPERATURE": thermal.AIR, "COLUMN": "column.tif"}
    for path, options in ((short, weighed), (short, {"METHOD": "wavelet"}), (long, weighed)):
        job = {"INPUT": path, "OUTPUT": "score.tif", "PLUMES": "plumes.gpkg", **options}
        seconds, megabytes = cost(command("plumeflux:thermalplume", job), 2)
        print(
            f"{path.name} {options}: {seconds - base:.1f} s beyond {base:.1f}, {megabytes:.0f} MB"
        )


if __name__ == "__main__":
    for part in (speed, detection, false_alarms, mass_and_emissivity):
        part()
