"""No false plume is vouched for, and no true one is hidden."""

import csv
import shutil
from pathlib import Path

import imagers
import numpy as np
import pytest
from real_ground import aviris_map, aviris_scenes, sentinel_map, verdict
from running import attempt, refusal, run
from scenes import box, dot, gaussian_plume, layer, noise, point, puff_frames, write, write_frames

from plumeflux.algorithms import api

SHAPE, SOURCE = (120, 160), point(30, 60)
PLUME = gaussian_plume(SHAPE, (30, 60), 700, length=900)


def doubts(result):
    assert result["VERDICT"] == "doubtful" and result.warned("Verdict: doubtful"), dict(result)
    return result["FLAGS"].split(",")


def test_real_scenes_without_a_plume_give_no_good_one(data):
    found = [attempt("plumemask", INPUT=aviris_map(data, each)[0]) for each in aviris_scenes(data)]
    rows = [row for each in found if each.ok for row in each.rows()]
    assert len(found) == 7 and 0 < len(rows) < 12
    assert sum(row["verdict"] == "good" for row in rows) <= 1
    assert any("spectrum" in row["flags"] for row in rows)


def test_strong_plumes_in_those_scenes_are_good(data):
    """Patches in every scene, and thin plumes too where a pixel's noise is not a fifth of them."""
    rng, verdicts = np.random.default_rng(5), []
    for header in aviris_scenes(data):
        for kind in (0, 0, 0) if header.stem in ("urban-1", "indian-pines") else range(3):
            path, source = aviris_map(data, header, 15_000, rng, kind)
            verdicts.append(verdict("plumemask", INPUT=path, SOURCE=source))
    assert verdicts.count("good") >= 0.9 * len(verdicts)


def test_good_plumes_come_first_and_the_radiance_may_be_named(data):
    header = data / "aviris-clean" / "indian-pines.hdr"
    path, _ = aviris_map(data, header, 15_000, np.random.default_rng(3), 0)
    first, *rest = run("plumemask", INPUT=path).rows()
    assert first["verdict"] == "good" and first["spectral_misfit"] < 0.3
    assert rest and all(row["verdict"] == "doubtful" for row in rest)
    Path("alone").mkdir()
    alone = Path(shutil.copy(path, "alone"))
    assert not run("plumemask", INPUT=alone).rows()[0]["spectral_misfit"]
    named = run("plumemask", INPUT=alone, RADIANCE=Path("scene.img")).rows()
    assert named[0]["spectral_misfit"] < 0.3 and any("spectrum" in row["flags"] for row in named)


def test_a_roof_follows_the_ground_and_a_plume_over_it_does_not(data):
    ground = 0.3 * np.exp(noise((2, *SHAPE), 0.004) + noise(SHAPE, 0.01, 1, 3))
    ground[:, 50:70, 60:90] *= 1.4
    roof = ground.copy()
    roof[1, 50:70, 60:90] *= 0.9
    gas = ground * imagers.through(data, "S2B", PLUME * 6 / PLUME.max())
    for pair, flags in ((roof, "surface"), (gas, "")):
        sun = {"SENSOR": "S2B", "SOLAR_ZENITH": 40, "RATIO": 1}
        made = run("bandratio", **imagers.write_pair("a", pair), **sun, OUTPUT=Path("map.tif"))
        assert run("plumemask", INPUT=made["OUTPUT"])["FLAGS"] == flags


@pytest.mark.parametrize("references", [[], [2], [2, 4]])
def test_clean_sentinel_2_gives_no_good_plume_wherever_one_clicks(data, references):
    places = np.random.default_rng(0).uniform(3, 97, (100, 2))
    path = sentinel_map(data, 3, references)
    for some in np.array_split(places, 2):
        clicks = layer("clicks.geojson", [dot(*place, 20) for place in some])
        found = attempt("plumemask", INPUT=path, SOURCES=clicks)
        assert not found.ok or all(row["verdict"] == "doubtful" for row in found.rows())


def test_real_tropomi_plumes_are_found_from_their_point_and_wind(data):
    folder, found = data / "plumes" / "tropomi", []
    for row in csv.DictReader((folder / "published.csv").read_text().splitlines()):
        place = f"{row['lon']},{row['lat']} [EPSG:4326]"
        wind = {"WIND_SPEED": row["u10"], "WIND_FROM": row["wind_from"]}
        found.append(
            verdict("quantify", FRAMES=[folder / f"{row['id']}.tif"], SOURCE=place, **wind)
        )
    assert len(found) == 10 and found.count(None) <= 2


@pytest.mark.parametrize("blur", [0, 2])
@pytest.mark.parametrize("threshold", [-30, 10, 30, 100])
def test_noise_above_a_threshold_is_never_good(threshold, blur):
    path = write("a.tif", noise(SHAPE, 100, threshold + 50, blur))
    job = {"THRESHOLD": threshold, "WIND_SPEED": 3}
    assert verdict("montecarlo", INPUT=path, MEMBERS=1000, **job) != "good"
    masks = attempt("plumemask", INPUT=path, THRESHOLD=threshold, OUTPUT=Path("mask.gpkg"))
    assert all(row["verdict"] == "doubtful" for row in masks.rows())
    if len(masks.rows()) < 20:
        rows = run("ime", INPUT=path, PLUME=Path("mask.gpkg"), WIND_SPEED=3).rows()
        assert all(row["verdict"] == "doubtful" for row in rows)
        assert verdict("quantify", FRAMES=[path], SOURCE=SOURCE, **job) != "good"


