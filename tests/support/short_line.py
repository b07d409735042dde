"""The smallest flight line that Split views takes, for tests of folder outputs."""

from pathlib import Path

import flying
import numpy as np
from running import run


def short_line(name):
    seconds = np.arange(0, 40, 0.4)
    pitch = -15 * np.sin(np.pi * ((seconds - 20) / 9).clip(-0.5, 0.5))
    rows = flying.flight(seconds, (-111.0, 33.0, 5400.0), 90, 100, sway=0, pitch=pitch)
    raw = flying.write_raw(name, np.random.default_rng(0).normal(size=(len(rows), 12)))
    camera = {"NAVIGATION": flying.write_navigation("nav.csv", rows), "FIELD_OF_VIEW": 10}
    location = run("geolocate", INPUT=raw, **camera, GROUND_HEIGHT=400, OUTPUT=Path("location.tif"))
    return {"INPUT": str(raw), "LOCATION": location["OUTPUT"], "LEAST_REVERSAL": 300}
