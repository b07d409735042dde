"""Time and memory of bandratio and montecarlo in qgis_process. Needs PLUMEFLUX_TEST_DATA."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

import numpy as np
from headless import DATA, command, cost, run, start_up
from osgeo import gdal

# isort: split
import imagers
from scenes import EAST, NORTH, write

SIDE = 5490


def as_product(pair: np.ndarray) -> Path:
    """Lossless JPEG 2000 in tiles, as ESA writes it."""
    folder, real = Path("tile.SAFE").absolute(), DATA / "sentinel2-landsat"
    (folder / "IMG_DATA").mkdir(parents=True)
    shutil.copy(next(real.glob("*T30NWM/MTD_MSIL1C.xml")), folder)
    shutil.copy(next(real.glob("*T46RER*/GRANULE/*/MTD_TL.xml")), folder)
    options = ["QUALITY=100", "REVERSIBLE=YES", "BLOCKXSIZE=640", "BLOCKYSIZE=640"]
    for name, band in zip(("B11", "B12"), pair):
        counts = str(write("counts.tif", (band * 1e4 + 1000).astype("u2"), 20.0))
        gdal.Translate(str(folder / "IMG_DATA" / f"T_{name}.jp2"), counts, creationOptions=options)
    return folder


def main() -> None:
    base, _ = start_up()

    def report(label: str, algorithm: str, job: dict[str, Any]) -> None:
        seconds, megabytes = cost(command(f"plumeflux:{algorithm}", job), 2)
        print(
            f"{label}: {seconds - base:.2f} s beyond a start-up of {base:.1f} s, {megabytes:.0f} MB"
        )

    sun = {"SENSOR": "S2B", "SOLAR_ZENITH": 40}
    chips = np.load(DATA / "sentinel2-landsat" / "clean_chips.npy")[2:4, ..., 11:]
    rim = (0, 0), (0, 0), (0, SIDE - 101), (0, SIDE - 100)
    earlier, tile = np.pad(chips.transpose(0, 3, 1, 2), rim, mode="reflect")
    layers = imagers.write_pair("tile", tile) | sun | {"OUTPUT": "o.tif"}
    product = {"PRODUCT": as_product(tile), "OUTPUT": "o.tif"}
    area = {"AREA": f"{EAST + 5e4},{EAST + 5.2e4},{NORTH - 5.2e4},{NORTH - 5e4} [EPSG:32633]"}
    report("A tile as GeoTIFFs", "bandratio", layers)
    twice = {k: [v, v] for k, v in imagers.write_pair("r", earlier, "REFERENCE_").items()}
    report("With two references", "bandratio", layers | twice)
    report("A tile as JPEG 2000", "bandratio", product)
    report("2 km of that", "bandratio", product | area)

    Path("c.csv").write_text("\n".join(["c", *imagers.S2B_TRAILS.split()]))
    job = imagers.write_pair("foam", imagers.foam(DATA, peak=4)[0]) | sun
    job |= {"MIN_SWIR1": 0.0045, "RATIO_TABLE": "c.csv", "MASK_SWIR1": "uniform(0,0.045)"}
    job |= {"WIND_SPEED": "5.0;6.3;6.3;5.7", "WIND_ERROR": "0+-1.6", "OUTPUT": "indices.csv"}
    job |= {"CALIBRATION": "nord-stream-foam"}
    report("1 000 000 members", "montecarlo", job)
    print(run("montecarlo", **job))
    print(*(row.split(",")[:2] for row in Path("indices.csv").read_text().splitlines()[1:]))


if __name__ == "__main__":
    main()
