from pathlib import Path

import numpy as np
import pytest
from campaigns import LAT, LON, manifest, scene
from histories import day, histories, write_rows
from running import refusal, run

from plumeflux.algorithms import api


def seen(number, rate=1000, **more):
    row = {"site": "A", "time": day(20 * number), "detected": 1, "status": "ok"}
    return row | {"rate": rate, "rate_sigma": rate and 0.2 * rate} | more


def unseen(number, limit=10, **more):
    return seen(number, None, detected=0, rate_90=limit) | more


def total(rows, **options):
    (site,) = api.sitetotal(rows, **options).sites
    return site


FOUR_IN_TEN = [seen(n, 900 + 40 * (n - 2)) if n in (2, 3, 6, 7) else unseen(n) for n in range(10)]


def test_the_interval_holds_the_true_mean_of_500_histories():
    rows, truths = histories(500, seed=7)
    sites = run("sitetotal", INPUT=write_rows(rows)).rows()
    held = [site["rate_low"] <= truths[site["site"]] <= site["rate_high"] for site in sites]
    assert len(held) == 500 and 0.90 <= np.mean(held) <= 0.99


def test_gas_below_the_limit_is_counted():
    rng = np.random.default_rng(1)
    rates = rng.lognormal(np.log(500), 0.6, 600) * (rng.random(600) < 0.8)
    found = rng.random(600) * (900.0**5 + 9 * rates**5) > 900.0**5
    rows = [
        seen(n, rate, rate_sigma=1) if own else unseen(n, 900)
        for n, (rate, own) in enumerate(zip(rates, found))
    ]
    site = total(rows)
    assert site["rate_floor"] < 0.75 * rates.mean() < 1.25 * rates.mean() < site["rate_ceiling"]
    assert site["rate"] == pytest.approx(rates.mean(), rel=0.1)


def test_a_total_and_its_report():
    rows = write_rows(FOUR_IN_TEN)
    done = run("sitetotal", INPUT=rows, GWP="ar6-fossil", INVENTORY=20, REPORT=Path("r.html"))
    (site,) = done.rows()
    assert (site["overpasses"], site["detections"], site["persistence"]) == (10, 4, 0.4)
    assert site["rate"] == pytest.approx(400, rel=0.01) and site["verdict"] == "good"
    assert site["tonnes_per_year"] == pytest.approx(3504, rel=0.01)
    assert site["co2e_tonnes_per_year"] == pytest.approx(29.8 * 3504, rel=0.01)
    assert site["inventory_difference"] == pytest.approx(380, rel=0.01) and site["inventory_z"] > 2
    page = Path("r.html").read_text(encoding="utf-8")
    for words in ("GWP 29.8 (IPCC AR6", "no regulation", "is no zero", "significant", "<svg"):
        assert words in page
    assert total(FOUR_IN_TEN, gwp=84)["co2e_tonnes_per_year"] == pytest.approx(84 * 3504, rel=0.01)
    assert abs(total(FOUR_IN_TEN, inventory=600)["inventory_z"]) < 1


def test_an_inventory_of_many_sites_has_its_own_units():
    Path("inventory.csv").write_text("site,rate (t/yr)\nA,876\nZ,1\n")
    done = run("sitetotal", INPUT=write_rows(FOUR_IN_TEN), INVENTORIES=Path("inventory.csv"))
    assert done.rows()[0]["inventory"] == pytest.approx(100) and done.warned("no rows: Z")


def test_a_blind_overpass_says_nothing_and_a_keen_one_much():
    plumes = [seen(n, 800 + 100 * n) for n in range(5)]
    keen, near, blind = (
        total(plumes + [unseen(n, limit) for n in range(5, 10)]) for limit in (10, 1500, 1e6)
    )
    assert keen["rate"] == pytest.approx(500, rel=0.01) and keen["rate"] < near["rate"]
    assert blind["rate"] == pytest.approx(1000, rel=0.1)
    assert blind["rate_high"] == pytest.approx(total(plumes)["rate_high"], rel=0.1)


