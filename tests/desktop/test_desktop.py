"""The real desktop under Xvfb. Its screenshots stay in pytest's temporary folder."""

import os
import re
from pathlib import Path

import cubes
import products
import pytest
from scenes import gaussian_plume
from xvfb import in_desktop

SOURCE = Path(__file__).parents[1] / "support" / "desk_steps.py"
STEPS = re.findall(r"(?m)^def ((?:[a-z]+_){4}\w+)\(\)", SOURCE.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def hour(data, tmp_path_factory):
    if "QGIS_PLUGINPATH" not in os.environ:
        pytest.skip("the desktop needs the plugin folder that tools/test sets up")
    folder = tmp_path_factory.mktemp("desktop")
    os.chdir(folder)
    plume = gaussian_plume((160, 60), (30, 40), rate=9000, heading=180, pixel=55, length=3000)
    products.emit(cubes.radiance(data, plume))
    Path("source.txt").write_text("{},{} [EPSG:4326]".format(*products.position(40, 30)))
    return folder, *in_desktop(folder, "STEPS")


@pytest.mark.parametrize("step", STEPS)
def test_in_the_desktop(hour, step):
    _, results, output = hour
    assert step in results, output
    assert not results[step], results[step]
