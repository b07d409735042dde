"""The retrieval, against radiance made from mag1c's own table."""

from pathlib import Path

import cubes
import numpy as np
import pytest
from osgeo import gdal
from running import Log, attempt, refusal, run, simulated
from scenes import read_band

from plumeflux.algorithms.retrieval.matched import tiles

SHAPE = (600, 48)
PLUME = cubes.blob(SHAPE, 300, 24, 8000, (12, 4))
NEAR, FAR = PLUME > 100, PLUME < 1


@pytest.fixture(scope="module")
def cube(data):
    return cubes.radiance(data, PLUME, stripes=0.003)


def methane(cube, *bands, fields=(), **parameters):
    path = cubes.write_envi("cube.img", cube, *bands, **dict(fields))
    result = run("matchedfilter", INPUT=path, **parameters)
    result.map = read_band(result["OUTPUT"])
    return result


def mass_ratio(found):
    return found.map[NEAR].sum() / PLUME[NEAR].sum()


def test_the_target_agrees_with_the_published_emit_one(data):
    header = data / "envi-headers" / "emit20250324t221005_jpl_unmix_ex.hdr"
    centre, fwhm = (cubes.listed(header, key) for key in ("wavelength", "fwhm"))
    cube = cubes.radiance(data, np.zeros((30, 30)), centre, fwhm)
    found = methane(cube, centre, fwhm, SPECTRUM="TEMPORARY_OUTPUT")
    names = ("wavelength", "absorption", "fitted_0_16000")
    wavelength, slope, fitted = np.array(
        [[row[n] for row in found.rows("SPECTRUM")] for n in names]
    )
    published = np.loadtxt(data / "instruments" / "emit20220815t042838_ch4_target")
    published = np.interp(wavelength, published[:, 1], published[:, 2]) / 1e5
    assert np.corrcoef(fitted, published)[0, 1] > 0.99
    assert fitted @ published / (published @ published) == pytest.approx(1, abs=0.05)
    assert slope @ fitted / (fitted @ fitted) == pytest.approx(1.15, abs=0.04)
    assert gdal.Open(found["OUTPUT"]).GetMetadataItem("REFERENCE_TEMPERATURE_K") == "273.15"
    assert any("air mass is taken as 2.06" in note for note in found.log.notes)


@pytest.mark.parametrize("peak", [4000, 15000])
@pytest.mark.parametrize("scene", ["airport-1", "airport-2", "urban-4"])
def test_mass_injected_into_real_radiance_is_recovered(data, scene, peak):
    counts, centre, fwhm = cubes.clutter(data, scene)
    before, ratios = methane(counts, centre, fwhm).map, []
    for row, col in np.ndindex(4, 4):
        plume = cubes.blob((100, 100), 14 + 24 * row, 14 + 24 * col, peak)
        after = methane(counts * cubes.transmittance(data, plume, centre, fwhm), centre, fwhm).map
        near = plume > 0.02 * peak
        ratios.append(np.nansum((after - before)[near]) / plume[near].sum())
    assert np.median(ratios) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("method", ["classic", "lognormal"])
def test_mass_is_kept_and_the_uncertainty_is_the_true_scatter(cube, method):
    found = methane(cube, METHOD=method, UNCERTAINTY="TEMPORARY_OUTPUT")
    assert mass_ratio(found) == pytest.approx(1, abs=0.03)
    sigma = read_band(found["UNCERTAINTY"])
    score = (found.map - PLUME) / sigma
    assert score[FAR].mean() == pytest.approx(0, abs=0.03)
    dark, bright = sigma > np.quantile(sigma, 0.8), sigma < np.quantile(sigma, 0.2)
    for part in (dark, bright, PLUME > 2000):
        assert score[part].std() == pytest.approx(1, abs=0.15)


def test_sensitivity_follows_the_brightness(cube):
    found = methane(cube, SENSITIVITY="TEMPORARY_OUTPUT")
    assert np.corrcoef(read_band(found["SENSITIVITY"])[FAR], cube[FAR].mean(axis=1))[0, 1] > 0.95