def test_a_site_that_was_never_seen_has_only_an_upper_limit():
    few, many = (total([unseen(n, 300) for n in range(count)]) for count in (1, 30))
    assert many["rate"] is None and many["tonnes_per_year"] is None and many["persistence"] == 0
    assert many["rate_low"] == 0 and 300 <= many["rate_high"] < few["rate_high"]
    assert "never-seen" in many["flags"]
    bare = {"site": "A", "time": day(0), "detected": 0, "rate_90": 300}
    assert total([bare])["rate_high"] == few["rate_high"]
    assert total([unseen(n, None) for n in range(5)])["rate_high"] is None


def test_a_missing_limit_is_a_doubt():
    site = total([row | {"rate_90": None} for row in FOUR_IN_TEN])
    assert site["rate"] == pytest.approx(400) and site["flags"].startswith("no-limit")
    assert site["rate_high"] > total(FOUR_IN_TEN)["rate_high"]


def test_shared_errors_do_not_average_out_and_few_overpasses_say_little():
    def width(count, shared_error=None, **errors):
        site = total([seen(n, **errors) for n in range(count)], shared_error=shared_error)
        return np.log(site["rate_high"] / site["rate_low"]) / 2 / 1.96

    assert width(400, err_calibration=200) == pytest.approx(0.2, rel=0.1)
    assert width(400) == pytest.approx(0.1, rel=0.15)
    assert width(400, shared_error=0) < 0.02
    assert width(1) > width(3) > 2 * width(30)


def test_failed_and_doubtful_overpasses_leave_the_total_alone():
    more = [
        unseen(10, status="cloudy"),
        seen(11, 9e4, status="failed"),
        seen(12, None, detected=None, status=None),
        seen(13, 9e4, verdict="doubtful"),
        seen(2, 5e3, verdict="doubtful"),
    ]
    plain, site = total(FOUR_IN_TEN), total(FOUR_IN_TEN + more)
    for name in ("overpasses", "persistence", "rate", "rate_low", "rate_high"):
        assert site[name] == plain[name]
    assert (site["failed"], site["doubtful"], site["verdict"]) == (3, 1, "doubtful")
    assert site["rate_with_doubtful"] == pytest.approx(99_000 / 11, rel=0.01)


HERE, NEAR = {"lon": 10, "lat": 50}, {"lon": 10, "lat": 50.002}


@pytest.mark.parametrize(
    ("rows", "rate"),
    [
        ([seen(0, 300), seen(0, 200)], 500),
        ([seen(0, 300), seen(0, 300)], 300),
        ([seen(0, 300, **HERE), seen(0, 300, **NEAR)], 600),
        ([seen(0, 300, **HERE), seen(0, 200, **HERE)], 200),
        ([seen(0, 300, scene="v10"), seen(0, 200, scene="v9", time=day(0, 12))], 300),
        ([seen(0, r, version=v) for r, v in ((1, 2), (50, 1), (20, 2), (70, 1))], 21),
        ([seen(0, 300, frames="a", **HERE), seen(0, 200, frames="b", **NEAR)], 500),
        ([seen(0, r, position_error=7e3, **at) for r, at in ((9, HERE), (7, NEAR))], 7),
        ([seen(0, 300, **HERE), unseen(0, **NEAR)], 300),
        ([seen(0, 300), seen(0, None, status="failed")], 300),
    ],
)
def test_one_overpass_counts_once(rows, rate):
    site = total(rows)
    assert (site["overpasses"], site["detections"], site["rate"]) == (1, 1, pytest.approx(rate))


def test_added_rows_that_may_be_versions_are_a_doubt():
    assert "versions" in total([*FOUR_IN_TEN, seen(2, 950)])["flags"]
    assert "versions" not in total([seen(0, 300, scene="a"), seen(0, 200, scene="a")])["flags"]


def test_the_passes_of_one_local_day_share_its_weight():
    place = {"lon": -120, "lat": 35}  # whose afternoon runs over midnight in UTC
    flight = [seen(0, time=day(0, 41_000 + 600 * n), **place) for n in range(8)]
    site = total([*flight, unseen(1, **place)])
    assert (site["overpasses"], site["days"], site["persistence"]) == (9, 2, 0.5)
    assert site["rate"] == pytest.approx(500, rel=0.01) and "few" in site["flags"]


def test_a_plume_without_a_rate_counts_for_persistence_alone():
    site = total([seen(0), seen(1, None), unseen(2), unseen(3)])
    assert site["persistence"] == 0.5 and site["rate"] == pytest.approx(500, rel=0.01)


