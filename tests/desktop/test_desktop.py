"""The real desktop under Xvfb. Its screenshots stay in pytest's temporary folder."""

import csv
import json
import os
import re
import shutil
from datetime import datetime
from pathlib import Path

import cubes
import numpy as np
import products
import pytest
from pyproj import Transformer
from running import qgis_process
from scenes import gaussian_plume, noise, write
from standins import serving
from xvfb import in_desktop

LON, LAT = map(float, products.position(40, 30))
S2B = "S2B_MSIL1C_20230512T101559_N0509_R065_T32SKA_20230512T122344_methane_enhancement_final"
# The workbench comes before the dark theme, which QGIS cannot wholly take back.
LANGUAGES = {"en_US": "[STEPS[0], *WORKBENCH, *DESIGNER, *STEPS[1:]]", "de_DE": "WORKBENCH"}


def steps_in(name):
    source = Path(__file__).parents[1] / "support" / name
    return re.findall(r"(?m)^def ((?:[a-z]+_){4}\w+)\(\)", source.read_text(encoding="utf-8"))


def write_emit(data):
    """Two plumes, in a cube that has visible bands. A mask of another size draws a warning."""
    plume = gaussian_plume((160, 60), (30, 40), rate=9000, heading=180, pixel=55, length=3000)
    cube = cubes.radiance(data, plume + cubes.blob((160, 60), 135, 15, 1500, (2.5, 2.5)))
    visible = cube[..., :1] ** np.array([0.5, 0.8, 1.1], np.float32) * 8
    visible *= 1 + noise((160, 60), 0.1, blur=3)[..., None].astype(np.float32) * [0, 1, 0]
    centre, fwhm = np.r_[465, 550, 640, cubes.CENTRE], np.full(53, 8.5)
    products.emit(cube[:50])
    (mask,) = Path().glob("EMIT_L2A_MASK*")
    unfit = mask.read_bytes()
    products.emit(np.dstack([visible, cube]), centre, fwhm)
    mask.write_bytes(unfit)


def write_sentinel(name, time, rate, speed, units):
    crs = f"EPSG:{32601 + int((LON + 180) // 6)}"
    x, y = Transformer.from_crs(4326, crs, always_xy=True).transform(LON, LAT)
    ppm_m = gaussian_plume((150, 170), (40, 50), rate, speed, pixel=20, length=1800)
    ppm_m += noise(ppm_m.shape, 120, seed=rate)
    ppm_m[115:, 130:] = np.nan
    values = ppm_m * 7.158e-7 / 0.016043 if units else ppm_m
    grid = x - 40.5 * 20, 20, 0, y + 50.5 * 20, 0, -20
    tags = {"SENSOR": name[:3], "ACQUISITION_TIME": time}
    write(f"{name}.tif", values, 20, crs, grid, units, np.nan, tags)


@pytest.fixture(scope="module")
def hours(data, tmp_path_factory):
    if "QGIS_PLUGINPATH" not in os.environ:
        pytest.skip("the desktop needs the plugin folder that tools/test sets up")
    inputs, done = tmp_path_factory.mktemp("inputs"), {}
    os.chdir(inputs)
    write_emit(data)
    write_sentinel("S2A_April", "2023-04-22T10:16:01Z", 4000, 2.5, "mol/m2")
    write_sentinel(S2B, "2023-05-12T10:15:59Z", 12000, 7, None)
    Path("site.json").write_text(json.dumps([LON, LAT]))

    def hour(language):
        if language not in done:
            folder = shutil.copytree(inputs, inputs.with_name(f"desktop-{language}"))
            os.chdir(folder)
            with serving(data, folder) as services:
                plume = gaussian_plume((80, 100), (30, 40), 3000, pixel=60, length=3000)
                services.add_map(datetime(2025, 3, 1, 10, 20), plume + noise(plume.shape, 40))
                for day in (5, 15):
                    pair = np.array([0.3, 0.25])[:, None, None] + noise((2, 200, 200), 1e-3, day)
                    services.add_pass(datetime(2025, 3, day, 10), pair)
                done[language] = folder, *in_desktop(folder, LANGUAGES[language], language)
        return done[language]

    return hour


def check(hour, step):
    _, results, output = hour
    assert step in results, output
    assert not results[step], results[step]


@pytest.mark.parametrize("step", [*steps_in("desk_steps.py"), *steps_in("desk_designer.py")])
def test_in_the_desktop(hours, step):
    check(hours("en_US"), step)


@pytest.mark.parametrize("step", steps_in("desk_workbench.py"))
@pytest.mark.parametrize("language", LANGUAGES)
def test_at_the_workbench(hours, language, step):
    check(hours(language), step)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("plume", [1, 3, 4])
def test_a_row_is_what_qgis_process_gives_from_the_saved_layers(hours, language, plume, tmp_path):
    folder = hours(language)[0]
    saved = folder / "saved" / "plumeflux-data"
    (store,), (emit,) = saved.glob("*.gpkg"), saved.glob("EMIT*[0-9a-f].tif")

    def layer(name):
        return f"{store}|layername={name}|subset=plume={plume}"

    given = {
        1: {"FRAMES": emit, "WIND_SPEED": 3.5},
        3: {"FRAMES": folder / "S2A_April.tif", "WIND_SPEED": 2.5, "WIND_FROM": 270},
        4: {"FRAMES": folder / f"{S2B}.tif", "WIND_SPEED": 7, "UNITS": "ppm m"},
    }[plume]
    edits = {3: {"BACKGROUND": layer("background")}, 4: {"PLUME": layer("outline")}}.get(plume, {})
    target = tmp_path / "rate.gpkg"
    done = qgis_process(
        "plumeflux:quantify", **given, **edits, SOURCES=layer("source"), OUTPUT=target
    )
    assert done.results, done.stderr
    with (folder / "results.csv").open(encoding="utf-8") as file:
        (row,) = (each for each in csv.DictReader(file) if each["plume"] == str(plume))
    for name in ("rate", "rate_sigma", "rate_low", "rate_high"):
        assert float(row[name]) == pytest.approx(done.results[name.upper()], rel=1e-7)
    assert (row["verdict"], row["flags"]) == (done.results["VERDICT"], done.results["FLAGS"])
    assert row["time"][:7] == ("2023-05" if plume == 4 else "2023-04") and row["sensor"]
