"""Parameters of the algorithms that put raw pixels on the ground."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...algorithms.core.text import tr
from ...algorithms.core.user_input import Surface
from ..framework.inputs import Choice, FileInput, Number, OptionalNumber, Text, warn_of_both
from ..framework.layers import CrsInput
from ..framework.rasters import OptionalRaster, ProductInput
from ..framework.run import Run

if TYPE_CHECKING:
    from pathlib import Path

    from ...algorithms.workflows.geometry.geolocate import Timing
    from ...algorithms.workflows.geometry.orthorectify import Mapping

RAW = ProductInput(
    "INPUT", tr("Raw image"), tr("A cube or a result, in the sensor's own lines and samples.")
)
NAVIGATION = FileInput(
    "NAVIGATION",
    tr("Navigation"),
    tr("A table of time, lat, lon, altitude, roll, pitch and heading; or SBET; or ICARTT."),
)
_LINE_TIMES = FileInput(
    "LINE_TIMES",
    tr("Line times"),
    tr("A table with the time of each line. Without one, the navigation has a row for each line."),
)
_START_TIME = Text(
    "START_TIME",
    tr("Start time"),
    tr("Of the first line, in seconds or ISO 8601. With Line rate, it replaces Line times."),
    advanced=True,
)
_LINE_RATE = OptionalNumber(
    "LINE_RATE", tr("Line rate (Hz)"), tr("Goes with Start time."), advanced=True, above=0
)
_CLOCK_OFFSET = Number(
    "CLOCK_OFFSET",
    tr("Clock offset (s)"),
    tr("Added to the lines' times, to get the navigation's."),
    advanced=True,
    default=0,
)
TIMING = (_LINE_TIMES, _START_TIME, _LINE_RATE, _CLOCK_OFFSET)


def optional_timing(run: Run) -> Timing | None:
    if navigation := run[NAVIGATION]:
        return timing(run, navigation)
    for each in TIMING:
        if run[each] not in (None, "", 0):
            run.feedback.warn(tr("Without NAVIGATION, {name} is not used.", name=each.name))
    return None


def timing(run: Run, navigation: Path) -> Timing:
    from ...algorithms.workflows.geometry.geolocate import Timing

    warn_of_both(run, _LINE_TIMES, _START_TIME)
    return Timing(
        navigation, run[_LINE_TIMES], run[_START_TIME], run[_LINE_RATE], run[_CLOCK_OFFSET]
    )


_DEM = OptionalRaster("DEM", tr("DEM"), tr("The ground's height in metres, in any CRS."))
_GROUND_HEIGHT = OptionalNumber(
    "GROUND_HEIGHT",
    tr("Ground height (m)"),
    tr("Above sea level, for flat ground without a DEM."),
    low=-500,
    high=9000,
)
_GEOID_OFFSET = Number(
    "GEOID_OFFSET",
    tr("Geoid offset (m)"),
    tr(
        "Added to the ground's heights. If the platform's are above the ellipsoid, as in SBET and "
        "RPCs, give the geoid's height above the ellipsoid."
    ),
    advanced=True,
    default=0,
    low=-200,
    high=200,
)
SURFACE = (_DEM, _GROUND_HEIGHT, _GEOID_OFFSET)


def surface(run: Run) -> Surface:
    return Surface(run[_DEM], run[_GROUND_HEIGHT], run[_GEOID_OFFSET])


_CRS = CrsInput("CRS", tr("CRS"), tr("By default the UTM zone of the scene."))
_PIXEL_SIZE = OptionalNumber(
    "PIXEL_SIZE",
    tr("Pixel size (m)"),
    tr("By default about the sensor's own. In a geographic CRS, a value below 0.01 is degrees."),
    above=0,
)
_RESAMPLING = Choice(
    "RESAMPLING",
    tr("Resampling"),
    tr(
        "conservative weighs each pixel by the area that it shares with a cell, and keeps the mass."
    ),
    words=("nearest", "bilinear", "conservative"),
    default="conservative",
)
_UNCERTAINTY = OptionalRaster(
    "UNCERTAINTY",
    tr("Uncertainty"),
    tr("The raw image's standard deviation. It is propagated, and added as a band."),
    advanced=True,
)
MAPPING = (_CRS, _PIXEL_SIZE, _RESAMPLING, _UNCERTAINTY)


def mapping(run: Run) -> Mapping:
    from ...algorithms.workflows.geometry.orthorectify import Mapping

    return Mapping(run[_CRS], run[_PIXEL_SIZE], run[_RESAMPLING], run[_UNCERTAINTY])
