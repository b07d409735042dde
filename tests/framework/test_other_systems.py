"""What differs on users' machines: broken packages, GDAL's remarks, and Qt 6."""

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsApplication, QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QTime
from running import qgis_process, refusal, run
from scenes import gaussian_plume, noise, point, write

from plumeflux.algorithms.core.cycles import unwrap
from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.gdal_errors import gdal_errors
from plumeflux.algorithms.core.packages import package_fault

ROOT = Path(__file__).resolve().parents[2]
WEIGHING = {"SOURCE": point(10, 45), "WIND_SPEED": 4}


def scene():
    values = gaussian_plume((90, 120), (10, 45), length=900) + noise((90, 120), 9)
    return write("scene.tif", values)


def said(environment):
    done = qgis_process("plumeflux:ime", environment, INPUT=scene(), OUTPUT="a.gpkg", **WEIGHING)
    assert done.returncode and "Traceback" not in done.stderr + done.stdout
    return done.stderr + done.stdout


@pytest.mark.parametrize(
    ("name", "code", "cause"),
    [
        ("scipy", "raise ValueError('numpy.dtype size changed')", "numpy.dtype size changed"),
        ("pyproj", "raise ImportError('DLL load failed')", "DLL load failed"),
        ("scipy", "", "cannot import name"),
    ],
)
def test_a_broken_package_gets_advice(name, code, cause):
    Path("site", name).mkdir(parents=True)
    Path("site", name, "__init__.py").write_text(code)
    text = said({"PYTHONPATH": str(Path("site").absolute())})
    assert f"{name} is installed, but does not work ({cause}" in text


def test_pyproj_without_its_database_gets_advice():
    Path("site").mkdir()
    Path("site/proj.db").touch()
    variables = dict.fromkeys(("PROJ_DATA", "PROJ_LIB"), str(Path("site").absolute()))
    code = (
        "from plumeflux.algorithms.core.packages import package_fault\n"
        "from plumeflux.algorithms.geometry.crs import transformer\n"
        "try: transformer('EPSG:4326', 'EPSG:32612')\n"
        "except Exception as error: print(package_fault(error))"
    )
    Path("plumeflux").symlink_to(ROOT)
    answer = subprocess.check_output([sys.executable, "-c", code], env=os.environ | variables)
    assert b"cannot use its database" in answer


def test_a_misuse_of_a_sound_package_is_not_blamed_on_it():
    from pyproj import CRS
    from scipy import ndimage

    for misuse in (lambda: CRS("no such thing"), lambda: ndimage.zoom(np.ones(3), (1, 2))):
        with pytest.raises(RuntimeError) as caught:
            misuse()
        assert package_fault(caught.value) is None


@pytest.mark.parametrize(
    "files",
    [
        {"scene.RPB": b"unfinished = 1;\nEND;"},
        {"scene.IMD": b"(", "scene.xml": b"<unfinished"},
        {"scene.tif.ovr": b"II*\0\xff\xff\0\0"},
    ],
)
@pytest.mark.parametrize("exceptions", [False, True])
def test_damage_beside_a_sound_raster_changes_nothing(request, files, exceptions):
    """Newer releases of QGIS, and many plugins, have GDAL raise its failures."""
    request.addfinalizer(gdal.UseExceptions if gdal.GetUseExceptions() else gdal.DontUseExceptions)
    (gdal.UseExceptions if exceptions else gdal.DontUseExceptions)()
    path = scene()
    rate = run("ime", INPUT=path, **WEIGHING)["RATE"]
    for name, content in files.items():
        Path(name).write_bytes(content)
    assert run("ime", INPUT=path, **WEIGHING)["RATE"] == rate
    assert run("importproduct", INPUT=path).ok


def test_a_damaged_mask_is_still_refused():
    path = scene()
    Path("scene.tif.msk").write_bytes(b"II*\0\xff\xff\0\0")
    assert "scene.tif" in refusal("ime", INPUT=path, **WEIGHING)


def test_a_remark_of_proj_counts_only_if_the_work_then_fails(request):
    if osr.GetUseExceptions():
        osr.DontUseExceptions()
        request.addfinalizer(osr.UseExceptions)
    crs = osr.SpatialReference()
    with gdal_errors():
        assert crs.ImportFromEPSG(999_999)
    with pytest.raises(PlumeFluxError, match="PROJ"), gdal_errors():
        crs.ImportFromEPSG(999_999)
        int(crs.GetAuthorityCode(None))


def test_longitudes_and_times_run_on_across_their_seams():
    assert unwrap(np.array([179.0, -179.5, 179.5, -170])).tolist() == [179, 180.5, 179.5, 190]
    assert unwrap(np.array([1, 359, 181, 1, 300])).tolist() == [1, -1, -179, -359, -420]
    assert unwrap(np.array([86_399, 1, 86_398]), 86_400).tolist() == [86_399, 86_401, 86_398]
    assert unwrap(np.array([])).size == 0


def test_a_date_field_is_read_as_a_date():
    layer = QgsVectorLayer(
        "None?field=date:date&field=time:time&field=id:string&field=frames:string"
        "&field=lon:double&field=lat:double",
        "jobs",
        "memory",
    )
    row = QgsFeature(layer.fields())
    row.setAttributes([QDate(2025, 2, 1), QTime(), "a", str(scene().absolute()), 3.0, 40.0])
    layer.dataProvider().addFeature(row)
    assert run("campaign", MANIFEST=layer).rows()[0]["time"].startswith("2025-02-01")


def test_rasters_are_offered_as_geotiff_under_both_names():
    provider = QgsApplication.processingRegistry().providerById("plumeflux")
    ((driver, ending),) = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert [ending] == provider.supportedOutputRasterLayerExtensions()
    assert ending == gdal.GetDriverByName(driver).GetMetadataItem("DMD_EXTENSION")


def test_qt_6_has_all_that_we_use():
    old = Path("old.py").absolute()
    old.write_text("from qgis.PyQt.QtCore import Qt\nQt.AlignLeft\nbox.exec_()\n")
    own = [path for name in ("plugin", "processing") for path in (ROOT / name).rglob("*.py")]
    done = subprocess.run([ROOT / "tools" / "check-qt6", old, *own], capture_output=True, text=True)
    assert [line for line in done.stderr.splitlines() if re.search("Qt ?6[ .]", line)] == [
        f"{old}: Qt 6 has no method exec_",
        f"{old}: Qt 6 has no QtCore.Qt.AlignLeft",
    ], done.stderr
