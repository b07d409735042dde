"""Loads the checkout as ``plumeflux`` whatever its folder is called, and starts the provider."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

# On the path, the root would let our processing/ folder hide QGIS's own package.
sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != ROOT]
sys.path.append(str(ROOT / "tests" / "support"))
# Before anything can connect. A campaign's workers take their path from this one.
_GUARD = importlib.import_module("loopback").Guard()
sys.path.insert(0, str(ROOT / "tests" / "support" / "guard"))
_spec = importlib.util.spec_from_file_location("plumeflux", ROOT / "__init__.py")
sys.modules["plumeflux"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["plumeflux"])


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    loaded = sys.modules["plumeflux"].classFactory(None)
    loaded.initGui()
    yield loaded
    loaded.unload()
    # Layers and contexts that outlive QGIS itself corrupt the heap when they end.
    importlib.import_module("qgis.core").QgsProject.instance().clear()
    gc.collect()


@pytest.fixture(scope="session")
def data():
    folder = os.environ.get("PLUMEFLUX_TEST_DATA")
    if not folder or not Path(folder).is_dir():
        stop = pytest.fail if os.environ.get("PLUMEFLUX_NO_SKIPS") else pytest.skip
        stop("PLUMEFLUX_TEST_DATA does not name the folder of real test data")
    return Path(folder)


@pytest.fixture(scope="session")
def cases(data):
    """Small made-up inputs that lie beside the real data."""
    return data.parent / "cases"


@pytest.fixture(scope="session")
def casa_grande(data):
    return [data / "casa-grande" / f"frame{number}.tif" for number in (1, 2, 3)]


@pytest.fixture(scope="session")
def sample(plugin, tmp_path_factory):
    """The default simulated scene: its frames, source and truth."""
    from running import simulated

    return simulated(tmp_path_factory.mktemp("sample"))


@pytest.fixture(autouse=True)
def _work_in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def guard():
    yield _GUARD
    tried = _GUARD.caught()
    assert not tried, f"the test would have connected to {tried}"


@pytest.fixture
def services(data, tmp_path):
    """Stand-ins for every service, with an empty cache."""
    from standins import serving

    with serving(data, tmp_path) as own:
        yield own