def foote(spectra, unit, shrinkage=1e-4):
    """Algorithm 1 of Foote et al. (2020) in its plain form, in units of 1e5 ppm m."""
    mean = spectra.mean(axis=0)
    albedo, gas, target, penalty = spectra @ mean / (mean @ mean), 0 * spectra[:, 0], 0 * unit, 0
    for _ in range(31):
        corrected = spectra - np.outer(albedo * gas, target)
        mean, covariance = corrected.mean(axis=0), np.cov(corrected.T, bias=True)
        covariance += shrinkage * (np.diag(np.diag(covariance)) - covariance)
        target = unit * mean
        weights = np.linalg.solve(covariance, target)
        gas = np.maximum(((spectra - mean) @ weights - penalty) / albedo / (target @ weights), 0)
        penalty = 1 / (albedo * (gas + 1e-9))
    return gas


def test_sparse_is_the_published_iteration(data, cube):
    found = methane(cube, METHOD="sparse", GROUPING="column").map
    table = np.log(cubes.band_radiance(data, cubes.CENTRE, cubes.FWHM))
    unit = 1e5 * np.polyfit(cubes.LEVELS, table, 1)[0]
    plain = 1e5 * np.array([foote(cube[:, n].astype(float), unit) for n in range(18, 30)]).T
    assert np.corrcoef(found[:, 18:30].ravel(), plain.ravel())[0, 1] > 0.999
    assert found[:, 18:30].sum() == pytest.approx(plain.sum(), rel=0.02)
    assert found.min() == 0


def test_a_lower_sun_means_less_methane_for_the_same_absorption(cube):
    high, low = (methane(cube, SOLAR_ZENITH=angle) for angle in (0, 70))
    # Less than in proportion to the path, since the air's own methane saturates the lines.
    assert 1.2 < mass_ratio(high) / mass_ratio(low) < low["AIR_MASS"] / high["AIR_MASS"]


def test_columns_remove_stripes_that_the_scene_cannot(cube):
    auto, scene = (
        methane(cube, GROUPING=each).map[:250].mean(axis=0) for each in ("auto", "scene")
    )
    assert auto.std() < 0.25 * scene.std()
    assert any("groups of" in note for note in methane(cube[:100]).log.notes)


def test_a_mapped_cube_is_grouped_by_its_glt(cube):
    line, sample = np.indices(SHAPE)
    shifted = line, sample + line // 20
    mapped, glt = np.full((600, 78, 50), -9999, "f4"), np.zeros((600, 78, 2), "i4")
    mapped[shifted], glt[shifted] = cube, np.stack([sample + 1, line + 1], axis=2)
    glt[::7] *= -1
    info = {"map_info": "{UTM, 1, 1, 400000, 3600000, 5, 5, 12, North, WGS-84, rotation=20}"}
    path = cubes.write_envi("ang20200101t120000_rdn_img", mapped, **info)
    cubes.write_envi("ang20200101t120000_rdn_glt", glt, None, None, "bip", "<i4", **info)
    found = read_band(run("matchedfilter", INPUT=path)["OUTPUT"])[shifted]
    assert np.corrcoef(found.ravel(), methane(cube).map.ravel())[0, 1] > 0.999


@pytest.mark.parametrize("method", ["classic", "sparse", "lognormal"])
def test_bad_columns_and_values_cost_only_their_pixels(cube, method):
    broken = cube.copy()
    broken[:, 2], broken[:, 5], broken[10:, 8] = 0, 0.3, -9999
    broken[77, 40, 20], broken[78, 40, 3] = np.nan, np.inf
    broken[:, 44, 11] = 0.2  # one stuck element spares the rest of its column
    lost = np.zeros(SHAPE, bool)
    lost[:, [2, 5, 8]] = lost[77:79, 40] = True
    found = methane(broken, METHOD=method)
    assert np.array_equal(np.isnan(found.map), lost)
    assert found.warned("1802 of 28800 pixels have no result")
    assert mass_ratio(found) == pytest.approx(mass_ratio(methane(cube, METHOD=method)), abs=0.01)


def test_bad_bands_are_left_out(cube):
    broken, good = cube.copy(), np.ones(50, int)
    broken[..., 7], broken[..., 30], good[30] = np.nan, cube[::-1, :, 0], 0
    found = methane(broken, fields={"bbl": good})
    assert any("2176 nm, 2345 nm" in note for note in found.log.notes)
    assert mass_ratio(found) == pytest.approx(1, abs=0.03)


