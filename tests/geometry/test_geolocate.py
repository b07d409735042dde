from pathlib import Path

import flying
import numpy as np
import pytest
from osgeo import gdal
from running import Log, attempt, refusal, run
from scenes import read, read_band, write

LINES, SAMPLES, FOV = 60, 15, 40
SECONDS = np.linspace(0, 20, LINES)
ROWS = flying.flight(SECONDS, flying.BIG_BUTTE)
LOOKS = flying.pinhole(SAMPLES, FOV)


def job(navigation=ROWS, lines=None, samples=SAMPLES, **parameters):
    if not isinstance(navigation, Path):
        lines, navigation = lines or len(navigation), flying.write_navigation("nav.csv", navigation)
    raw = flying.write_raw("raw.tif", np.zeros((lines or LINES, samples), "f4"))
    ground = {} if "DEM" in parameters else {"GROUND_HEIGHT": 1500}
    return {"INPUT": raw, "NAVIGATION": navigation, "FIELD_OF_VIEW": FOV} | ground | parameters


def locate(*arguments, **parameters):
    result = run("geolocate", **job(*arguments, **parameters))
    result.points = np.array([read_band(result["OUTPUT"], band) for band in (1, 2, 3)])
    return result


def error(found, rows, looks=LOOKS, ground=lambda lon, lat: 1500, **options):
    truth = np.stack([flying.trace(row, looks, ground, **options) for row in rows[::3]], axis=1)
    return flying.metres_apart(found.points[:, ::3], truth)


@pytest.mark.parametrize(
    ("name", "start"), [("big_butte_small.tif", flying.BIG_BUTTE), ("N44W072.hgt", flying.VERMONT)]
)
def test_real_terrain_agrees_with_an_independent_trace(data, name, start):
    dem, rows = data / "terrain" / name, flying.flight(SECONDS, start)
    found = locate(rows, DEM=dem)
    assert np.ptp(found.points[2]) > 300
    assert error(found, rows, ground=flying.surface(dem)).max() < 0.02
    assert gdal.Open(found["OUTPUT"]).GetRasterBand(1).DataType == gdal.GDT_Float64


def test_the_first_of_several_intersections_is_taken():
    heights = np.full((300, 300), 100.0)
    heights[:, 170:172] = 900  # a wall that hides the ground behind it
    dem = write("wall.tif", heights, units="m")
    corner = gdal.Info(str(dem), format="json")["wgs84Extent"]["coordinates"][0]
    lon, lat = np.mean(corner[:4], axis=0)
    rows = flying.flight(SECONDS / 10, (lon, lat, 1500.0), sway=0.1)
    found = locate(rows, DEM=dem)
    assert (found.points[2] > 300).any()
    assert error(found, rows, ground=flying.surface(dem)).max() < 0.1


def test_slow_navigation_is_interpolated_across_north_with_a_clock_offset():
    log = flying.flight(np.arange(-1, 22, 0.1), flying.BIG_BUTTE)
    np.savetxt("times.txt", SECONDS - 18)
    found = locate(log, LINES, LINE_TIMES=Path("times.txt"), CLOCK_OFFSET=18)
    assert error(found, ROWS).max() < 0.2
    assert read_band(found["OUTPUT"], 4)[:, 0] == pytest.approx(SECONDS)
    by_rate = locate(log, LINES, START_TIME="0", LINE_RATE=59 / 20)
    assert by_rate.points == pytest.approx(found.points, abs=1e-5)


def test_view_angles_boresight_lever_arm_and_geoid():
    angles = np.column_stack([np.linspace(17, -15, SAMPLES), np.linspace(-1, 1, SAMPLES) ** 2])
    np.savetxt("camera.csv", angles, delimiter=",", header="across,along", comments="")
    looks = np.column_stack([np.tan(np.radians(angles[:, ::-1])), np.ones(SAMPLES)])
    found = locate(
        VIEW_ANGLES=Path("camera.csv"),
        BORESIGHT_ROLL=1,
        BORESIGHT_PITCH=-2,
        BORESIGHT_HEADING=3,
        LEVER_FORWARD=4,
        LEVER_RIGHT=-1,
        LEVER_DOWN=2,
        GEOID_OFFSET=-13,
    )
    assert found.points[2] == pytest.approx(1500, abs=0.01)
    found.points[2] -= 13
    looks = looks @ flying.turn(1, -2, 3).T
    assert error(found, ROWS, looks, lambda lon, lat: 1487, lever=(4, -1, 2)).max() < 0.02


def test_a_flight_across_the_antimeridian():
    rows = flying.flight(SECONDS, (179.995, 65.0, 4000.0), course=90)
    assert error(locate(rows), rows).max() < 0.02


