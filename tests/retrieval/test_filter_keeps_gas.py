"""Cubes that are not as the matched filter assumes: it must keep the gas, and know its noise."""

import re

import cubes
import numpy as np
import pytest
import reworked
from running import run
from scipy import ndimage

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import RasterRef
from plumeflux.algorithms.formats.products.opening import open_product
from plumeflux.algorithms.retrieval.matched import groups
from plumeflux.algorithms.retrieval.matched.retrieve import retrieve
from plumeflux.algorithms.retrieval.matched.solve import Options
from plumeflux.algorithms.spectroscopy.absorption import absorption

SHAPE = (600, 30)
PLUME = cubes.blob(SHAPE, 520, 24, 8000, (12, 2))
CASES = reworked.spectral_cases(cubes.CENTRE, cubes.FWHM)
MAPPED = {"map_info": "{UTM, 1, 1, 400000, 3600000, 5, 5, 12, North, WGS-84}"}


@pytest.fixture(scope="module")
def ground(data):
    return cubes.radiance(data, 0 * PLUME, stripes=0.003)


@pytest.fixture(scope="module")
def cube(data):
    return cubes.radiance(data, PLUME, stripes=0.003)


def methane(cube, centre=cubes.CENTRE, fwhm=cubes.FWHM, method="classic", gas=None, **fields):
    log = fields.pop("log", Feedback())
    product = open_product(
        RasterRef(str(cubes.write_envi("cube.img", cube, centre, fwhm, **fields)))
    )
    bands = np.flatnonzero(centre > 2122)
    target = absorption(centre[bands], fwhm[bands], 2.06)
    return retrieve(product, bands, target, 19, Options(method), log, gas)


def share(enhancement, plume=PLUME):
    near = plume > 0.02 * plume.max()
    return np.nansum(enhancement[near]) / plume[near].sum()


def check(found, plume=PLUME, where=True):
    assert share(found.enhancement, plume) == pytest.approx(1, abs=0.1)
    error = (found.enhancement - plume) / found.uncertainty
    assert error[where & (plume < 1)].std() == pytest.approx(1, abs=0.1)
    assert np.sqrt(np.mean(error[plume > 300] ** 2)) < 1.5


@pytest.mark.parametrize("case", CASES)
def test_reworked_spectra_keep_their_gas(data, ground, cube, case):
    change, *bands = CASES[case]
    log = Feedback()
    check(methane(change(cube), *bands, log=log))
    check(methane(np.round(change(1500 * cube)), *bands, "lognormal"))
    # The header's widths may take the blur in.
    if case == "smoothed":
        check(
            methane(change(cube), bands[0], np.hypot(bands[1], 2.355 * 0.8 * np.diff(bands[0])[0]))
        )
    else:
        check(methane(change(ground) * cubes.transmittance(data, PLUME, *bands), *bands))
    assert bool(log.warnings) == (case != "untouched" and "band" not in case)


@pytest.mark.parametrize(
    ("case", "least"), [("one band", 0.95), ("one band in one column", 0.95), ("finer", 0.8)]
)
def test_the_sparse_filter_loses_little_more_in_reworked_spectra(cube, case, least):
    change, *bands = CASES[case]
    usual = share(methane(cube, method="sparse").enhancement)
    assert share(methane(change(cube), *bands, "sparse").enhancement) > least * usual


@pytest.mark.parametrize("case", ["one band", "four bands", "half shift", "finer"])
def test_reworked_real_counts_keep_their_gas(data, case):
    counts, *own = cubes.clutter(data, "airport-1")
    change, *bands = reworked.spectral_cases(*own)[case]
    plume = cubes.blob((100, 100), 40, 24, 15000)
    before, after = (
        methane(np.round(change(each)), *bands, gas=plume > 300, **MAPPED).enhancement
        for each in (counts, counts * cubes.transmittance(data, plume, *own))
    )
    assert share(after - before, plume) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize(("zoom", "order"), [((8, 2), 0), ((5, 2), 1)])
def test_enlarged_pixels_keep_their_gas(data, zoom, order):
    plume = cubes.blob((75, 24), 40, 12, 4000, (3, 2))
    large = ndimage.zoom(cubes.radiance(data, plume), (*zoom, 1), order=order)
    check(methane(large), ndimage.zoom(plume, zoom, order=order))


