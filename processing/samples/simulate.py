"""plumeflux:simulate"""

from __future__ import annotations

from pathlib import Path

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Choice, Flag, Integer, Number, OptionalNumber, Text
from ..framework.outputs import FolderOutput, NumberOutput, TextOutput
from ..framework.run import Run
from ..parameters import common
from . import weather

_MOST_FLOWN_PIXELS = 1_000_000

SCENE = Choice(
    "SCENE",
    tr("Scene"),
    tr(
        "madrid is four legs of an imager and a lidar, and takes only the rate, the wind and the "
        "seed. lwir and mwir add a thermal cube for each frame."
    ),
    words=("casa-grande", "madrid", "lwir", "mwir"),
)
EMISSION_RATE = OptionalNumber(
    "RATE",
    tr("Emission rate (kg/h)"),
    tr("0 gives a clean scene. By default 150, or 12 000 for madrid."),
    low=0,
)
WIND_SPEED = Number(
    "WIND_SPEED",
    tr("Wind speed (m/s)"),
    tr("The long-run mean. Gusts make the plume's own mean differ a little; the truth has that."),
    default=4,
    low=0.5,
    high=30,
)
WIND_FROM = Number(
    "WIND_FROM",
    tr("Wind from (degrees)"),
    tr("Clockwise from true north."),
    default=185,
    low=-360,
    high=360,
)
TIMES = Text("TIMES", tr("Times"), tr("Of the frames, in seconds."), default="0,15,27")
PIXEL_SIZE = Number(
    "PIXEL_SIZE", tr("Pixel size (m)"), tr("Pixels are square."), default=2.5, low=0.1, high=100
)
WIDTH = Integer("WIDTH", tr("Width"), tr("In pixels."), default=345, low=32, high=5000)
HEIGHT = Integer("HEIGHT", tr("Height"), tr("In pixels."), default=656, low=32, high=5000)
NOISE = Number(
    "NOISE",
    tr("Noise (ppm m)"),
    tr("Standard deviation of a pixel, new in every frame."),
    default=55,
    low=0,
)
CLUTTER = Number(
    "CLUTTER",
    tr("Ground clutter (ppm m)"),
    tr("Standard deviation of the false signal from the ground, the same in every frame."),
    default=22,
    low=0,
)
RADIANCE = Choice(
    "RADIANCE",
    tr("Radiance"),
    tr(
        "flight is one raw, pitching flight line with its navigation and DEM. frames is a mapped "
        "cube for each frame. Either takes up to 1 kB for each pixel of the scene."
    ),
    words=("flight", "frames", "none"),
)
FLIGHT_HEADING = Number(
    "FLIGHT_HEADING",
    tr("Flight heading (degrees)"),
    tr("Clockwise from true north."),
    advanced=True,
    default=270,
    low=-360,
    high=360,
)
PLUME_HEIGHT = Number(
    "PLUME_HEIGHT",
    tr("Plume height (m)"),
    tr("Above the ground. It gives the flight line its parallax."),
    advanced=True,
    default=40,
    low=0,
    high=1000,
)
TURBULENCE = Number(
    "TURBULENCE",
    tr("Turbulence"),
    tr("The eddies' standard deviation over the wind speed, in planar weather."),
    advanced=True,
    default=0.11,
    low=0.01,
    high=0.4,
)
SMEAR = Flag(
    "SMEAR",
    tr("Smear every second frame"),
    tr("As when the aircraft pitches quickly and samples the ground coarsely."),
    advanced=True,
    default=True,
)
SCAN_SPEED = OptionalNumber(
    "SCAN_SPEED",
    tr("Scan speed (m/s)"),
    tr("A pushbroom sweeps south, then north, and so on. By default each frame is a snapshot."),
    advanced=True,
    low=40,
)
MISREGISTRATION = Number(
    "MISREGISTRATION",
    tr("Misregistration (pixels)"),
    tr("Standard deviation of each later frame's offset from the first."),
    advanced=True,
    default=0,
    low=0,
    high=10,
)
OUTPUT = FolderOutput(
    "OUTPUT", tr("Folder"), tr("Gets the frames, the source point, and truth.json.")
)
TRUE_RATE = NumberOutput("TRUE_RATE", tr("True emission rate (kg/h)"))
TRUE_SPEED = NumberOutput("TRUE_SPEED", tr("True speed of the plume (m/s)"))
SOURCE = TextOutput("SOURCE", tr("The source, as a point parameter takes it"))


