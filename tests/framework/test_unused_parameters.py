"""What is given is used as it was meant, or the log says that it is not."""

from pathlib import Path

import cubes
import flying
import numpy as np
import pytest
import thermal
from running import refusal, run
from scenes import read_band


@pytest.fixture
def spectra(plugin, data):
    centre, fwhm = np.arange(420, 2490, 20.0), np.full(104, 22.0)
    cube = cubes.radiance(data, np.zeros((60, 20)), centre, fwhm)
    cube[:2, :, centre < 1700] = 40  # cloud
    return cubes.write_envi("cube.img", cube, centre, fwhm, data_units="uW/cm2/nm/sr")


def test_a_limit_trims_the_wide_window_and_keeps_its_gaps(spectra):
    for limit, ends in (({"WINDOW_END": 2400}, (500, 2400)), ({"WINDOW_START": 900}, (900, 2440))):
        found = run("matchedfilter", INPUT=spectra, WINDOW="wide", SPECTRUM=Path("s.csv"), **limit)
        used = [float(row["wavelength"]) for row in found.rows("SPECTRUM")]
        assert (min(used), max(used)) == ends
        assert not any(1340 < nm < 1500 or 1790 < nm < 1950 for nm in used)
        Path("s.csv").unlink()


def test_no_switches_a_flag_off(spectra):
    for word, masked in (("no", False), ("Yes", True)):
        found = run("matchedfilter", INPUT=spectra, MASK_CLOUD=word)
        assert np.isnan(read_band(found["OUTPUT"])[:2]).all() == masked
    assert "true, false" in refusal("matchedfilter", INPUT=spectra, MASK_CLOUD="flase")


def test_of_two_ways_to_give_one_thing_the_log_names_the_one_that_counts(plugin):
    seconds = np.arange(4.0)
    np.savetxt("times.txt", seconds)
    found = run(
        "geolocate",
        INPUT=flying.write_raw("raw.tif", np.zeros((4, 3), "f4")),
        NAVIGATION=flying.write_navigation("nav.csv", flying.flight(seconds, flying.BIG_BUTTE)),
        FIELD_OF_VIEW=40,
        GROUND_HEIGHT=1500,
        LINE_TIMES=Path("times.txt"),
        START_TIME="1",
        LINE_RATE=2,
    )
    assert found.warned("LINE_TIMES takes the place of START_TIME")
    Path("legs.csv").write_text("rate,distance,area\n100,500,a\n120,900,a\n")
    found = run("combinelegs", INPUT=Path("legs.csv"), AREA_FIELD="area", AREA_LIMITS="0;600")
    assert found.warned("AREA_FIELD takes the place of AREA_LIMITS")


def test_a_compensated_cube_says_that_it_needs_no_atmosphere(plugin, data):
    cube = thermal.save(thermal.scene(data, shape=(40, 40)))
    found = run("isac", INPUT=cube, ATMOSPHERE=Path("air.csv"))
    split = run("emissivity", INPUT=found["OUTPUT"], ATMOSPHERE=Path("air.csv"))
    assert split.warned("Atmosphere is not used")
