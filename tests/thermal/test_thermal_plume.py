from pathlib import Path

import numpy as np
import pytest
import thermal
from osgeo import gdal
from running import refusal, run, simulated
from scenes import read_band

from plumeflux.algorithms.flux.calibration import METHOD_RELATIVE_SIGMA

SHAPE = 128, 128
WANTED = {"PLUMES": "TEMPORARY_OUTPUT"}
WEIGHED = {"AIR_TEMPERATURE": thermal.AIR, "COLUMN": "TEMPORARY_OUTPUT"}


def search(own, fields=(), **parameters):
    found = run("thermalplume", INPUT=thermal.save(own, **dict(fields)), **WANTED | parameters)
    found.score = read_band(found["OUTPUT"])
    found.hit = np.mean(found.score[own.ppm_m >= own.ppm_m.max() / 2] > found["THRESHOLD"])
    return found


@pytest.mark.parametrize(("peak", "contrast"), [(500, 5), (2000, -6), (8000, 12)])
def test_warm_and_cold_plumes_are_found_and_weighed(data, peak, contrast):
    own = thermal.scene(data, "lwir", thermal.plume(SHAPE, peak), contrast, seed=11)
    found = search(own, **WEIGHED, UNCERTAINTY="TEMPORARY_OUTPUT")
    assert found.hit > 0.9
    assert found.rows("PLUMES")[0]["seen_in"] == ("absorption" if contrast > 0 else "emission")
    column, sigma = read_band(found["COLUMN"]), read_band(found["UNCERTAINTY"])
    inside = (own.ppm_m > peak / 20) & np.isfinite(column)
    assert column[inside].sum() == pytest.approx(own.ppm_m[inside].sum(), rel=0.25)
    assert np.nanstd((column / sigma)[own.ppm_m < 1]) == pytest.approx(1, abs=0.25)


def test_ground_as_warm_as_the_air_gets_no_column(data):
    own = thermal.scene(data, contrast=2)
    found = search(own, **WEIGHED)
    column, excess = read_band(found["COLUMN"]), own.kelvin - thermal.AIR
    assert np.isnan(column[np.abs(excess) < 0.7]).mean() > 0.85
    assert np.isfinite(column[excess > 5]).mean() > 0.85
    assert found.warned("too little contrast")
    assert "Set Air temperature" in refusal(
        "thermalplume", INPUT=Path("cube.img"), COLUMN=Path("c.tif")
    )


def test_clean_scenes_raise_the_alarms_asked_for_with_stripes_and_gaps(data):
    rates = []
    for seed, stripes in ((20, 0), (21, 0.004)):
        own = thermal.scene(data, seed=seed, shape=(256, 128))
        own.radiance += np.random.default_rng(seed).normal(0, stripes, own.radiance.shape[1:])
        own.radiance[:9, :30], own.radiance[..., 70] = np.nan, 0
        found = search(own, FALSE_ALARM_RATE=0.003)
        rates.append(np.mean(found.score > found["THRESHOLD"]))
    assert 0.0005 < rates[0] < 0.006 and rates[1] < 0.006
    assert np.isnan(found.score[:9, :30]).all()
    assert search(own)["COUNT"] == 0


def test_a_surface_that_mimics_methane_is_rejected(data):
    def paint(emissivity, um):
        emissivity[20:30, 20:30] = 0.97 - 0.4 * np.exp(-0.5 * ((um - 7.75) / 0.15) ** 2)

    own = thermal.scene(data, "lwir", thermal.plume(SHAPE, 1000), seed=5, paint=paint)
    found = search(own)
    assert found.hit > 0.9
    assert found.score[20:30, 20:30].max() < found["THRESHOLD"]


@pytest.mark.parametrize("sensor", ["lwir", "mwir"])
def test_the_published_chain_finds_a_strong_plume(data, sensor):
    own = thermal.scene(data, sensor, thermal.plume(SHAPE, 5000, width=(6, 3)), 15, seed=2)
    found = search(own, METHOD="wavelet", LOCAL_TIME=9, HUMIDITY=20)
    assert (found["THRESHOLD"], found.score.max()) == pytest.approx((0.7, 1))
    assert found.hit > 0.3 and found.score[own.ppm_m < 50].max() < 0.7
    assert found.warned("from 11:00") == (sensor == "mwir") and not found.warned("humidity")


def test_a_sunlit_mwir_plume_is_found_but_not_weighed(data):
    own = thermal.scene(data, "mwir", thermal.plume(SHAPE, 5000), sun=30, seed=2)
    assert search(own).hit > 0.8
    assert "sunlit" in refusal("thermalplume", INPUT=Path("cube.img"), **WEIGHED)


