"""False plumes in real scenes, the detection curve in them, and the detection limit's honesty.

Usage: tools/benchmark detection [PART...], of false, curve, sentinel, tropomi and limit. All but
the last use only released names, so an earlier release can be measured by the same script.
"""

from __future__ import annotations

import csv
import sys
import time
from collections import Counter
from typing import Any

import numpy as np
from headless import DATA
from real_ground import aviris_map, aviris_scenes, random_plume, sentinel_map, verdict
from reference import start_plugin
from running import attempt, run
from scenes import dot, gaussian_plume, layer, noise, point, puff_frames, read_band, write


def false() -> None:
    for header in aviris_scenes(DATA):
        found = attempt("plumemask", INPUT=aviris_map(DATA, header)[0])
        rows = found.rows() if found.ok else []
        print(f"{header.stem}:", *map(_verdict_of, rows))


def _verdict_of(row: Any) -> str:
    return row["verdict"] if "verdict" in row.fields().names() else "good"


def curve() -> None:
    for peak in (3000, 6000, 10_000, 15_000):
        rng, seen = np.random.default_rng(peak), Counter[object]()
        for header in aviris_scenes(DATA):
            for kind in range(12 if peak == 15_000 else 6):
                path, source = aviris_map(DATA, header, peak, rng, kind)
                seen[verdict("plumemask", INPUT=path, SOURCE=source)] += 1
        print(f"Peak {peak} ppm m: {dict(seen)}")


def sentinel() -> None:
    rng = np.random.default_rng(0)
    for references in (0, 1, 2):
        clean, plumes = Counter[object](), Counter[object]()
        for date in (2, 3, 4):
            others = [each for each in (2, 3, 4) if each != date][:references]
            path = sentinel_map(DATA, date, others)
            clicks = layer("clicks.geojson", [dot(*at, 20) for at in rng.uniform(3, 97, (100, 2))])
            found = attempt("plumemask", INPUT=path, SOURCES=clicks)
            clean.update(map(_verdict_of, found.rows() if found.ok else []))
            for kind in range(6):
                plume, source = random_plume((101, 100), 10, rng, kind)
                path = sentinel_map(DATA, date, others, plume)
                plumes[verdict("plumemask", INPUT=path, SOURCE=point(*source, 20))] += 1
        print(f"{references} references: clean {dict(clean)}, 10 mol/m2 {dict(plumes)}")


def tropomi() -> None:
    folder = DATA / "plumes" / "tropomi"
    for row in csv.DictReader((folder / "published.csv").read_text().splitlines()):
        found = attempt(
            "quantify",
            FRAMES=[folder / f"{row['id']}.tif"],
            SOURCE=f"{row['lon']},{row['lat']} [EPSG:4326]",
            WIND_SPEED=row["u10"],
            WIND_FROM=row["wind_from"],
        )
        ours = (
            f"{found['RATE'] / 1000:.0f} t/h {found.get('FLAGS', '')}" if found.ok else found.error
        )
        print(f"{row['id']}: published {row['rate_t_h']} t/h, ours {ours}")


def limit() -> None:
    rng, shape, source = np.random.default_rng(1), (160, 160), (80, 80)
    grounds = [noise(shape, 100, seed, blur) for seed in (1, 2, 3) for blur in (0, 1.5)]
    grounds += [read_band(aviris_map(DATA, each)[0]) for each in aviris_scenes(DATA)[-3:]]
    for ground in grounds:
        shape, source = ground.shape, (ground.shape[1] // 2, ground.shape[0] // 2)
        place, start = {"SOURCE": point(*source)}, time.perf_counter()
        found = run("detectionlimit", INPUT=write("ground.tif", ground), WIND_SPEED=3, **place)
        seconds, hits = time.perf_counter() - start, np.zeros(2)
        for number in range(50):
            rate, angle = found["RATE_90"], rng.uniform(0, 2 * np.pi)
            velocity = 3 * np.sin(angle), 3 * np.cos(angle)
            plume = (
                puff_frames(shape, source, velocity, [0], rate, 10, number)[0]
                if number % 2
                else gaussian_plume(shape, source, rate, 3, np.degrees(angle))
            )
            hits[number % 2] += attempt(
                "plumemask", INPUT=write("a.tif", ground + plume), **place
            ).ok
        quick = attempt("plumemask", INPUT="ground.tif", **place).error.partition("A source of")[2]
        print(
            f"RATE_50 {found['RATE_50']:.0f}, RATE_90 {rate:.0f} kg/h in {seconds:.1f} s. Found: "
            f"{4 * hits[0]:.0f} % if steady, {4 * hits[1]:.0f} % of puffs. Quick:{quick[:22]}"
        )


if __name__ == "__main__":
    application = start_plugin()
    for part in (false, curve, sentinel, tropomi, limit):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            part()
    application[1].unload()
