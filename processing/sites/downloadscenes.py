"""plumeflux:downloadscenes"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.layers import ExtentInput
from ..framework.outputs import FolderOutput, NumberOutput
from ..framework.run import Run
from ..framework.table_input import RequiredTable
from ..parameters import services

INPUT = RequiredTable(
    "INPUT", tr("Scenes"), tr("Rows of Find scenes."), expected=("id", "time", "files")
)
AREA = ExtentInput(
    "AREA", tr("Area"), tr("Only this part is fetched. EMIT's radiance always comes whole.")
)
OUTPUT = FolderOutput("OUTPUT", tr("Folder"), tr("It gets a folder for each scene."))
COUNT = NumberOutput("COUNT", tr("Overpasses"))


class DownloadScenes(Algorithm):
    title = tr("Download scenes")
    summary = tr(
        "Fetches the files and bands that a methane retrieval needs. A broken download resumes, "
        "and what is in the cache is not fetched again."
    )
    inputs = (INPUT, AREA, services.LOGIN)
    outputs = (OUTPUT, COUNT)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.sites.scenes import download_scenes, read_scenes

        table, area, client = run[INPUT], run[AREA], services.client(run, login=True)
        scenes = read_scenes(table)
        return {
            OUTPUT: lambda folder: download_scenes(client, scenes, area, folder),
            COUNT: len(scenes),
        }
