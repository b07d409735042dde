"""Filtering only the detectors that see an area, alone and in a campaign's job."""

from pathlib import Path

import cubes
import numpy as np
import products
import pytest
from running import refusal, run
from scenes import read_band

from plumeflux.algorithms.formats.products import opening
from plumeflux.algorithms.retrieval.matched import area
from plumeflux.algorithms.workflows.retrieval import any_product
from plumeflux.algorithms.workflows.sites.campaign import job

SHAPE = 520, 420
CENTRE = cubes.CENTRE[15:40]
BANDS = CENTRE, cubes.FWHM[15:40]


@pytest.fixture(autouse=True)
def small_cubes_are_narrowed_too(monkeypatch):
    monkeypatch.setattr(area, "_FEWEST_PIXELS", 20_000)


def extent(lines, samples):
    lon, lat = products.position(np.array(lines), np.array(samples))
    return f"{min(lon)},{max(lon)},{min(lat)},{max(lat)} [EPSG:4326]"


def test_an_area_has_the_result_of_the_whole_cube(data):
    plume = cubes.blob(SHAPE, 100, 300, 6000)
    path = products.emit(cubes.radiance(data, plume, *BANDS, stripes=0.003), *BANDS)
    names = "OUTPUT", "UNCERTAINTY", "SENSITIVITY", "MAPPED", "QUALITY"
    whole, part = (
        run("matchedfilter", INPUT=path, **dict.fromkeys(names, "TEMPORARY_OUTPUT"), **more)
        for more in ({}, {"AREA": extent((80, 120), (280, 320))})
    )
    quality, near = read_band(part["QUALITY"]), plume > 100
    assert (quality[:, :240] == 8).all()
    assert (quality[:, 260:340] == 0).all()
    assert read_band(part["OUTPUT"])[near].sum() == pytest.approx(plume[near].sum(), rel=0.1)
    for name in names[:4]:
        ours, theirs = read_band(part[name]), read_band(whole[name])
        known = np.isfinite(ours) & (ours != -9999)
        assert known.sum() == np.count_nonzero(quality == 0)
        assert np.corrcoef(ours[known], theirs[known])[0, 1] > 0.99
        strong = known & (theirs > np.quantile(theirs[known], 0.995))
        assert ours[strong].sum() == pytest.approx(theirs[strong].sum(), rel=0.02)
    far = extent((80, 120), (900, 950))
    assert "Area holds no pixel" in refusal("matchedfilter", INPUT=path, AREA=far)


def test_columns_that_share_statistics_are_all_filtered(data):
    path = products.emit(cubes.radiance(data, np.zeros((60, 420)), *BANDS), *BANDS)
    whole, part = (
        read_band(run("matchedfilter", INPUT=path, **more)["OUTPUT"])
        for more in ({}, {"AREA": extent((10, 20), (280, 320))})
    )
    np.testing.assert_array_equal(whole, part)


@pytest.mark.parametrize(("length", "mapped", "opens"), [(40, 3, 1), (220, 3, 2), (40, 0.4, 2)])
def test_a_job_has_the_rate_of_the_whole_cube(data, monkeypatch, length, mapped, opens):
    """The second plume leaves the detectors that see its source, and the third their map."""
    opened, open_one = [], opening._open
    monkeypatch.setattr(any_product, "_MAPPED", mapped)
    line, sample = np.indices(SHAPE)
    down = np.maximum(sample - 100, 0)
    width = 1.5 + 0.05 * down
    plume = (sample >= 100) * 12000 / width * np.exp(-0.5 * ((line - 150) / width) ** 2)
    plume *= np.exp(-((down / length) ** 6))
    path = products.emit(cubes.radiance(data, plume, *BANDS), *BANDS)
    mapped = run("matchedfilter", INPUT=path, MAPPED=Path("map.tif").absolute())["MAPPED"]
    lon, lat = products.position(150, 100)
    own = {"times": "", "time": None, "lon": lon, "lat": lat, "site": "a", "units": "auto"}
    own |= {"wind_file": "", "wind_speed": 3.0}
    whole = job.run_job(own | {"frames": [mapped]})
    monkeypatch.setattr(opening, "_open", lambda ref: opened.append(ref) or open_one(ref))
    near = job.run_job(own | {"frames": [str(path)]})
    assert len(opened) == opens
    assert near["rate"] == pytest.approx(whole["rate"], rel=0.02 if opens == 1 else 1e-9)
    assert near["flags"] == whole["flags"]
