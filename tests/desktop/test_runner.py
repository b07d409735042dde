"""The threads behind the docks, in a process that has loaded only what QGIS always does."""

import os
import subprocess
import sys
from pathlib import Path

from scenes import gaussian_plume, write

FIRST_RUN = """
import os, sys, time
import qgis.gui
from qgis.core import QgsApplication

application = QgsApplication([], False)
application.initQgis()
sys.path += [os.environ["QGIS_PLUGINPATH"], application.pkgDataPath() + "/python/plugins"]
import plumeflux
from plumeflux.plugin.runner import TEMPORARY, Job, Runner

plugin = plumeflux.classFactory(None)
plugin.initProcessing()
bindings = lambda: {name for name in list(sys.modules) if name.startswith(("qgis._", "PyQt"))}
runner, ended = Runner(), []
runner.start(Job("plumemask", {"INPUT": sys.argv[1], "OUTPUT": TEMPORARY}), ended.append)
before = bindings()
while runner.jobs:
    application.processEvents()
    time.sleep(0.005)
print(len(ended[0].tables["OUTPUT"]), sorted(bindings() - before), flush=True)
os._exit(0)
"""


def test_no_bindings_are_loaded_once_a_thread_may_be_calling_qgis():
    """sip lists a module before its types are ready, and a call from another thread crashes."""
    scene = write("scene.tif", gaussian_plume((40, 60), (10, 20), length=300))
    Path("plugins").mkdir()
    Path("plugins/plumeflux").symlink_to(Path(__file__).resolve().parents[2])
    done = subprocess.run(
        [sys.executable, "-c", FIRST_RUN, str(scene)],
        capture_output=True,
        text=True,
        env=os.environ | {"QGIS_PLUGINPATH": str(Path("plugins").absolute())},
    )
    assert done.stdout.strip() == "1 []", done.stderr