def test_a_threshold_that_runs_on_into_noise_is_flagged():
    job = {"INPUT": write("a.tif", PLUME + noise(SHAPE, 100)), "SOURCE": SOURCE}
    assert "noise" in doubts(run("plumemask", **job, THRESHOLD=10))
    assert run("plumemask", **job, THRESHOLD=300)["VERDICT"] == "good"


@pytest.mark.parametrize("name", ["ime", "montecarlo", "crosssectionflux"])
def test_a_drawn_outline_is_judged(name):
    job = {"PLUME": layer("box.geojson", [box(25, 40, 125, 80)]), "WIND_SPEED": 4}
    job |= {"MEMBERS": 1000} if name == "montecarlo" else {"SOURCE": SOURCE}
    ground = noise(SHAPE, 60, 1, 1)
    found = run(name, INPUT=write("a.tif", PLUME + ground), **job)
    assert (found["VERDICT"], found.rows()[0]["verdict"]) == ("good", "good")
    assert "weak" in doubts(run(name, INPUT=write("b.tif", ground), **job))
    for level in (60, -60, 1900):
        assert "offset" in doubts(run(name, INPUT=write("c.tif", PLUME + ground + level), **job))
    assert "offset" in doubts(run(name, INPUT=write("d.tif", (PLUME + 3 * ground).clip(0)), **job))


def test_an_offset_that_is_taken_off_is_no_doubt():
    job = {"INPUT": write("a.tif", PLUME + noise(SHAPE, 60) + 1900), "WIND_SPEED": 4}
    job["PLUME"] = layer("box.geojson", [box(25, 40, 125, 80)])
    beside = layer("beside.geojson", [box(20, 10, 130, 35), box(20, 85, 130, 110)])
    assert run("ime", **job, BACKGROUND=beside)["VERDICT"] == "good"
    assert run("crosssectionflux", **job, BACKGROUND=beside, SOURCE=SOURCE)["VERDICT"] == "good"
    assert run("montecarlo", **job, BACKGROUND_SHIFT="-1900+-1", MEMBERS=1000)["VERDICT"] == "good"


def test_a_verdict_survives_being_stored_and_combined():
    job = {"PLUME": layer("box.geojson", [box(25, 40, 125, 80)]), "WIND_SPEED": 4}
    for name, level in (("good", 0), ("other", 0), ("bad", 200)):
        job["INPUT"] = write("a.tif", PLUME + noise(SHAPE, 60) + level)
        run("montecarlo", **job, MEMBERS=1000, OVERPASS=Path(f"{name}.npz"))
        run("crosssectionflux", **job, SOURCE=SOURCE, OUTPUT=Path(f"{name}.csv"))
    both = {"MEMBERS": 1000, "OVERPASSES": [Path("good.npz"), Path("other.npz")]}
    assert run("combineoverpasses", **both)["VERDICT"] == "good"
    both["OVERPASSES"][1] = Path("bad.npz")
    assert "offset" in doubts(run("combineoverpasses", **both))
    assert run("combinelegs", INPUT=Path("good.csv"))["VERDICT"] == "good"
    assert "offset" in doubts(run("combinelegs", INPUT=Path("bad.csv")))


def test_a_plume_across_the_wind_is_doubtful():
    path = write("a.tif", PLUME + noise(SHAPE, 60))
    job = {"FRAMES": [path], "SOURCE": SOURCE, "WIND_SPEED": 4}
    assert run("quantify", **job, WIND_FROM=255)["VERDICT"] == "good"
    assert doubts(run("quantify", **job, WIND_FROM=90)) == ["wind-direction"]
    assert doubts(run("plumemask", INPUT=path, WIND_FROM=0)) == ["wind-direction"]


@pytest.mark.parametrize("method", ["robust", "lucas-kanade"])
def test_what_stands_still_is_never_good(method):
    still, moving = puff_frames(SHAPE, (20, 60), (4, 0), [0, 15])
    job = {"TIMES": "0,15", "SOURCE": point(20, 60, 5), "METHOD": method}
    for later, expected in ((moving, True), (still, False)):
        frames = [each + noise(SHAPE, 25, n) for n, each in enumerate((still, later))]
        paths = write_frames(frames, pixel=5.0)
        assert (verdict("quantify", FRAMES=paths, **job) == "good") is expected


def test_a_fixed_pattern_that_outweighs_the_gas_is_flagged():
    gas = puff_frames(SHAPE, (20, 60), (4, 0), [0, 15, 30])
    roofs = 400 * (noise(SHAPE, 1, 7, 2) > 0.8) * (gas[0] > 50)
    paths = write_frames([g + roofs + noise(SHAPE, 25, n) for n, g in enumerate(gas)], pixel=5.0)
    found = attempt("plumevelocity", FRAMES=paths, TIMES="0,15,30")
    assert "static" in doubts(found)


def test_refusals_give_no_advice_that_makes_a_rate_of_noise():
    path = write("a.tif", noise(SHAPE, 100))
    message = refusal("quantify", FRAMES=[path], SOURCE=SOURCE, WIND_SPEED=3)
    assert "hreshold" not in message
    assert float(message.partition("which is ")[2].split()[0]) == pytest.approx(100, rel=0.1)


def test_the_api_gives_the_verdict():
    truth = api.simulate("sample")
    found = api.quantify(truth["frames"][:1], (truth["lon"], truth["lat"]), wind_speed=4)
    assert found.verdict == "good" and "weak" not in found.flags
    assert "Verdict: good" in found.report()
