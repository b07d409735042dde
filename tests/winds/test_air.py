"""A wind's height and history, and the air that a map's units refer to."""

from pathlib import Path

import h5py
import madrid
import numpy as np
import pytest
from madrid import WIND, areas, swath, transects
from running import refusal, run
from scenes import gaussian_plume, write

from plumeflux.algorithms import api
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import RasterRef, Reading
from plumeflux.algorithms.core.wind import Wind
from plumeflux.algorithms.flux.calibration import Calibration, Convention
from plumeflux.algorithms.formats.raster import Raster
from plumeflux.algorithms.transport.winds.profile import carrying_wind
from plumeflux.algorithms.workflows.winds.history import check_for_puff
from plumeflux.algorithms.workflows.winds.site_air import warn_of_site_air
from plumeflux.algorithms.workflows.winds.wind_source import WindSource

PLUME = gaussian_plume((60, 120), (10, 30))
NOON = "2021-07-25T12:00:00Z"
HOT_AND_HIGH = {"REFERENCE_TEMPERATURE_K": "308.15", "REFERENCE_PRESSURE_HPA": "845.6"}
THINNER = 845.6 / 1013.25 * 273.15 / 308.15


@pytest.fixture
def era5(data):
    return data / "wind" / "Matimba_ERA5-sl-20210725.nc"


def leg():
    return {"INPUT": swath("leg.tif", 4000), **areas(), **transects(4000), "SPACING": 200}


def mast(speed, direction, name="speed"):
    """Two hours up to noon, from functions of the minutes before it."""
    minutes = np.arange(120, -0.1, -0.25)
    stamps = np.datetime64(NOON[:-1]) - (60 * minutes).astype("timedelta64[s]")
    rows = zip(stamps, *np.broadcast_arrays(speed(minutes), direction(minutes), minutes))
    lines = [f"{time}Z,{u:.3f},{angle % 360:.1f}" for time, u, angle, _ in rows]
    Path("mast.csv").write_text("\n".join([f"time,{name},direction", *lines]))
    return Path("mast.csv")


def test_a_10_m_wind_is_carried_as_published_and_only_once():
    """HyperGas has 1.12 to 1.15 for the plumes of EMIT, EnMAP and PRISMA."""
    given = Wind(4, 0, height_m=10)
    carried = carrying_wind(given, 500, None, Feedback())
    assert carried.speed / 4 == pytest.approx(1.13, abs=0.03)
    assert 0.08 < carried.sigma / carried.speed < 0.16
    assert carrying_wind(carried, 500, None, Feedback()) == carried
    assert carrying_wind(given, 5000, 10, Feedback()).speed == pytest.approx(4)


def test_era5s_own_100_m_wind_by_day_lies_in_the_interval(era5):
    for hour in range(9, 15):
        low, high = (
            WindSource(sigma=0, file=era5, time=f"2021-07-25T{hour:02}:00Z", height_m=height).at(
                27, -23.95, None, Feedback()
            )
            for height in (10, 100)
        )
        carried = carrying_wind(low, 0, 100, Feedback())
        assert abs(carried.speed - high.speed) < 1.96 * carried.sigma


@pytest.mark.parametrize("height", [None, 10, 2])
def test_a_calibration_takes_the_wind_at_10_m(height):
    """FAO 56 takes a 10 m wind to 2 m by 0.748."""
    own = Convention("sqrt-area", Calibration("same", 1, 0, "sqrt-area", ""))
    speed = own.effective_wind(Wind(4, 0, height_m=height), Feedback()).speed
    assert speed == pytest.approx(4 / 0.748 if height == 2 else 4, rel=0.08 if height == 2 else 0)


def test_legs_carry_a_wind_that_has_a_height_and_no_other():
    job = leg() | {"SOURCE": madrid.SOURCE}
    plain = run("crosssectionflux", **job, **WIND)
    typed = run("crosssectionflux", **job, **WIND, WIND_HEIGHT=10)
    assert 1.3 < typed["RATE"] / plain["RATE"] < 1.5
    steady = lambda _: WIND["WIND_SPEED"], lambda _: WIND["WIND_FROM"]
    job["BACKGROUND_COLUMN"] = madrid.COLUMN
    for name, same in (("speed", plain), ("speed_10m", typed)):
        found = run("crosssectionflux", **job, WIND_FILE=mast(*steady, name), TIME=NOON)
        assert (found["RATE"], found["VERDICT"]) == (pytest.approx(same["RATE"]), "good")


def test_legs_flag_a_calm_and_a_turn_within_the_travel_time():
    job = leg() | {"SOURCE": madrid.SOURCE}
    assert run("crosssectionflux", **job, **WIND | {"WIND_SPEED": 1.2})["FLAGS"] == "calm"
    for ago, flags in ((10, "puff"), (40, "")):  # The gas has travelled for 15 minutes.
        file = mast(lambda _: 5, lambda m, ago=ago: WIND["WIND_FROM"] - 80 * (m > ago))
        assert run("crosssectionflux", **job, WIND_FILE=file, TIME=NOON)["FLAGS"] == flags