def test_radiance_thresholds_apply_only_where_units_are_known(cube):
    scene = cube.copy()
    scene[:20] *= 0.01
    scene[50, 5] += 5
    units = {"description": "{Radiances in uW nm-1 cm-2 sr-1}"}
    quality = read_band(methane(scene, fields=units, QUALITY="TEMPORARY_OUTPUT")["QUALITY"])
    assert (set(quality[:20].ravel()), quality[50, 5], quality[60:].max()) == ({4}, 5, 0)
    counts = methane(cube * 5000)
    assert counts.map == pytest.approx(methane(cube).map, abs=1)


def test_wide_window_and_cloud_by_radiance(data):
    centre, fwhm = np.arange(420, 2490, 10.0), np.full(207, 11.0)
    plume = PLUME[250:350]
    cube = cubes.radiance(data, plume, centre, fwhm)
    cube[:3, :, centre < 1700] = 40
    units = {"data_units": "uW/cm2/nm/sr"}
    found = methane(cube, centre, fwhm, fields=units, WINDOW="wide", GROUPING="scene")
    assert np.array_equal(np.flatnonzero(np.isnan(found.map).any(axis=1)), [0, 1, 2])
    assert found.map[plume > 100].sum() == pytest.approx(plume[plume > 100].sum(), rel=0.04)


@pytest.mark.parametrize("grouping", ["column", "scene"])
def test_a_scene_in_parts_gives_the_same_plume(data, monkeypatch, grouping):
    cube = cubes.radiance(data, PLUME)
    monkeypatch.setattr(tiles, "_TILE_BYTES", cube.nbytes // 3)
    found = methane(cube, GROUPING=grouping)
    assert any("parts" in note for note in found.log.notes)
    assert np.isfinite(found.map).all()
    assert mass_ratio(found) == pytest.approx(1, abs=0.03)


def test_an_own_target_is_read_however_it_was_saved(data, cube):
    published = data / "instruments" / "emit20220815t042838_ch4_target"
    expected = methane(cube, TARGET=published)
    assert mass_ratio(expected) == pytest.approx(1.05, abs=0.1)
    rows = [f"{nm / 1000:.6f};{value / 1e5:.9e}" for _, nm, value in np.loadtxt(published)]
    text = "Méthane\r\n\r\nWavelength;Absorption\r\n" + "\r\n".join(rows).replace(".", ",")
    Path("target.csv").write_text(text, encoding="utf-16")
    assert methane(cube, TARGET=Path("target.csv")).map == pytest.approx(expected.map, abs=0.5)
    Path("short.csv").write_text("2300,-1\n2310,-0.5\n")
    assert "short.csv" in refusal("matchedfilter", INPUT=Path("cube.img"), TARGET=Path("short.csv"))


def test_the_output_states_its_units_and_origin(cube):
    found = methane(cube, fields={"acquisition_time": "2024-05-06T07:08:09Z"})
    dataset = gdal.Open(found["OUTPUT"])
    assert dataset.GetRasterBand(1).GetUnitType() == "ppm m"
    assert dataset.GetMetadataItem("ACQUISITION_TIME").startswith("2024-05-06T07:08:09")
    assert "plumeflux:matchedfilter" in dataset.GetMetadataItem("PROVENANCE")


def test_a_cancelled_or_failed_run_leaves_nothing(cube):
    path, log = cubes.write_envi("cube.img", cube), Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    assert not attempt("matchedfilter", log=log, INPUT=path, OUTPUT=Path("a.tif")).ok
    assert "MAPPED" in refusal(
        "matchedfilter", INPUT=path, OUTPUT=Path("a.tif"), MAPPED=Path("b.tif")
    )
    assert sorted(each.name for each in Path().iterdir()) == ["cube.hdr", "cube.img"]


def test_simulated_radiance_leads_to_the_true_rate():
    scene = simulated("scene", RADIANCE="frames", WIDTH=200, HEIGHT=400)
    frames = [run("matchedfilter", INPUT=scene.folder / name)["OUTPUT"] for name in scene.cubes]
    found = run("quantify", FRAMES=frames, SOURCE=scene.source)
    assert found["RATE"] == pytest.approx(scene.rate, rel=0.15)
