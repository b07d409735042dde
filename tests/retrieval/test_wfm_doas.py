from pathlib import Path

import cubes
import flying
import numpy as np
import pytest
import spectra
from running import refusal, run, simulated
from scenes import box, layer, read, read_band

MADRID = {
    "SOLAR_ZENITH": spectra.SUN,
    "PLATFORM_ALTITUDE": spectra.AIRCRAFT,
    "GROUND_HEIGHT": spectra.GROUND,
    "BOUNDARY_LAYER_HEIGHT": spectra.MIXED_TOP - spectra.GROUND,
    "XCH4": 1876,
    "XCO2": 417,
}


def cube(data, *cases, noise=0.001, shift=0.12, **header):
    """100 lines of background, then 10 for each case, over ground of any brightness and tilt."""
    rng = np.random.default_rng(0)
    kinds = [spectra.spectrum(data, **{"shift": shift} | case) for case in ({}, *cases)]
    values = np.repeat(kinds, [100, *[10] * len(cases)], axis=0)[:, None] * np.ones((28, 1))
    tilt = rng.normal(0, 1e-3, (len(values), 28, 1)) * (spectra.CENTRE - 1630)
    values *= np.exp(rng.normal(0, 0.4, tilt[..., :1].shape) + tilt)
    values *= 1 + noise * rng.standard_normal(values.shape)
    return values, lambda: cubes.write_envi(
        "cube.img", values, spectra.CENTRE, 0 * spectra.CENTRE + 1, **header
    )


def means(result):
    return read_band(result["OUTPUT"])[100:].reshape(-1, 280).mean(axis=1)


def test_anomalies_come_back_with_solar_lines_noise_and_a_shift(data):
    true = [2, 5, 10, 17]
    _, path = cube(data, *({"percent": each} for each in true))
    found = run(
        "wfmdoas", INPUT=path(), **MADRID, UNCERTAINTY="TEMPORARY_OUTPUT", KERNEL="TEMPORARY_OUTPUT"
    )
    assert means(found) == pytest.approx(true, rel=0.02)
    assert np.allclose(read(found["OUTPUT"] + ".ancillary")[0], read_band(found["UNCERTAINTY"]))
    assert found["CONVERSION_FACTOR"] == pytest.approx(0.763, abs=0.04)
    assert any("+0.1" in note for note in found.log.notes)
    background = read_band(found["OUTPUT"])[:100]
    assert background.mean() == pytest.approx(0, abs=0.03)
    assert [found["PRECISION"], read(found["UNCERTAINTY"])[:100].mean()] == pytest.approx(
        [background.std()] * 2, rel=0.15
    )
    kernel = {row["bottom"]: row["kernel"] for row in found.rows("KERNEL")}
    assert kernel[8000] > 1.6 * kernel[8371]


def test_a_common_light_path_and_a_further_shift_cancel(data):
    _, path = cube(
        data, {"path": 1.03}, {"path": 0.95}, {"shift": 0.17}, {"percent": 10, "path": 1.03}
    )
    assert means(run("wfmdoas", INPUT=path(), **MADRID)) == pytest.approx([0, 0, 0, 10], abs=0.3)


def test_the_grounds_height_is_looked_up(data):
    _, path = cube(data, {"higher": 500}, {"higher": -300})
    heights = spectra.GROUND + np.repeat([0, 500.0, -300], [100, 10, 10])[:, None] + np.zeros(28)
    flat = means(run("wfmdoas", INPUT=path(), **MADRID))
    known = means(
        run("wfmdoas", INPUT=path(), **MADRID, DEM=flying.write_raw("dem.tif", heights, "m"))
    )
    assert np.abs(known).max() < min(0.15, 0.5 * np.abs(flat).max())


def test_a_given_background_and_bad_spectra(data):
    info = "{UTM, 1, 1, 500000, 5000000, 10, 10, 33, North, WGS-84}"
    values, path = cube(data, {"percent": 5}, map_info=info)
    values[3, 4, 100], values[5, 6], values[7, 8, 200] = -1, np.nan, 3 * values[7, 8, 200]
    plume = layer("b.geojson", [box(0, 100, 28, 110)])
    found = run("wfmdoas", INPUT=path(), **MADRID, BACKGROUND=plume, QUALITY="TEMPORARY_OUTPUT")
    assert np.nanmean(read_band(found["OUTPUT"])[:100]) == pytest.approx(-5, abs=0.4)
    assert read(found["QUALITY"])[[3, 5, 7], [4, 6, 8]].tolist() == [2, 1, 4]
    assert found.warned("1 no data; 1 zero or negative; 1 poor fit")


def test_unfit_input_is_explained(data):
    values, path = cube(data)

    def message(centre, width, own=values):
        return refusal(
            "wfmdoas", INPUT=cubes.write_envi("x.img", own, centre, 0 * centre + width), **MADRID
        )

    assert "miss the fit windows" in message(spectra.CENTRE + 600, 1)
    assert "too coarse" in message(spectra.CENTRE[::20], 7, values[..., ::20])
    assert "do not show the lines" in message(spectra.CENTRE, 1, values[..., ::-1])
    assert "below the horizon" in refusal("wfmdoas", INPUT=path(), **MADRID | {"SOLAR_ZENITH": 95})
    assert "below the ground" in refusal(
        "wfmdoas", INPUT=path(), **MADRID | {"PLATFORM_ALTITUDE": 500}
    )


def test_both_instruments_give_the_rate_of_the_simulated_flight():
    flight = simulated("madrid", SCENE="madrid")
    shared = {"WIND_SPEED": flight.speed, "WIND_FROM": flight.wind_from}
    shared |= {name.upper(): flight.folder / f"{name}.geojson" for name in ("plume", "background")}
    maps = []
    for leg in flight.legs:
        raw = run("wfmdoas", INPUT=flight.folder / leg["spectra"], **MADRID)["OUTPUT"]
        camera = {"FIELD_OF_VIEW": flight.field_of_view, "GROUND_HEIGHT": flight.ground_height}
        location = run(
            "geolocate", INPUT=raw, NAVIGATION=flight.folder / leg["navigation"], **camera
        )
        maps.append(
            run("orthorectify", INPUT=raw, LOCATION=location["OUTPUT"], BIN_LINES=0)["OUTPUT"]
        )
    lines = {"TRANSECT": flight.folder / "transects.geojson", "SWATH_WIDTH": flight.swath_width}
    imager = run("crosssectionflux", INPUT=maps[0], MORE_LEGS=maps[1:], **lines, **shared)
    points = run("ipda", INPUT=flight.folder / flight.lidar, OUTPUT=Path("points.gpkg"))["OUTPUT"]
    lidar = run("trackflux", INPUT=points, FIELD="anomaly_percent", **shared)
    assert (len(imager.rows()), len(lidar.rows())) == (4, 4)
    assert (imager["RATE"], lidar["RATE"]) == pytest.approx((flight.rate, flight.rate), rel=0.1)
    assert not imager.warned("typical") and not lidar.warned("typical")
