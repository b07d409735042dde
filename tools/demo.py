"""The steps of tools/demo."""

from __future__ import annotations

import json
import sys
from pathlib import Path

from headless import run


def main(folder: Path) -> None:
    run("simulate", OUTPUT=folder)
    truth = json.loads((folder / "truth.json").read_text(encoding="utf-8"))
    frames = [folder / f"methane{number + 1}.tif" for number in range(len(truth["cubes"]))]
    for cube, frame in zip(truth["cubes"], frames):
        run("matchedfilter", INPUT=folder / cube, OUTPUT=frame)
    result = run(
        "quantify",
        FRAMES=frames,
        SOURCE=truth["source"],
        OUTPUT=folder / "plumes.gpkg",
        REPORT=folder / "report.html",
    )
    for label, key, units, digits in (("Rate", "RATE", "kg/h", 1), ("Speed", "SPEED", "m/s", 2)):
        value, low, high = (f"{result[key + end]:.{digits}f}" for end in ("", "_LOW", "_HIGH"))
        true = f"{truth[key.lower()]:.{digits}f}"
        print(f"{label}: {value} {units} (95 %: {low} to {high}); truth: {true} {units}")
    print(f"Frames, plumes and report.html are in {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