def test_the_chance_of_100_kg_h_and_the_last_clean_overpass():
    rows = [unseen(0, 50), unseen(1, 5000), seen(2, 120, rate_sigma=20), unseen(3)]
    done = run("sitetotal", INPUT=write_rows(rows), OVERPASSES="TEMPORARY_OUTPUT")
    for row in (done.rows()[0], done.rows("OVERPASSES")[2]):
        assert row["chance_above_100"] == pytest.approx(0.8413, abs=1e-4)
        assert (row["last_clean"], row["last_clean_rate_90"]) == (day(0), 50)


def test_detections_alone_give_no_persistence():
    rows = [seen(n, status=None) for n in range(5)]
    done = run("sitetotal", INPUT=write_rows(rows))
    (site,) = done.rows()
    assert not site["persistence"] and not site["tonnes_per_year"] and site["rate"] == 1000
    assert done.warned("only detections")
    assert total(rows, record="overpasses")["persistence"] == 1
    listed = [seen(n, 5000, publisher="Others", status=None) for n in range(20, 25)]
    assert "omits" in refusal("sitetotal", INPUT=write_rows(listed), RECORD="overpasses")
    assert total(FOUR_IN_TEN + listed)["rate"] == total(FOUR_IN_TEN)["rate"]


def test_positions_are_grouped_on_the_globe():
    places = [(179.9995, 0), (180.0005, 0), (0, 80), (0.01, 80), (0, 0), (0.01, 0)]
    rows = [seen(n, site=None, lon=lon, lat=lat) for n, (lon, lat) in enumerate(places)]
    rows.append(seen(9, site=None, lon=0, lat=0, position_error=7000))
    sites = api.sitetotal(rows).sites
    assert [site["detections"] for site in sites] == [2, 2, 1, 1, 1]
    assert abs(sites[0]["lon"]) == pytest.approx(180)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (seen(0, detected="maybe"), "'maybe' is not one of"),
        (seen(0, status="hazy"), "'hazy' is not one of"),
        (seen(0, rate_sigma=-1), "rate_sigma: '-1'"),
        (seen(0, lon=10, lat=95), "lat: '95'"),
        (seen(0, time="12:00"), "no valid date"),
        ({"site": "A", "time": day(0), "rate": 0}, "may be a non-detection"),
        ({"site": "A", "time": day(0), "rate (ppm)": 3}, "unit 'ppm'"),
        ({"site": "A", "time": day(0), "rate (t/h)": 3, "rate_sigma": 1}, "'rate_sigma' does not"),
        ({"time": day(0), "detected": 1, "rate": 3}, "either site or lon"),
    ],
)
def test_bad_rows_are_refused(row, words):
    error = refusal("sitetotal", INPUT=write_rows([row]))
    assert "rows.csv" in error and words in error


def test_a_campaigns_results_go_in_as_they_are():
    jobs = manifest(
        0, *(f"j{n},,{scene(n, r)},,{LON},{LAT},4" for n, r in enumerate((400, 0, 400)))
    )
    jobs.write_text(jobs.read_text("utf-8") + f"\nlost,,none.tif,,{LON},{LAT},4", "utf-8")
    site = total(api.campaign(jobs, "jobs.journal", workers=1))
    assert (site["overpasses"], site["detections"], site["failed"]) == (3, 2, 1)
    assert site["rate"] == pytest.approx(800 / 3, rel=0.15) and site["rate_ceiling"] > site["rate"]
    for output in (Path("results.gpkg"), Path("results.csv")):
        results = run("campaign", MANIFEST=jobs, OUTPUT=output, JOURNAL=Path("jobs.journal"))
        (again,) = run("sitetotal", INPUT=results["OUTPUT"]).rows()
        assert (again["rate"], again["rate_high"]) == pytest.approx(
            (site["rate"], site["rate_high"])
        )


def test_the_apis_detection_limit_parts_what_is_found_from_what_is_not():
    limit = api.detectionlimit(scene(0, 0), (LON, LAT), wind_speed=4)
    assert limit.rate_50 < limit.rate_90
    assert api.quantify([scene(0, 3 * limit.rate_90)], (LON, LAT), wind_speed=4).rate > 0
    with pytest.raises(api.NoPlume):
        api.quantify([scene(0, limit.rate_50 / 4)], (LON, LAT), wind_speed=4)