def test_a_lull_leaves_a_puff_and_gusts_about_north_do_not():
    def flags(file, travel):
        return check_for_puff(
            WindSource(file=file, time=NOON), 0, 0, None, travel, Feedback()
        ).flags

    lull = mast(lambda m: 4.0 * (abs(m - 20) > 4), lambda _: 0)
    assert (flags(lull, 1800), flags(lull, 600)) == ("puff", "")
    random = np.random.default_rng(0)
    gusts = mast(lambda m: random.gamma(9, 1 / 3, m.size), lambda m: random.normal(0, 25, m.size))
    assert [flags(gusts, travel) for travel in (60, 1800, 20_000)] == [""] * 3


@pytest.mark.parametrize(
    ("rates", "puff"),
    [((9, 11, 8, 10, 24, 21), True), ((7, 13, 10, 15, 9), False), ((-0.1, 0.1, 0.9), False)],
)
def test_legs_far_above_their_area_are_a_puff(rates, puff):
    Path("legs.csv").write_text("rate,verdict\n" + "".join(f"{1000 * r},good\n" for r in rates))
    found = run("combinelegs", INPUT=Path("legs.csv"))
    assert (found["FLAGS"] == "puff", found.warned("rows 5, 6")) == (puff, puff)
    assert found["RATE"] == pytest.approx(1000 * np.mean(rates))


def test_a_maps_own_air_is_used_unless_the_user_sets_another():
    def mass(tags, **air):
        path = write("map.tif", PLUME, tags=tags)
        return run("ime", INPUT=path, WIND_SPEED=4, **air)["MASS"]

    assert mass(HOT_AND_HIGH) / mass({}) == pytest.approx(THINNER)
    assert mass(HOT_AND_HIGH, REFERENCE_PRESSURE=422.8) / mass({}) == pytest.approx(THINNER / 2)
    celsius = write("map.tif", PLUME, tags={"REFERENCE_TEMPERATURE_K": "35"})
    assert "REFERENCE_TEMPERATURE_K as '35'" in refusal("ime", INPUT=celsius, WIND_SPEED=4)


def site_warnings(file, units="ppm m", tags=()):
    log, path = Feedback(), write("map.tif", PLUME, units=units, tags=tags)
    scene = Raster(RasterRef(str(path))).column_map(Reading(), log)
    warn_of_site_air(scene, WindSource(file=file, time=NOON), 27, -23.95, log)
    return " ".join(log.warnings)


@pytest.mark.parametrize(
    ("header", "cells"),
    [("temperature,pressure", "35,845.6"), ("Temp (F),pressure_pa", "95,84560")],
)
def test_the_sites_air_is_compared_with_the_assumed(header, cells):
    file = Path("mast.csv")
    file.write_text(f"time,speed,{header}\n{NOON},4,{cells}\n")
    assert "+35 %: then set REFERENCE_TEMPERATURE=308, REFERENCE_PRESSURE=846" in site_warnings(
        file
    )
    assert "+20 %: then set SURFACE_PRESSURE=846" in site_warnings(file, "ppb")
    assert not site_warnings(file, "mol/m2")
    stated = {"REFERENCE_TEMPERATURE_K": "273.15", "REFERENCE_PRESSURE_HPA": "1013.25"}
    assert not site_warnings(file, tags=stated)


def test_era5_tells_the_sites_pressure(era5):
    with h5py.File(era5) as file:
        hpa = file["sp"][12, 4, 8] / 100
    assert f"SURFACE_PRESSURE={hpa:.0f}" in site_warnings(era5, "ppb")


def test_a_track_in_ppb_counts_the_air_that_it_states():
    job = madrid.track("track.csv", [4000]) | areas() | WIND | {"FIELD": "excess_ppb"}
    rows = job["INPUT"].read_text().splitlines()[1:]
    hpa = madrid.KG_M2_PER_PERCENT / 5.723e-6 * 1013.25 / 40  # at which 40 ppb are one percent
    lines = [f"{lat},{lon},{40 * float(v)},{hpa}" for lat, lon, v in (r.split(",") for r in rows)]
    job["INPUT"].write_text("\n".join(["lat,lon,excess_ppb,column_pressure", *lines]))
    assert run("trackflux", **job)["RATE"] == pytest.approx(10_000, rel=0.04)


def test_scripts_and_manifests_set_the_air():
    truth = api.simulate("sample")
    frame, source = truth["frames"][0], (truth["lon"], truth["lat"])
    air = {"reference_temperature": 308.15, "reference_pressure": 845.6}
    plain, thin = (api.quantify([frame], source, wind_speed=4, **own).rate for own in ({}, air))
    assert thin / plain == pytest.approx(THINNER, rel=1e-3)
    Path("jobs.csv").write_text(
        f"id,frames,lon,lat,wind_speed,{','.join(air)}\n"
        f"a,{frame},{source[0]},{source[1]},4,308.15,845.6\n"
    )
    assert api.campaign("jobs.csv", "journal", workers=1)[0]["rate"] == pytest.approx(thin)
    with pytest.raises(api.PlumeFluxError, match="reference_temperature is not from"):
        api.quantify([frame], source, wind_speed=4, reference_temperature=35)
