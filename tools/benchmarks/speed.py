"""Time and memory of the frame algorithms inside qgis_process, beside QGIS's own start-up."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path

from headless import command, cost, run, start_up


def switch_plugin(action: str) -> None:
    arguments = [os.environ["QGIS_PROCESS"], "plugins", action, "plumeflux"]
    subprocess.run(arguments, check=True, capture_output=True)


def main() -> None:
    # Taking turns, since the machine's speed drifts by more than the difference.
    runs: dict[str, list[tuple[float, float]]] = {"disable": [], "enable": []}
    for action in [*runs] * 3:
        switch_plugin(action)
        runs[action].append(start_up())
    (bare, _), (base, base_mb) = map(min, runs.values())
    print(f"QGIS start-up {bare:.2f} s, {base_mb:.0f} MB; the provider adds {base - bare:.2f} s")
    for side, pixel in ((1000, 2.5), (3163, 0.79)):
        folder = Path(f"scene{side}").absolute()
        scene = run(
            "simulate",
            OUTPUT=folder,
            WIDTH=side,
            HEIGHT=side,
            PIXEL_SIZE=pixel,
            WIND_FROM=220,
            RADIANCE="none",
        )
        job = {
            "FRAMES": sorted(folder.glob("*.tif")),
            "SOURCE": scene["SOURCE"],
            "OUTPUT": "o.gpkg",
        }
        for algorithm, method in (
            ("quantify", "robust"),
            ("quantify", "lucas-kanade"),
            ("plumevelocity", "robust"),
        ):
            seconds, megabytes = cost(command(f"plumeflux:{algorithm}", job | {"METHOD": method}))
            print(
                f"3 x {side} x {side}, {algorithm}, {method}: {seconds - base:.2f} s beyond "
                f"start-up, {megabytes:.0f} MB in all"
            )


if __name__ == "__main__":
    main()