class Simulate(Algorithm):
    title = tr("Simulate a plume")
    summary = tr(
        "Writes frames of a turbulent, meandering plume with a known rate and velocity, over "
        "fixed ground clutter and noise. The defaults look like the AVIRIS-3 frames of the Casa "
        "Grande release."
    )
    inputs = (
        SCENE,
        EMISSION_RATE,
        WIND_SPEED,
        WIND_FROM,
        weather.WEATHER,
        TIMES,
        PIXEL_SIZE,
        WIDTH,
        HEIGHT,
        NOISE,
        CLUTTER,
        RADIANCE,
        TURBULENCE,
        SMEAR,
        SCAN_SPEED,
        MISREGISTRATION,
        FLIGHT_HEADING,
        PLUME_HEIGHT,
        *weather.ADVANCED,
        common.SEED,
    )
    outputs = (OUTPUT, TRUE_RATE, TRUE_SPEED, SOURCE)

    def execute(self, run: Run) -> Results:
        from ...algorithms.simulation.scenario import Scenario
        from ...algorithms.simulation.scene import simulate
        from ...algorithms.workflows.samples.radiance import (
            write_cubes,
            write_flight,
            write_thermal,
        )
        from ...algorithms.workflows.samples.simulate import frame_times, source_text, write_scene

        rate = run[EMISSION_RATE]
        if run[SCENE] == "madrid":
            return _survey(run, 12_000 if rate is None else rate)
        scenario = Scenario(
            rate_kg_h=Scenario.rate_kg_h if rate is None else rate,
            wind_speed=run[WIND_SPEED],
            wind_from_deg=run[WIND_FROM],
            turbulence=run[TURBULENCE],
            times=frame_times(run[TIMES]),
            pixel_m=run[PIXEL_SIZE],
            shape=(run[HEIGHT], run[WIDTH]),
            noise_ppm_m=run[NOISE],
            clutter_ppm_m=run[CLUTTER],
            smear=run[SMEAR],
            scan_speed=run[SCAN_SPEED],
            misregistration_px=run[MISREGISTRATION],
            seed=run[common.SEED],
        )
        scenario = weather.in_weather(scenario, run)
        radiance, flight = run[RADIANCE], (run[FLIGHT_HEADING], run[PLUME_HEIGHT])
        radiance = radiance if run[SCENE] == "casa-grande" else run[SCENE]
        if radiance == "flight" and scenario.shape[0] * scenario.shape[1] > _MOST_FLOWN_PIXELS:
            run.feedback.warn(tr("The scene is too large for a flight line, so none is written."))
            radiance = "none"
        scene = simulate(scenario, run.feedback.part(0, 1 if radiance == "none" else 0.3))

        def write(folder: Path) -> None:
            more, rest = {}, run.feedback.part(0.3, 1)
            if radiance == "flight":
                more = write_flight(folder, scenario, *flight, run.provenance, rest)
            elif radiance == "frames":
                more = write_cubes(folder, scenario, scene, run.provenance, rest)
            elif radiance != "none":
                more = write_thermal(folder, radiance, scenario, scene, run.provenance, rest)
            write_scene(folder, scenario, scene, run.provenance, more)

        return {
            OUTPUT: write,
            TRUE_RATE: scenario.true_rate,
            TRUE_SPEED: scene.velocity.speed,
            SOURCE: source_text(scene),
        }


def _survey(run: Run, rate: float) -> Results:
    from ...algorithms.simulation import survey
    from ...algorithms.workflows.samples.survey import write_survey

    own = survey.Survey(rate, run[WIND_SPEED], run[WIND_FROM], run[common.SEED])
    return {
        OUTPUT: lambda folder: write_survey(folder, own, run.provenance, run.feedback),
        TRUE_RATE: rate,
        TRUE_SPEED: own.wind_speed,
        SOURCE: survey.SOURCE,
    }
