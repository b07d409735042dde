"""The parameters that put a simulated plume in a boundary layer."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...algorithms.core.text import tr
from ..framework.inputs import Choice, FileInput, Inputs, Number, Text, advanced
from ..framework.run import Run
from ..parameters import wind

if TYPE_CHECKING:
    from ...algorithms.simulation.scenario import Scenario

WEATHER = Choice(
    "WEATHER",
    tr("Weather"),
    tr(
        "planar has eddies and no height. The others are three-dimensional, and Wind speed is "
        "theirs at 10 m. eddies and gusts have the same wind at every height. calm has 0.3 m/s, "
        "whatever Wind speed says."
    ),
    words=("planar", "eddies", "gusts", "shear", "convection", "calm"),
)
RECORD = FileInput(
    "WIND_FILE",
    tr("Wind file"),
    tr(
        "A table from an anemometer or a lidar. It replaces the wind's speed and gusts, and its "
        "direction if it has one. Not for planar weather."
    ),
)
TIME = Text(
    "TIME", tr("Time"), tr("Of the first frame in the wind file. By default the file's middle.")
)
SOURCE_HEIGHT = Number(
    "SOURCE_HEIGHT",
    tr("Source height (m)"),
    tr("Above the ground. Not for planar weather."),
    default=7,
    low=0,
    high=1000,
)
SOURCE_RADIUS = Number(
    "SOURCE_RADIUS",
    tr("Source radius (m)"),
    tr("Above 0, the source is a disc that emits evenly. Not for planar weather."),
    default=0,
    low=0,
)
OTHER_SOURCES = Text(
    "OTHER_SOURCES",
    tr("Other sources"),
    tr(
        "Metres east and north of the main one and kg/h, then a radius and a height if wanted, as "
        "in: 200,-50,100; -150,0,300,40. Not for planar weather."
    ),
)
RATE_CHANGES = Text(
    "RATE_CHANGES",
    tr("Changes of rate"),
    tr(
        "Seconds after the first frame, each with a multiple of the main source's rate, as in: "
        "-60=1; -50=2.5. Straight lines join them. Not for planar weather."
    ),
)
ROUGHNESS = Number(
    "ROUGHNESS",
    tr("Roughness length (m)"),
    tr("About 0.0002 for water, 0.05 for open country and 1 for a town. Not for planar weather."),
    default=0.05,
    low=0.0001,
    high=2,
)
LAYER_HEIGHT = Number(
    "BOUNDARY_LAYER_HEIGHT",
    tr("Boundary-layer height (m)"),
    tr("Above the ground. Not for planar weather."),
    default=800,
    low=100,
    high=5000,
)
ADVANCED: Inputs = (
    *advanced(SOURCE_HEIGHT, SOURCE_RADIUS, OTHER_SOURCES, RATE_CHANGES),
    *advanced(RECORD, TIME, wind.COLUMN, ROUGHNESS, LAYER_HEIGHT),
)


def in_weather(scenario: Scenario, run: Run) -> Scenario:
    from ...algorithms.workflows.samples.inputs import other_sources, rate_changes, wind_record

    path, span = run[RECORD], scenario.times[-1]
    return replace(
        scenario,
        weather=run[WEATHER],
        record=wind_record(path, run[wind.COLUMN], run[TIME], span, run.feedback) if path else None,
        source_height_m=run[SOURCE_HEIGHT],
        source_radius_m=run[SOURCE_RADIUS],
        rate_changes=rate_changes(run[RATE_CHANGES]),
        others=other_sources(run[OTHER_SOURCES], run[SOURCE_HEIGHT]),
        roughness_m=run[ROUGHNESS],
        layer_height_m=run[LAYER_HEIGHT],
    )
