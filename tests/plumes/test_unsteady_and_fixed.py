"""A wind that changes between the frames, and false patches that stand still in them."""

import numpy as np
import particles
import pytest
from running import run
from scenes import noise, point, puff_frames, write_frames

SHAPE, SOURCE, TIMES = (100, 200), (20, 50), (0, 15, 27)


def job(gas):
    images = [each + noise(SHAPE, 25, seed) for seed, each in enumerate(gas)]
    return {
        "FRAMES": write_frames(images, pixel=5),
        "TIMES": list(TIMES),
        "SOURCE": point(*SOURCE, 5),
    }


def test_the_speed_is_the_mean_over_a_gust_and_a_lull():
    # In 15 s and 12 s the gas goes as far as it would in 18 s and 9 s at 4 m/s.
    frames = job(puff_frames(SHAPE, SOURCE, (4, 0), (0, 18, 27), rate=500))
    result = run("plumevelocity", PAIRS="TEMPORARY_OUTPUT", **frames)
    assert result["SPEED"] == pytest.approx(4, rel=0.03)
    assert [pair["speed"] for pair in result.rows("PAIRS")] == pytest.approx([4.8, 3], rel=0.04)


@pytest.mark.parametrize("method", ["robust", "lucas-kanade"])
def test_a_roof_beside_the_plume_is_not_weighed(method):
    gas, roof = puff_frames(SHAPE, SOURCE, (4, 0), TIMES, rate=500), np.zeros(SHAPE)
    roof[36:48, 60:72] = 1200
    plain = run("quantify", METHOD=method, **job(gas))
    result = run("quantify", METHOD=method, **job([each + roof for each in gas]))
    assert "static" not in plain["FLAGS"]
    assert "static" in result["FLAGS"]
    assert result["VERDICT"] == "good"
    assert result["RATE"] == pytest.approx(plain["RATE"], rel=0.05)


def test_the_head_of_another_source_is_not_taken_for_the_ground():
    scene = particles.plume("eddies", 3, others=[(90, 15, 300)])
    assert "static" not in run("plumevelocity", **particles.job(scene))["FLAGS"]
