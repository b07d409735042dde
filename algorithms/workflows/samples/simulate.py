"""Sample data: simulated frames in a folder, with the truth beside them."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path

from ...core.errors import PlumeFluxError
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.times import format_moment, parse_times
from ...formats.geotiff import About, Label, write_geotiff
from ...simulation.scenario import Scenario
from ...simulation.scene import Simulated
from .truth import layer_truth, source_truths, velocity_truth

_MOST_FRAMES = 20
_LONGEST_S = 3600


def frame_times(text: str) -> tuple[float, ...]:
    times = parse_times(text)
    seconds = [time if isinstance(time, float) else time.timestamp() for time in times]
    rising = all(later > earlier for earlier, later in zip(seconds, seconds[1:]))
    if not (0 < len(seconds) <= _MOST_FRAMES and rising and seconds[-1] - seconds[0] <= _LONGEST_S):
        raise PlumeFluxError(
            tr(
                "Times must rise, number from 1 to {most}, and span at most an hour. For example: "
                "0,15,27.",
                most=_MOST_FRAMES,
            )
        )
    return tuple(second - seconds[0] for second in seconds)


def source_text(scene: Simulated) -> str:
    """The source as a point parameter takes it."""
    return f"{scene.source.x},{scene.source.y} [{scene.source.crs}]"


def write_scene(
    folder: Path,
    scenario: Scenario,
    scene: Simulated,
    provenance: Provenance,
    more_truth: Mapping[str, object],
) -> None:
    (folder / "truth").mkdir()
    frames = scene.frames
    for frame, plume in zip(frames.maps, scene.plume_only):
        for path, values in ((frame.name, frame.values), (f"truth/plume_{frame.name}", plume)):
            bands = [(Label("CH4 enhancement", "ppm m"), values)]
            if frame.pixel_seconds is not None:
                bands.append((Label("time", "s"), frame.pixel_seconds))
            write_geotiff(folder / path, bands, About(frame.grid, provenance, frame.time))
    truth = {
        "rate": scenario.true_rate,
        **velocity_truth(scene.velocity),
        "lon": scene.source.x,
        "lat": scene.source.y,
        "source": source_text(scene),
        "frames": [frame.name for frame in frames.maps],
        **more_truth,
        **layer_truth(scenario, scene),
        "seconds": frames.seconds,
        "times": [format_moment(frame.time) for frame in frames.maps if frame.time],
        "units": {
            "rate": "kg/h",
            "speed": "m/s",
            "wind_from": "degrees",
            "frames": "ppm m",
            "mass": "kg",
            "heights": "m",
        },
        "scenario": asdict(scenario),
        "provenance": provenance.as_dict(),
    }
    points = [
        {
            "type": "Feature",
            "properties": {"name": each["name"], "rate_kg_h": each["rate"]},
            "geometry": {"type": "Point", "coordinates": [each["lon"], each["lat"]]},
        }
        for each in source_truths(scenario, scene)
    ]
    source = {"type": "FeatureCollection", "features": points}
    for name, content in (("truth.json", truth), ("source.geojson", source)):
        (folder / name).write_text(json.dumps(content, indent=1), encoding="utf-8")
