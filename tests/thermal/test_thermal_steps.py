from pathlib import Path

import cubes
import numpy as np
import pytest
import thermal
from running import refusal, run
from scenes import read

from plumeflux.algorithms.spectroscopy.signature import SeenSignature, methane


def spectra(path):
    values = np.moveaxis(read(path), 0, -1)
    return np.where(values == -9999, np.nan, values)


def test_the_real_water_spectrum_is_at_288_6_kelvin(data):
    nm, radiance = np.loadtxt(data / "thermal" / "avirisc_hytes_water_radiance.txt").T
    path = cubes.write_envi("water.img", np.tile(radiance, (2, 2, 1)), nm, None)
    kelvin = spectra(run("brightnesstemperature", INPUT=path, RADIANCE_UNITS=3)["OUTPUT"])[0, 0]
    assert kelvin[np.argmin(np.abs(nm[nm > 3000] - 11_000))] == pytest.approx(288.6, abs=0.1)
    assert "set Radiance units" in refusal("brightnesstemperature", INPUT=path)


UM = np.linspace(8, 12, 9)


@pytest.mark.parametrize(
    ("axis", "factor", "header"),
    [
        (UM, 1, {}),
        (UM * 1000, 100, {"radiance_units": "microflicks", "wavelength_units": "Nanometers"}),
        (UM, 0.1, {"units": "uW/(cm2 sr nm)"}),
        (1e4 / UM, 1, {"units": "W/m^2/sr/um", "wavelength_units": "Wavenumber"}),
        (1e4 / UM, UM**2 / 1e4, {"units": "W/(m2 sr cm-1)", "wavelength_units": "cm-1"}),
    ],
)
def test_declared_units_are_read(axis, factor, header):
    values = np.tile(factor * thermal.planck(UM, 301.0), (3, 3, 1))
    path = cubes.write_envi("black.img", values, axis, None, **header)
    assert spectra(run("brightnesstemperature", INPUT=path)["OUTPUT"]) == pytest.approx(301, 1e-4)


@pytest.mark.parametrize(("water", "share"), [("0.5", 1), ("2.0", 1), ("2.0", 0.15)])
def test_isac_finds_the_atmosphere_and_emissivity_comes_back(data, water, share):
    own = thermal.scene(data, water=water, share=share, seed=3)
    found = run("isac", INPUT=thermal.save(own), ATMOSPHERE=Path("air.csv"))
    air = np.array([[float(row[n]) for n in (1, 2)] for row in found.rows("ATMOSPHERE")]).T
    assert np.corrcoef(air[0], own.clear)[0, 1] > 0.99
    assert np.corrcoef(air[1], own.up)[0, 1] > 0.97
    window = (own.um > 8.3) & (own.um < 12)
    for given in (
        {"INPUT": found["OUTPUT"]},
        {"INPUT": Path("cube.img"), "ATMOSPHERE": Path("air.csv")},
    ):
        split = run("emissivity", **given, TEMPERATURE="TEMPORARY_OUTPUT")
        assert np.nanmedian(np.abs(spectra(split["OUTPUT"]) - own.emissivity)[..., window]) < 0.02
        assert np.median(np.abs(read(split["TEMPERATURE"]) - own.kelvin)) < 1.5


def test_the_reflected_sun_mends_emissivity_in_the_mwir(data):
    own = thermal.scene(data, "mwir", sun=30)
    lit, path = (own.um > 3.4) & (own.um < 3.7), thermal.save(own)
    dark, sunny = (
        np.nanmedian(
            np.abs(spectra(run("emissivity", INPUT=path, **sun)["OUTPUT"]) - own.emissivity)[
                ..., lit
            ]
        )
        for sun in ({}, {"SOLAR_ZENITH": 30})
    )
    assert sunny < min(0.06, dark / 4)


def test_the_wavelet_has_its_closed_form_on_a_cosine():
    bands, k = np.arange(128), 2 * np.pi / 20
    path = cubes.write_envi("waves.img", np.tile(5 + np.cos(k * bands), (2, 2, 1)), None, None)
    widths = np.array([1, 2, 4, 8])
    gain = np.sum(
        np.sqrt(2 * np.pi * widths) * (k * widths) ** 2 * np.exp(-((k * widths) ** 2) / 2)
    )
    found = spectra(run("spectralwavelet", INPUT=path)["OUTPUT"])[0, 0]
    assert found[42:86] == pytest.approx(gain * np.cos(k * bands[42:86]), abs=0.01)


@pytest.mark.parametrize("sensor", ["lwir", "mwir"])
def test_the_signatures_are_like_the_laboratory_spectrum(data, sensor):
    um, width, _ = thermal.SENSORS[sensor]
    ours = SeenSignature(methane(um), um, np.full(um.size, width)).thin
    band = np.abs(um - (7.9 if sensor == "lwir" else 3.33)) < 0.45
    true = thermal.seen(sensor, *thermal.laboratory(data))
    assert np.corrcoef(ours[band], true[band])[0, 1] > 0.99
    assert ours[band].sum() == pytest.approx(true[band].sum(), rel=0.08)


def test_unfit_cubes_are_explained():
    um, rng = thermal.SENSORS["lwir"][0], np.random.default_rng(0)
    flat = thermal.planck(um, 300) + rng.normal(0, 0.01, (40, 40, um.size))

    def message(values, centres):
        return refusal("thermalplume", INPUT=cubes.write_envi("x.img", values, centres, None))

    assert "too uniform" in message(flat, um)
    assert "x.img would mean a ground temperature of" in message(flat * 100, um)
    assert "reflective cube" in message(flat, np.linspace(400, 2500, um.size))
    assert "miss methane's" in message(flat, np.linspace(9, 13, um.size))
    assert "no wavelengths" in message(flat, None)
