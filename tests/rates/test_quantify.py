import json
from pathlib import Path

import numpy as np
import pytest
from running import refusal, run
from scenes import dot, gaussian_plume, layer, noise, point, puff_frames, write, write_frames


def test_sample_scene_from_its_own_times_and_units(sample):
    result = run("quantify", FRAMES=sample.frames, SOURCE=sample.source)
    assert result["SPEED"] == pytest.approx(sample.speed, rel=0.05)
    assert result["RATE_LOW"] < sample.rate < result["RATE_HIGH"]
    rows = result.rows()
    assert [row["seconds"] for row in rows] == [0, 15, 27]
    for field in ("rate", "rate_sigma", "rate_low", "rate_high", "speed"):
        assert {row[field] for row in rows} == {result[field.upper()]}
    assert "kg/h: rate" in rows[0]["units"]
    assert json.loads(rows[0]["provenance"])["algorithm"] == "plumeflux:quantify"


def test_one_frame_and_a_wind_speed():
    values = gaussian_plume((200, 260), (30, 150), 1000, 5, heading=65, length=1900)
    path = write("one.tif", values + 150 + noise(values.shape, 30))
    result = run("quantify", FRAMES=[path], SOURCE=point(30, 150), WIND_SPEED=5, WIND_SIGMA=0.5)
    assert result["RATE"] == pytest.approx(1000, rel=0.07)
    assert result["SPEED"] == 5
    assert result.rows()[0]["err_wind"] == pytest.approx(result["RATE"] / 10)
    assert "Set Wind speed" in refusal("quantify", FRAMES=[path], SOURCE=point(30, 150))


def test_real_emit_plume_agrees_with_ime(data):
    path = next((data / "emit").glob("*CH4PLM*.tif"))
    options = {"SOURCE": "113.269657,37.960019 [EPSG:4326]", "WIND_SPEED": 3}
    expected = run("ime", INPUT=path, **options)["RATE"]
    result = run("quantify", FRAMES=[path], **options)
    assert result["RATE_IME"] == pytest.approx(expected)
    assert result["RATE"] == pytest.approx(expected, rel=0.2)


@pytest.fixture(scope="module")
def two_plumes():
    times, shape = (0, 10, 20), (260, 240)
    first = puff_frames(shape, (20, 60), (3, 0), times, rate=400, seed=1)
    second = puff_frames(shape, (20, 190), (5, 0), times, rate=900, seed=2)
    return [a + b + noise(shape, 15, n) for n, (a, b) in enumerate(zip(first, second))]


def test_each_source_gets_its_own_velocity_and_rate(two_plumes, tmp_path):
    names = ["<script>alert(1)</script>", "Well & pad", "Idle"]
    points = [dot(20, 60, 5), dot(20, 190, 5), dot(5, 5, 5)]
    result = run(
        "quantify",
        FRAMES=write_frames(two_plumes, pixel=5),
        TIMES="0,10,20",
        SOURCES=layer("sources.geojson", points, names=names),
        REPORT=tmp_path / "report.html",
    )
    found = {row["name"]: (row["rate"], row["speed"]) for row in result.rows()}
    assert found[names[0]] == pytest.approx((400, 3), rel=0.1)
    assert found[names[1]] == pytest.approx((900, 5), rel=0.1)
    assert result["RATE"] == pytest.approx(sum(rate for rate, _ in found.values()))
    assert result.warned("No plume was found at Idle")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<script>" not in report
    assert "&lt;script&gt;" in report
    assert 10 <= result["RATE_SIGMA"] < 99 and f"{result['RATE']:.0f} kg/h" in report


def test_frames_in_different_units_agree(two_plumes):
    frames = write_frames(two_plumes, pixel=5)
    options = {"TIMES": "0,10,20", "SOURCE": point(20, 60, 5)}
    plain = run("quantify", FRAMES=frames, **options)
    frames[1] = write("ppb.tif", two_plumes[1] * 7.158e-7 / 5.723e-6, pixel=5, units="ppb")
    assert run("quantify", FRAMES=frames, **options)["RATE"] == pytest.approx(plain["RATE"], 0.005)


def test_a_measured_velocity_does_not_go_with_sqrt_area(sample):
    options = {"FRAMES": sample.frames, "SOURCE": sample.source, "LENGTH_METHOD": "sqrt-area"}
    assert "transport speed" in refusal("quantify", **options)


def test_frames_without_a_plume_are_refused():
    frames = write_frames([noise((150, 150), 50, seed) for seed in range(3)])
    error = refusal("quantify", FRAMES=frames, TIMES="0,10,20", SOURCE=point(70, 70))
    assert "No plume was found at the source in frame1.tif" in error
    frames = write_frames([np.zeros((150, 150))] * 2)
    assert "No plume" in refusal("quantify", FRAMES=frames, TIMES="0,10", SOURCE=point(70, 70))


def test_a_calibration_of_the_fetch_is_not_applied_to_a_measured_velocity():
    Path("own.csv").write_text("slope,offset,residual,length\n0.6,0.2,0.1,fetch\n")
    frames = write_frames([noise((40, 40), 30, seed) for seed in (0, 1)])
    given = {"FRAMES": frames, "TIMES": "0,10", "SOURCE": point(20, 20)}
    assert "is a transport speed" in refusal("quantify", **given, CALIBRATION_TABLE=Path("own.csv"))
