"""plumeflux:findscenes"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.layers import PointInput
from ..framework.outputs import LayerOutput, NumberOutput
from ..framework.run import Run
from ..parameters import services

SOURCE = PointInput("SOURCE", tr("Source"), tr("The place that the scenes must show."))
OUTPUT = LayerOutput(
    "OUTPUT", tr("Scenes"), tr("A footprint for each overpass."), kind="TypeVectorPolygon"
)
COUNT = NumberOutput("COUNT", tr("Overpasses"))


class FindScenes(Algorithm):
    title = tr("Find scenes")
    summary = tr(
        "Asks NASA's or Earth Search's catalogue for the overpasses of a place, each in its newest "
        "version. It needs the internet, and no login."
    )
    inputs = (SOURCE, services.START, services.END, services.COLLECTION, services.MOST_CLOUD)
    outputs = (OUTPUT, COUNT)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.sites.scenes import find_scenes, scene_table

        source = run[SOURCE]
        if source is None:
            raise SOURCE.refuse(None, tr("a point such as -111.785,32.82 [EPSG:4326]"))
        days = run[services.START], run[services.END]
        scenes = find_scenes(
            services.client(run), run[services.COLLECTION], source, days, run[services.MOST_CLOUD]
        )
        if not scenes:
            run.feedback.warn(tr("No scene was found. Try more days, or allow more cloud."))
        return {OUTPUT: lambda: scene_table(scenes), COUNT: len(scenes)}
