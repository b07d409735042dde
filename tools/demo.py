"""The steps of tools/demo."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Any

from headless import run


def measure(folder: Path) -> tuple[dict[str, Any], dict[str, float]]:
    """From the raw radiance of a simulated flight to the outputs of quantify, and the truth."""
    truth = json.loads((folder / "truth.json").read_text(encoding="utf-8"))
    flight, raw, location = truth["flight"], folder / "methane.tif", folder / "location.tif"
    run("matchedfilter", INPUT=folder / flight["radiance"], OUTPUT=raw)
    run(
        "geolocate",
        INPUT=raw,
        NAVIGATION=folder / flight["navigation"],
        FIELD_OF_VIEW=flight["field_of_view"],
        DEM=folder / flight["dem"],
        OUTPUT=location,
    )
    height = flight["plume_height"]
    views = run(
        "splitviews", INPUT=raw, LOCATION=location, PLUME_HEIGHT=height, OUTPUT=folder / "views"
    )
    result = run(
        "quantify",
        FRAMES=views["FRAMES"],
        SOURCE=truth["source"],
        OUTPUT=folder / "plumes.gpkg",
        REPORT=folder / "report.html",
    )
    return result, {"RATE": truth["rate"], "SPEED": flight["speed"]}


def main(folder: Path) -> None:
    run("simulate", OUTPUT=folder)
    result, truth = measure(folder)
    for label, key, units, digits in (("Rate", "RATE", "kg/h", 1), ("Speed", "SPEED", "m/s", 2)):
        value, low, high = (f"{result[key + end]:.{digits}f}" for end in ("", "_LOW", "_HIGH"))
        true = f"{truth[key]:.{digits}f}"
        print(f"{label}: {value} {units} (95 %: {low} to {high}); truth: {true} {units}")
    print(f"The flight, its views and report.html are in {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