def test_profiles_and_spectra_show_the_plume(data):
    own = thermal.scene(data, "lwir", thermal.plume(SHAPE, 3000), seed=1)
    more = dict.fromkeys(("PROFILES", "SPECTRA"), "TEMPORARY_OUTPUT")
    found = search(own, thermal.ON_MAP, WIND_FROM=0, REPORT=Path("thermal.html"), **more)
    along, across = (
        sum(
            row["score"] > found["THRESHOLD"]
            for row in found.rows("PROFILES")
            if row["profile"] == name
        )
        for name in ("along", "across")
    )
    assert along > 1.7 * across > 20
    deepest = max(found.rows("SPECTRA"), key=lambda row: row["background"] - row["far"])
    assert deepest["wavelength"] == pytest.approx(7.67, abs=0.04)
    assert Path("thermal.html").read_text().count("<svg") == 5


def test_every_kind_of_signature_finds_the_same_plume(data):
    um, depth = thermal.laboratory(data)
    um, depth = (each[(um > 2.8) & (um < 4)].reshape(-1)[:17_000] for each in (um, depth))
    lines = [
        " ".join(["0", *(f"{v:.4f}" for v in row)]) for row in np.exp(-300 * depth).reshape(-1, 5)
    ]
    head = "##TITLE=Methane\n##JCAMP-DX=4.24\n##XUNITS=1/CM\n##YUNITS=TRANSMITTANCE\n"
    head += f"##NPOINTS={um.size}\n"
    head += f"##FIRSTX={1e4 / um[0]}\n##LASTX={1e4 / um[-1]}\n##XYDATA=(X++(Y..Y))\n"
    Path("nist.jdx").write_text(head + "\n".join(lines) + "\n##END=\n")
    rows = "\n".join(f"{1000 * x:.3f};{y:.9f}".replace(".", ",") for x, y in zip(um, depth))
    Path("own.csv").write_text(f"Methane\n\nWavelength (nm);Absorbance\n{rows}", encoding="utf-16")
    own = thermal.scene(data, "mwir", thermal.plume(SHAPE, 3000), 15, seed=2)
    usual, folder = search(own).score, data / "spectroscopy"
    for path in (
        Path("nist.jdx"),
        Path("own.csv"),
        folder / "CH4_25T.TXT.gz",
        folder / "CH4_2833-3246.par.gz",
    ):
        assert np.corrcoef(search(own, SIGNATURE=path).score.ravel(), usual.ravel())[0, 1] > 0.95
    Path("cut.jdx").write_text(head + "\n".join(lines[:100]))
    assert "cut.jdx" in refusal("thermalplume", INPUT=Path("cube.img"), SIGNATURE=Path("cut.jdx"))


def test_simulated_thermal_frames_give_the_speed_and_the_rate():
    flown = simulated("lwir", SCENE="lwir", WIDTH=150, HEIGHT=300)
    options = {"AIR_TEMPERATURE": flown.air_temperature, "COLUMN": "TEMPORARY_OUTPUT"}
    frames = [run("thermalplume", INPUT=flown.folder / n, **options)["COLUMN"] for n in flown.cubes]
    found = run("quantify", FRAMES=frames, SOURCE=flown.source)
    assert found["SPEED"] == pytest.approx(flown.speed, rel=0.1)
    assert found["RATE"] == pytest.approx(flown.rate, rel=0.25)

    options["AIR_TEMPERATURE"] += 1
    warmer = run("thermalplume", INPUT=flown.folder / flown.cubes[0], **options)["COLUMN"]
    plume = run("plumemask", INPUT=frames[0], SOURCE=flown.source, OUTPUT=Path("p.gpkg"))["OUTPUT"]
    true, off = (run("ime", INPUT=m, PLUME=plume, WIND_SPEED=4) for m in (frames[0], warmer))
    shift = off["RATE"] / true["RATE"] - 1
    for row, method in ((true.rows()[0], METHOD_RELATIVE_SIGMA), (found.rows()[0], 0.03)):
        stated = np.sqrt((row["err_calibration"] / row["rate"]) ** 2 - method**2)
        assert stated == pytest.approx(shift, rel=0.35)


@pytest.mark.parametrize("method", ["robust", "wavelet"])
def test_either_method_states_what_a_kelvin_does_to_its_column(data, method):
    cube = thermal.save(thermal.scene(data, "lwir", thermal.plume(SHAPE, 2000), 10, seed=2))
    options = {"AIR_TEMPERATURE": thermal.AIR, "COLUMN": "TEMPORARY_OUTPUT"}
    column = gdal.Open(run("thermalplume", INPUT=cube, METHOD=method, **options)["COLUMN"])
    assert float(column.GetMetadataItem("SCALE_UNCERTAINTY")) == pytest.approx(1 / 10, rel=0.3)
