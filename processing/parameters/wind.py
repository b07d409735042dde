"""The parameters that give a wind: typed, or from a file or a service."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...algorithms.core.quantities import DIRECTIONS, METRES, SPEEDS
from ...algorithms.core.text import tr
from ...algorithms.core.wind import DIRECTION_SIGMA, Wind
from ...algorithms.formats.typed_winds import parse_winds
from ..framework.inputs import Choice, FileInput, Inputs, Number, OptionalChoice, Text, advanced
from ..framework.outputs import LayerOutput
from ..framework.run import Run
from .services import client
from .spelt import Measure

if TYPE_CHECKING:
    from ...algorithms.services.weather import Weather
    from ...algorithms.transport.winds.level import Level
    from ...algorithms.workflows.winds.wind_source import WindSource

SPEED = Measure(
    "WIND_SPEED",
    tr("Wind speed (m/s)"),
    tr(
        "Without a height, it is the speed that carries the gas, or the 10 m wind with a "
        "calibration. A wind file serves instead."
    ),
    above=0,
    high=100,
    quantity=SPEEDS,
)
HEIGHT = Measure(
    "WIND_HEIGHT",
    tr("Wind height (m)"),
    tr(
        "Where the wind was measured, such as 10. A flux carries it from there to the plume, and a "
        "calibration to 10 m. A wind file is read at this height, instead of Level."
    ),
    low=0.5,
    high=5000,
    quantity=METRES,
)
SIGMA = Measure(
    "WIND_SIGMA",
    tr("Wind speed uncertainty (m/s)"),
    tr("One standard deviation. By default 30 % of the speed, as is typical of a reanalysis."),
    low=0,
    quantity=SPEEDS,
)
FROM = Measure(
    "WIND_FROM",
    tr("Wind from (degrees)"),
    tr("Clockwise from true north. It replaces a wind file's direction."),
    low=-360,
    high=360,
    quantity=DIRECTIONS,
)
FROM_SIGMA = Number(
    "WIND_FROM_SIGMA",
    tr("Wind direction uncertainty (degrees)"),
    tr("One standard deviation."),
    advanced=True,
    default=DIRECTION_SIGMA,
    low=0,
    high=90,
)
LAYER_WIND_SIGMA = Measure(
    "LAYER_WIND_SIGMA",
    tr("Wind error from the boundary layer (m/s)"),
    tr("What the error of its height does to the mean wind. A wind file gives its own."),
    advanced=True,
    low=0,
    quantity=SPEEDS,
)
FILE = FileInput(
    "WIND_FILE",
    tr("Wind file"),
    tr("ERA5, HRRR or GEOS-FP as downloaded, or a table from an anemometer or a lidar."),
)
SERVICE = OptionalChoice(
    "WIND_SERVICE",
    tr("Wind service"),
    tr(
        "Fetches the wind from the internet, in place of a file. open-meteo is worldwide, and free "
        "for non-commercial use only. hrrr covers the contiguous United States."
    ),
    words=("open-meteo", "hrrr"),
)
SURFACE = FileInput(
    "SURFACE", tr("Surface file"), tr("The single-level file, when the wind file holds levels.")
)
TIME = Text(
    "TIME",
    tr("Time"),
    tr("For the wind file, in ISO 8601. With no zone it is UTC. By default the data's own."),
)
LEVEL = Choice(
    "LEVEL",
    tr("Level"),
    tr("boundary-layer is the mean by mass of air. auto takes that if the file has levels."),
    words=("10m", "boundary-layer", "auto"),
)
LAYER_HEIGHT = Measure(
    "BOUNDARY_LAYER_HEIGHT",
    tr("Boundary-layer height (m)"),
    tr("Above the ground. By default it comes from the wind file."),
    above=0,
    high=8000,
    quantity=METRES,
)
LAYER_METHOD = Choice(
    "BOUNDARY_LAYER_METHOD",
    tr("Boundary-layer height from"),
    tr("parcel lifts the air at the ground until it meets its own potential temperature."),
    advanced=True,
    words=("file", "parcel"),
)
LAYER_SIGMA = Number(
    "BOUNDARY_LAYER_SIGMA",
    tr("Boundary-layer height uncertainty (%)"),
    tr("One standard deviation. It becomes an error of the wind."),
    advanced=True,
    default=20,
    low=0,
    high=90,
)
COLUMN = Text(
    "WIND_FIELD",
    tr("Wind field"),
    tr("In a table, the column of speeds, if its name is not a usual one."),
    advanced=True,
)
STATION = Text(
    "WIND_STATION",
    tr("Wind station"),
    tr("In a table of several stations, the name of the one to use."),
    advanced=True,
)
OTHERS = Text(
    "WINDS",
    tr("Winds to compare"),
    tr("Each gives a rate beside the result, as in: HRRR=3.4; ERA5=2.9; mast=5.7+-0.6"),
)
COMPARISON = LayerOutput(
    "COMPARISON",
    tr("Comparison of winds"),
    tr("The result beside the rate from each wind that is given."),
    optional=True,
)
LAYER = (LAYER_HEIGHT, LAYER_METHOD, LAYER_SIGMA)
_MIXED = replace(LEVEL, default="auto")
#: For a plume near its source, and for one that fills the boundary layer.
NEAR: Inputs = (FILE, SERVICE, *advanced(SURFACE, TIME, LEVEL, *LAYER, COLUMN, STATION))
MIXED: Inputs = (
    SPEED,
    FROM,
    SIGMA,
    FILE,
    SERVICE,
    *advanced(SURFACE, TIME, _MIXED, *LAYER, COLUMN, STATION, FROM_SIGMA, LAYER_WIND_SIGMA, HEIGHT),
)


def others(run: Run) -> list[Wind]:
    return parse_winds(run[OTHERS])


def level(run: Run, choice: Choice = LEVEL) -> Level:
    from ...algorithms.transport.winds.level import Level

    return Level(
        run[choice], None, None, run[LAYER_HEIGHT], run[LAYER_METHOD], run[LAYER_SIGMA] / 100
    )


def service(run: Run, choice: OptionalChoice = SERVICE) -> Weather | None:
    from ...algorithms.services.weather import Weather

    return Weather(run[choice], client(run)) if run[choice] else None


def near_wind(run: Run, choice: Choice = LEVEL) -> WindSource:
    from ...algorithms.workflows.winds.wind_source import WindSource

    typed = WindSource(run[SPEED], run[SIGMA], run[FROM])
    if run[FILE] is None and not run[SERVICE]:
        return typed
    return replace(
        typed,
        file=run[FILE],
        service=service(run),
        surface=run[SURFACE],
        time=run[TIME],
        level=level(run, choice),
        column=run[COLUMN],
        station=run[STATION],
    )


def wind_with_height(run: Run, choice: Choice = LEVEL) -> WindSource:
    """For an algorithm that also has ``HEIGHT``."""
    return replace(near_wind(run, choice), height_m=run[HEIGHT])


def mixed_wind(run: Run) -> WindSource:
    return replace(
        wind_with_height(run, _MIXED), from_sigma=run[FROM_SIGMA], layer_sigma=run[LAYER_WIND_SIGMA]
    )
