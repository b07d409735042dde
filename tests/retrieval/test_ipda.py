from pathlib import Path

import numpy as np
import pytest
import spectra
from running import refusal, run

SECONDS = np.arange(0, 300, 0.02)
PLUME = 8.0 * (np.abs(SECONDS - 150) < 30)
LAYER = {"BOUNDARY_LAYER_HEIGHT": spectra.MIXED_TOP - spectra.GROUND}


def pulses(data, noise=(0.05, 0.05), seed=0, suffix=""):
    """``noise`` is of each signal, as a share of what makes the same share of XCH4 for the pair."""
    rng, (clean, percent) = np.random.default_rng(seed), spectra.lidar_depths(data)
    energy = 1 + 0.05 * np.random.default_rng(9).standard_normal((2, SECONDS.size))
    echo = energy * np.exp([-2 * (clean + PLUME * percent), 0 * PLUME] + 0.3 * np.sin(SECONDS))
    echo *= 1 + np.sqrt(2) * clean * np.c_[list(noise)] * rng.standard_normal(echo.shape)
    columns = {
        "time": SECONDS,
        "lat": 40 + SECONDS / 600,
        "lon": -3.6,
        "altitude": spectra.AIRCRAFT,
    }
    columns |= {"ground": spectra.GROUND + 0 * SECONDS, "e_on": energy[0], "e_off": energy[1]}
    return columns | {f"s_on{suffix}": echo[0], f"s_off{suffix}": echo[1]}


def save(columns):
    rows = np.column_stack(np.broadcast_arrays(*columns.values()))
    np.savetxt("pulses.csv", rows, "%.9g", ",", header=",".join(columns), comments="")
    return Path("pulses.csv")


def lidar(columns, **parameters):
    result = run("ipda", INPUT=save(columns), **LAYER | parameters)
    rows = result.rows()
    result.of = lambda name: np.array([row[name] for row in rows])
    result.clean = np.abs(result.of("time") - 150) > 33
    result.plume = np.abs(result.of("time") - 150) < 27
    return result


def test_xch4_the_anomaly_and_the_noise(data):
    found = lidar(pulses(data), ALLAN="TEMPORARY_OUTPUT", REPORT=Path("lidar.html"))
    background = found.of("xch4_ppb")[found.clean]
    assert (background.mean(), found["XCH4"]) == pytest.approx((1900, 1900), rel=0.01)
    assert background.std() / 1900 < 0.005
    assert found["PRECISION"] == pytest.approx(background.std(), rel=0.2)
    assert found.of("anomaly_percent")[found.plume].mean() == pytest.approx(8, rel=0.03)
    assert found.of("daod")[found.clean].mean() == pytest.approx(
        spectra.lidar_depths(data)[0], rel=0.002
    )
    kg_m2_per_ppb = 5.723e-6 * found.of("column_pressure").mean() / 1013.25
    excess = found.of("xch4_ppb")[found.plume].mean() - background.mean()
    column_kg_m2 = found.of("background_column").mean() * 2.664e-22
    assert excess * kg_m2_per_ppb == pytest.approx(0.08 * column_kg_m2, rel=0.03)
    allan = [row["deviation"] for row in found.rows("ALLAN")]
    assert (allan[0], allan[4]) == pytest.approx((95, 95 / 4), rel=0.1)


def test_uneven_noise_gives_no_bias(data):
    exact = lidar(pulses(data, (0, 0)))
    noisy = lidar(pulses(data, (0.35, 0)))  # The mean of the logarithms would be 2.5 % high.
    assert noisy.of("xch4_ppb").mean() == pytest.approx(exact.of("xch4_ppb").mean(), rel=0.006)


def test_two_detectors_are_weighted_by_their_noise(data):
    both = lidar(pulses(data) | pulses(data, (0.1, 0.1), seed=1, suffix="2"))
    assert both["PRECISION"] / lidar(pulses(data))["PRECISION"] == pytest.approx(
        np.sqrt(0.8), rel=0.02
    )


def test_clouds_spikes_saturation_and_bad_signals_are_left_out_and_counted(data):
    columns = pulses(data)
    columns["s_on"][1000:1400] *= np.exp(0.25)  # a cloud that the ranging does not show
    columns["ground"][3000:3200] = 3000
    columns["s_on"][[50, 4000]] *= 0.2
    columns["s_off"][[60, 61, 62]] = 0, -1, -2
    columns["s_off"][5000:5010] = 1.05 * columns["s_off"].max()
    found = lidar(columns)
    assert np.abs(found.of("xch4_ppb")[found.clean] / found["XCH4"] - 1).max() < 0.02
    assert found.warned("3 zero or negative; 10 saturated")
    assert found["REJECTED"] == pytest.approx(615, abs=10)


def test_an_own_profile_and_a_reference(data):
    columns = pulses(data, (0, 0))
    standard = lidar(columns, REFERENCE_XCH4=1800)
    assert standard.of("anomaly_percent")[0] == pytest.approx(100 / 18 * 0.63, rel=0.1)
    own = lidar(columns, PROFILE=data / "atmospheres" / "table_1a.csv")
    assert own["XCH4"] == pytest.approx(lidar(columns, ATMOSPHERE="tropical")["XCH4"], rel=1e-6)
    assert own["XCH4"] != pytest.approx(lidar(columns)["XCH4"], rel=0.005)


def test_bad_input_is_explained(data):
    columns = pulses(data)
    swapped = columns | {"s_on": columns["s_off"], "s_off": columns["s_on"]}
    assert "swapped" in refusal("ipda", INPUT=save(swapped))
    assert "No table has CH4" in refusal("ipda", INPUT=save(columns), WAVELENGTH_ON=1572)
    del columns["e_off"]
    assert "no column for: e_off" in refusal("ipda", INPUT=save(columns))
