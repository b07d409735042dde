"""The flux through arcs, and the comparison of winds."""

from pathlib import Path

import numpy as np
import pytest
from running import refusal, run
from scenes import gaussian_plume, noise, point, puff_frames, write, write_frames

SHAPE = (220, 260)


def one_frame(values, source=(30, 110), **more):
    frames = [write("one.tif", values)]
    return run("quantify", FRAMES=frames, SOURCE=point(*source), WIND_SPEED=4, **more)


def test_flux_finds_the_gas_that_a_faint_outline_misses():
    rates = []
    for seed in range(6):
        result = one_frame(gaussian_plume(SHAPE, (30, 110), 500) + noise(SHAPE, 250, seed))
        rates.append((result["RATE"], result["RATE_IME"]))
    flux, ime = np.mean(rates, axis=0)
    assert flux == pytest.approx(500, rel=0.04)
    assert ime < 0.96 * flux


def test_rate_against_distance_dates_a_change_of_the_source():
    values = gaussian_plume(SHAPE, (30, 110), 500)
    values[:, 130:] *= 2  # released more than 1000 m / 4 m/s = 250 s ago
    tags = {"UTC_Time_Observed": "2025-01-26T12:00:00Z"}
    frames = [write("one.tif", values + noise(SHAPE, 5), tags=tags)]
    options = {"SOURCE": point(30, 110), "WIND_SPEED": 4, "SECTIONS": "TEMPORARY_OUTPUT"}
    arcs = run("quantify", FRAMES=frames, **options).rows("SECTIONS")
    assert len(arcs) > 20
    for arc in arcs:
        assert arc["age"] == pytest.approx(arc["distance"] / 4) == -arc["released"]
        if abs(arc["age"] - 250) > 20:
            assert arc["rate"] == pytest.approx(1000 if arc["age"] > 250 else 500, rel=0.04)
            assert (arc["time"] < "2025-01-26T11:55:50Z") == (arc["age"] > 250)


def test_gaps_are_never_counted_as_clean_air():
    values = gaussian_plume(SHAPE, (30, 110), 500) + noise(SHAPE, 10)
    values[:, 80:120] = np.nan
    values[np.random.default_rng(0).random(SHAPE) < 0.08] = np.nan
    result = one_frame(values)
    assert result["RATE"] == pytest.approx(500, rel=0.04)
    assert result.warned("no-data cuts the plume")


def test_a_plume_along_the_edge_falls_back_on_ime_with_its_warning():
    values = gaussian_plume(SHAPE, (30, 0), 500) + noise(SHAPE, 10)
    result = one_frame(values, source=(30, 0))
    assert result.rows()[0]["rate_method"] == "ime"
    assert result.warned("edge of one.tif cuts")
    options = {"FRAMES": [Path("one.tif")], "SOURCE": point(30, 0), "WIND_SPEED": 4}
    assert "Set Rate method to ime" in refusal("quantify", RATE_METHOD="flux", **options)


def test_pixels_that_gridding_has_repeated_are_not_taken_for_saturation():
    coarse = gaussian_plume((40, 60), (10, 20), 1000, 5, heading=90, length=400)
    fine = (coarse + noise(coarse.shape, 5)).repeat(3, axis=0).repeat(3, axis=1)
    for values, clipped in ((fine, False), (fine.clip(None, fine.max() / 4), True)):
        found = run("ime", INPUT=write("fine.tif", values), WIND_SPEED=5)
        assert ("saturated" in found["FLAGS"]) == clipped


def test_saturated_arcs_are_left_out_or_reported():
    values = gaussian_plume(SHAPE, (30, 110), 500) + noise(SHAPE, 10)
    assert not one_frame(values).warned("saturat")
    near_source = one_frame(values.clip(None, 300))
    assert near_source["RATE"] == pytest.approx(500, rel=0.03)
    assert near_source["RATE_IME"] < 450
    assert one_frame(values.clip(None, 100)).warned("saturated in one.tif")


def test_each_wind_gives_a_rate_beside_the_measured_one():
    images = puff_frames(SHAPE, (20, 110), (4, 0), (0, 10, 20), rate=600)
    frames = write_frames([image + noise(SHAPE, 20, n) for n, image in enumerate(images)], pixel=5)
    options = {"FRAMES": frames, "TIMES": "0,10,20", "SOURCE": point(20, 110, 5)}
    result = run(
        "quantify",
        WIND_SPEED=3,
        WINDS="HRRR=2; <b>mast</b>=6,0 ± 0,6",
        COMPARISON="TEMPORARY_OUTPUT",
        REPORT=Path("report.html"),
        **options,
    )
    assert result["RATE"] == pytest.approx(600, rel=0.06)
    assert result["RATE"] == run("quantify", **options)["RATE"]
    rows = {row["wind"]: row for row in result.rows("COMPARISON")}
    assert rows["plume velocity"]["rate"] == result["RATE"]
    assert rows["plume velocity, by IME"]["rate"] == result["RATE_IME"]
    for name, speed in (("given wind", 3), ("HRRR", 2), ("<b>mast</b>", 6), ("frames 2 to 3", 4)):
        assert rows[name]["rate"] == pytest.approx(150 * speed, rel=0.06)
    # Its own 10 %, and the gusts that a mean wind does not show.
    assert 0.13 < rows["<b>mast</b>"]["rate_sigma"] / rows["<b>mast</b>"]["rate"] < 0.2
    assert "&lt;b&gt;mast" in Path("report.html").read_text(encoding="utf-8")
    assert "Cannot read the wind 'calm'" in refusal("quantify", WINDS="3; calm", **options)


def test_arcs_beyond_the_end_of_the_gas_are_left_out():
    whole = gaussian_plume((120, 300), (10, 60), length=1500)
    specks = np.zeros(whole.shape)
    for col in (180, 210, 245):
        specks[56:64, col : col + 8] = 0.25 * whole[60, 140]
    rates = [
        run("quantify", FRAMES=[write("a.tif", values)], SOURCE=point(10, 60), WIND_SPEED=4)
        for values in (whole + noise(whole.shape, 5, 0), whole + specks + noise(whole.shape, 5, 0))
    ]
    assert any("The gas ends" in note for note in rates[1].log.notes)
    assert rates[1]["RATE"] == pytest.approx(rates[0]["RATE"], rel=0.03)
