"""plumeflux:splitviews"""

from __future__ import annotations

from pathlib import Path

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import OptionalNumber, advanced
from ..framework.layers import PointInput
from ..framework.outputs import FolderOutput, NumberOutput, RastersOutput
from ..framework.rasters import ProductInput
from ..framework.run import Run
from ..parameters import geometry

LOCATION = ProductInput("LOCATION", tr("Location"), tr("The output of Geolocate."))
PLUME_HEIGHT = OptionalNumber(
    "PLUME_HEIGHT",
    tr("Plume height (m)"),
    tr("Above the ground. It is stored in the frames, so that Quantify can remove parallax."),
    low=0,
)
SOURCE = PointInput("SOURCE", tr("Source"), tr("Keeps only the views that see this point."))
LEAST_REVERSAL = OptionalNumber(
    "LEAST_REVERSAL",
    tr("Shortest reversal (m)"),
    tr("How far the scan must go back to start a new view. By default at least 20 pixels."),
    advanced=True,
    above=0,
)
OUTPUT = FolderOutput("OUTPUT", tr("Folder"), tr("Gets view1.tif, view2.tif and so on."))
FRAMES = RastersOutput("FRAMES", tr("Frames"))
COUNT = NumberOutput("COUNT", tr("Number of views"))


class SplitViews(Algorithm):
    title = tr("Split a flight line into views")
    summary = tr(
        "Finds where a pitching aircraft's scan reverses over the ground, and writes each view as "
        "a frame on one grid, with the time of each pixel and the platform's geometry."
    )
    inputs = (
        geometry.RAW,
        LOCATION,
        PLUME_HEIGHT,
        SOURCE,
        *geometry.MAPPING,
        LEAST_REVERSAL,
        *advanced(geometry.NAVIGATION, *geometry.TIMING),
    )
    outputs = (OUTPUT, FRAMES, COUNT)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.geometry.split_views import ViewsJob, split_views

        job = ViewsJob(
            raster=run[geometry.RAW],
            location=run[LOCATION],
            timing=geometry.optional_timing(run),
            mapping=geometry.mapping(run),
            source=run[SOURCE],
            least_reversal_m=run[LEAST_REVERSAL],
            plume_height_m=run[PLUME_HEIGHT],
        )
        found = split_views(job, run.feedback.part(0, 0.2))

        def write(folder: Path) -> None:
            found.write(folder, run.provenance, run.feedback.part(0.2, 1))

        return {
            OUTPUT: write,
            FRAMES: (OUTPUT, [view.name for view in found.views]),
            COUNT: len(found.views),
        }