def test_the_real_aviris_log_with_its_fill_values(data):
    path = data / "navigation" / "avirisng_ang20140612t204858_nav.csv"
    found = locate(path, 15111, 3, GROUND_HEIGHT=300)
    assert np.array_equal(np.flatnonzero(np.isnan(found.points[0, :, 1])), np.arange(14927, 15111))
    assert found.warned("184 of the 15111 lines")
    row = [0, 33.965261, -117.309806, 1247.163759, -3.478841, -2.656471, -92.740419]
    truth = flying.trace(row, flying.pinhole(3, FOV), lambda lon, lat: 300)
    assert flying.metres_apart(found.points[:, 0], truth).max() < 0.02


def test_the_real_sbet_with_its_wander_angle_and_gps_time(data):
    # Second 400825.001 of the GPS week that began on 2021-06-06.
    Path("times.csv").write_text("time\n2021-06-10T15:20:07.0014Z\n2021-06-10T15:20:07.9Z\n")
    found = locate(data / "navigation" / "sbet.out", 2, 3, LINE_TIMES=Path("times.csv"))
    row = [0, 37.7647543, -119.023824, 6991.647, -0.09002, 2.90609, 165.009 - 1.022]
    truth = flying.trace(row, flying.pinhole(3, FOV), lambda lon, lat: 1500)
    assert flying.metres_apart(found.points[:, 0], truth).max() < 0.1


def test_the_real_icartt_flight_with_altitude_in_kilometres(data):
    path = data / "navigation" / "ACTAMERICA-mrg05-b200_merge_20160715_R0.ict"
    found = locate(path, 2, 3, START_TIME="2016-07-15T16:49:32Z", LINE_RATE=1, GROUND_HEIGHT=0)
    row = [0, 37.0797472, 283.6301796, 48.8, 2.02, 8.98, 246.02]
    truth = flying.trace(row, flying.pinhole(3, FOV), lambda lon, lat: 0)
    assert flying.metres_apart(found.points[:, 0], truth).max() < 0.02


def test_a_short_run_of_fill_is_bridged_and_radians_may_be_declared():
    rows = flying.flight(SECONDS / 20, flying.BIG_BUTTE)
    broken = rows.copy()
    broken[20:23, 1:] = -9902
    found = locate(broken)
    assert found.warned("bridged")
    assert error(found, rows).max() < 0.2
    names = (*flying.COLUMNS[:4], "Roll_rad", "pitch [rad]", "heading (radians)")
    declared = flying.write_navigation(
        "rad.csv", np.c_[ROWS[:, :4], np.radians(ROWS[:, 4:])], names
    )
    assert error(locate(declared), ROWS).max() < 0.02


@pytest.mark.parametrize("course", [0, 140])
@pytest.mark.parametrize("columns", [[4, 5, 6], [1, 2], [1, 2, 4, 5, 6]])
def test_radians_are_refused(course, columns):
    rows = flying.flight(SECONDS, flying.BIG_BUTTE, course)
    rows[:, columns] = np.radians(rows[:, columns])
    assert "radians" in refusal("geolocate", **job(rows))


def test_bad_geometry_is_explained_and_leaves_nothing(data):
    def message(*arguments, **parameters):
        return refusal("geolocate", **job(*arguments, OUTPUT=Path("out.tif"), **parameters))

    dem = data / "terrain" / "big_butte_small.tif"
    timed = {"START_TIME": "0", "LINE_RATE": 3}
    assert "does not cover" in message(ROWS[:40], LINES)
    assert "does not cover" in message(ROWS[:40], LINES, **timed)
    assert "gap of 7.12 s" in message(np.delete(ROWS, range(20, 40), axis=0), LINES, **timed)
    assert "below the ground" in message(GROUND_HEIGHT=4300)
    assert "below the ground" in message(ROWS - [0, 0, 0, 2300, 0, 0, 0], DEM=dem)
    assert "does not cover the swath" in message(DEM=dem, FIELD_OF_VIEW=120)
    assert "does not cover the swath" in message(DEM=data / "terrain" / "N44W072.hgt")
    assert "no column for: heading" in message(
        flying.write_navigation("n.csv", ROWS[:, :6], flying.COLUMNS[:6])
    )
    assert "Set DEM" in message(GROUND_HEIGHT=None)
    log = Log()
    log.progressChanged.connect(lambda done: log.cancel())
    assert not attempt("geolocate", log=log, **job(samples=2000, OUTPUT=Path("out.tif"))).ok
    assert not list(Path().glob("out*"))


def test_a_small_void_in_the_dem_is_filled_with_a_warning(data):
    dem = gdal.Translate("void.tif", str(data / "terrain" / "big_butte_small.tif"))
    dem.GetRasterBand(1).WriteArray(np.full((8, 8), -32768.0), 110, 150)
    del dem
    found = locate(DEM=Path("void.tif"))
    assert found.warned("no-data")
    assert read(found["OUTPUT"])[2].min() > 1500