@pytest.mark.parametrize("method", ["classic", "lognormal"])
@pytest.mark.parametrize(
    ("brightness", "fields"), [(0.01, {}), (0.1, {}), (0.01, {"data_units": "uW/cm2/nm/sr"})]
)
def test_land_beside_much_sea_keeps_its_gas(cube, method, brightness, fields):
    line, sample = np.indices(SHAPE)
    sea = line < 320 + 5 * sample
    found = methane(reworked.flooded(cube, cubes.CENTRE, sea, brightness), method=method, **fields)
    check(found, where=~sea)
    assert np.isnan(found.enhancement[sea]).all() == bool(fields)


@pytest.mark.parametrize("drawn", [False, True])
def test_a_broad_faint_plume_keeps_its_gas(data, drawn):
    counts, *bands = cubes.clutter(data, "airport-1")
    shares = []
    for place in np.ndindex(3, 3):
        plume = cubes.blob((100, 100), *(25 + 25 * np.array(place)), 4000, (10, 10))
        seen = counts * cubes.transmittance(data, plume, *bands)
        found = methane(seen, *bands, gas=plume > 400 if drawn else None, **MAPPED)
        shares.append(share(found.enhancement, plume))
    assert np.mean(shares) == pytest.approx(1, abs=0.1)
    assert shares[4] > 0.9


@pytest.mark.parametrize(("method", "least"), [("classic", 0.95), ("sparse", 0.8)])
def test_known_gas_may_fill_its_columns(data, method, least):
    plume = cubes.blob(SHAPE, 300, 15, 3000, (400, 2))
    cube = cubes.radiance(data, plume)
    assert least < share(methane(cube, method=method, gas=plume > 60).enhancement, plume) < 1.05
    with pytest.raises(PlumeFluxError, match="covers nearly all"):
        methane(cube, method=method, gas=plume >= 0)


def test_a_sample_of_a_huge_group_serves_as_well(data, monkeypatch):
    monkeypatch.setattr(groups, "_ENOUGH", 5000)
    check(methane(cubes.radiance(data, PLUME), **MAPPED))


def test_a_spectrum_unlike_the_ground_is_uncertain(data):
    odd, rng = cubes.radiance(data, 0 * PLUME), np.random.default_rng(0)
    spots = 20 * np.arange(20), np.arange(20)
    odd[spots] *= 1 + 0.04 * rng.standard_normal((20, 50))
    found = methane(odd, **MAPPED)
    assert found.enhancement[spots].std() > 4 * found.enhancement[:400].std()
    assert np.abs(found.enhancement / found.uncertainty)[spots].max() < 4


@pytest.mark.parametrize("scene", ["airport-1", "airport-2", "urban-4"])
def test_the_uncertainty_is_true_of_real_ground(data, scene):
    found = methane(*cubes.clutter(data, scene), **MAPPED)
    ranked = (found.enhancement / found.uncertainty).ravel()[np.argsort(found.uncertainty.ravel())]
    for part in np.array_split(ranked[np.isfinite(ranked)], 10):
        assert part.std() == pytest.approx(1, abs=0.15)


def test_strong_stripes_are_not_taken_for_repeated_lines(data):
    path = cubes.write_envi("a.img", cubes.radiance(data, np.zeros((520, 100)), stripes=0.02))
    found = run("matchedfilter", INPUT=path)
    assert "Statistics are by column." in found.log.notes


@pytest.mark.parametrize("name", ["airport-1", "airport-2", "urban-4"])
@pytest.mark.parametrize("offset", [0, 1, -0.4])
def test_an_offset_that_real_counts_still_hold_is_named_with_its_effect(data, name, offset):
    counts, centre, fwhm = cubes.clutter(data, name)
    plume = cubes.blob(counts.shape[:2], 50, 50, 6000)
    level, log = offset * np.median(counts[..., centre > 2122]), Feedback()
    gas = cubes.transmittance(data, plume, centre, fwhm)
    found, clean = (
        methane(counts * each + level, centre, fwhm, log=log).enhancement for each in (gas, 1)
    )
    said = re.findall(r"hold an offset.*?about ([\d.]+) times", " ".join(log.warnings))
    assert bool(said) == bool(offset)
    if offset > 0:
        assert float(said[0]) == pytest.approx(share(found - clean, plume), abs=0.15)
