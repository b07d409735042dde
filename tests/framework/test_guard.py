"""The guard allows 127.0.0.1 alone, so a server of ours on 127.0.0.2 stands for anywhere else."""

import os
import socket
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from loopback import Server
from osgeo import gdal


@pytest.fixture
def elsewhere():
    reached = []
    server = Server(lambda handler: (reached.append(1), handler.send_error(404)), "127.0.0.2")
    yield server
    server.close()
    assert not reached


def test_a_socket_is_stopped(guard, elsewhere):
    with socket.socket() as own, pytest.raises(PermissionError):
        own.connect(elsewhere.server_address)
    assert guard.caught() == ["127.0.0.2"]


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_gdal_is_stopped(guard, elsewhere, scheme):
    with suppress(RuntimeError):
        gdal.VSIStatL(f"/vsicurl/{elsewhere.url.replace('http', scheme)}/scene.tif")
    assert "127.0.0.2" in guard.caught()[0]


def test_child_processes_are_stopped(guard, elsewhere):
    code = f"import socket; socket.create_connection({elsewhere.server_address})"
    curl = f"from osgeo import gdal; gdal.VSIStatL('/vsicurl/{elsewhere.url}/scene.tif')"
    for each in (code, curl):
        subprocess.run([sys.executable, "-c", each], capture_output=True)
        assert "127.0.0.2" in guard.caught()[0]


def test_a_test_fails_even_if_it_hides_the_error(elsewhere):
    Path("test_hidden.py").write_text(
        "import socket\n"
        f"def test_it():\n    try: socket.create_connection({elsewhere.server_address})\n"
        "    except OSError: pass\n"
    )
    conftest = Path(__file__).parents[1] / "conftest.py"
    Path("conftest.py").write_text(
        f"import runpy\nguard = runpy.run_path({str(conftest)!r})['guard']\n"
    )
    alone = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    done = subprocess.run([sys.executable, "-m", "pytest"], capture_output=True, env=alone)
    assert done.returncode == 1
    assert b"would have connected to ['127.0.0.2']" in done.stdout
