"""Wherever the disk fills, a run fails and says so, and the older files stay as they were."""

import json
import os
import subprocess
import sys
from pathlib import Path

from osgeo import gdal
from scenes import box, gaussian_plume, layer, noise, point, write
from short_line import short_line

ROOT = Path(__file__).resolve().parents[2]
FORMATS = "gpkg sqlite shp tab csv xlsx ods kml gml fgb geojson geojsonl json sql"
CUTS = int(os.environ.get("PLUMEFLUX_CUTS", "2"))


def test_every_kind_of_output_is_whole_or_refused():
    scene = str(write("scene.tif", gaussian_plume((30, 40), (5, 15), length=300)))
    plume = str(layer("plume.geojson", [box(2, 2, 35, 28)]))
    for name in ("a_CH4ENH.tif", "a_CH4UNCERT.tif"):
        write(name, 50 + noise((90, 100), 5))
    Path("out").mkdir()
    gdal.VectorTranslate("out/site.gpkg", plume, layerName="wells")
    ime = {"INPUT": scene, "PLUME": plume, "WIND_SPEED": 3, "WINDS": "mast=5", "OUTPUT": "memory:"}
    mask = {"INPUT": scene, "SOURCE": point(5, 15), "THRESHOLD": 100}
    jobs = [
        *(("plumemask", mask | {"OUTPUT": f"out/a.{suffix}"}) for suffix in FORMATS.split()),
        ("plumemask", mask | {"OUTPUT": "out/site.gpkg"}),
        ("plumemask", mask | {"OUTPUT": "ogr:dbname='out/site.gpkg' table=\"wells\" (geom)"}),
        ("ime", ime | {"REPORT": "out/a.html"}),
        ("ime", ime | {"OUTPUT": "out/b.gpkg|layername=a", "COMPARISON": "out/b.gpkg|layername=b"}),
        ("exportkmz", {"INPUT": scene, "OUTPUT": "out/a.kmz"}),
        ("importproduct", {"INPUT": scene, "OUTPUT": "out/a.tif"}),
        ("importproduct", {"INPUT": "a_CH4ENH.tif", "OUTPUT": "out/with_side_file.tif"}),
        ("splitviews", short_line("raw.tif") | {"OUTPUT": "out/views"}),
    ]
    Path("plumeflux").symlink_to(ROOT)
    done = subprocess.run(
        [sys.executable, ROOT / "tests/support/full_disk.py", json.dumps([jobs, CUTS])],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": str(Path.cwd())},
    )
    assert done.stdout, done.stderr
    for job, outcomes in zip(jobs, json.loads(done.stdout)):
        assert set(outcomes) - {"whole"} == {"refused"}, job
