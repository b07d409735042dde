"""Where a campaign's jobs run, and what goes wrong there."""

import os
import threading
from pathlib import Path

import dask
import pytest
from campaigns import Dask, manifest, rate_of, until
from distributed import Client, Security
from running import refusal, run

from plumeflux.algorithms.workflows.sites.campaign.interpreter import own_python

WHEEL = os.environ.get("QGIS_PLUGINPATH")
headless = pytest.mark.skipif(not WHEEL, reason="run it with tools/test")
MAC, WINDOWS = "QGIS.app/Contents", "OSGeo4W/apps"


@pytest.mark.parametrize(
    ("executable", "prefix", "python"),
    [
        (f"{MAC}/MacOS/QGIS", f"{MAC}/MacOS", f"{MAC}/MacOS/bin/python3"),
        (f"{MAC}/MacOS/bin/qgis_process", "built/elsewhere", f"{MAC}/MacOS/bin/python3"),
        (f"{MAC}/MacOS/QGIS", f"{MAC}/Frameworks", f"{MAC}/MacOS/python"),
        ("usr/bin/python3", f"{MAC}/Frameworks", f"{MAC}/MacOS/python"),
        ("OSGeo4W/bin/qgis-bin.exe", f"{WINDOWS}/Python312", f"{WINDOWS}/Python312/python.exe"),
        ("Anaconda/python.exe", f"{WINDOWS}/Python39", f"{WINDOWS}/Python39/python.exe"),
        ("venv/bin/python", "venv", "venv/bin/python"),
    ],
)
def test_the_bundles_own_python_is_found(executable, prefix, python):
    for file in map(Path, (executable, python)):
        file.parent.mkdir(parents=True, exist_ok=True)
        file.touch()
    assert Path(own_python(executable, prefix)) == Path(python)


# This folder leads elsewhere for each process, as a missing mount does.
SHARED = Path("/proc/self/cwd")


@headless
def test_an_adaptive_cluster_is_woken_and_what_a_worker_cannot_see_is_tried_again():
    manifest(2)
    path, elsewhere = Path("jobs.csv"), Path("elsewhere").absolute()
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace("scène 1", f"{SHARED}/scène 1"), encoding="utf-8")
    elsewhere.mkdir()
    with Dask() as cluster, Client(cluster.schedule(WHEEL), set_as_default=False) as watcher:

        def adapt():
            until(lambda: watcher.sync(watcher.scheduler.adaptive_target))
            cluster.hire(WHEEL, "--preload", f"import os; os.chdir({str(elsewhere)!r})")

        threading.Thread(target=adapt, daemon=True).start()
        given = {"MANIFEST": path, "OUTPUT": Path("a.gpkg"), "SCHEDULER": cluster.address}
        seen, unseen = run("campaign", **given).rows()
        assert seen["rate"] == pytest.approx(rate_of(0), rel=0.08)
        assert unseen["status"] == "failed" and "cannot see" in unseen["message"]
        watcher.run(os.chdir, str(Path.cwd()))
        again = run("campaign", **given)
        assert (again["RESUMED"], again["DETECTIONS"]) == (1, 2)
        cluster.hire("without the wheel")
        watcher.wait_for_workers(2)
        text = refusal("campaign", MANIFEST=path, SCHEDULER=cluster.address)
        assert "Every Dask worker needs the wheel" in text


def test_tls_settings_and_the_schedulers_wheel_are_asked_for():
    files = {}
    for name, security in (("own", Security.temporary()), ("other", Security.temporary())):
        files[name] = str(Path(f"{name}.pem").absolute())
        Path(files[name]).write_text(security.tls_client_key + security.tls_client_cert)

    def said(address, file=None):
        names = ("ca-file", "client.cert") if file else ()
        with dask.config.set({f"distributed.comm.tls.{name}": file for name in names}):
            return refusal("campaign", MANIFEST=path, SCHEDULER=address)

    path, options = manifest(1), ("--tls-ca-file", files["own"], "--tls-cert", files["own"])
    with Dask() as cluster:
        address = cluster.schedule("without the wheel", "--protocol", "tls", *options)
        for file in (None, files["other"], "absent.pem"):
            assert "TLS settings" in said(address, file)
        assert "begin the address with tls://" in said(address.replace("tls:", "tcp:"))
        assert "scheduler needs the wheel" in said(address, files["own"])
