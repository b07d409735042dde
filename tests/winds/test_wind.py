"""Winds from real model files and tables, against values read from them independently."""

import zipfile
from pathlib import Path

import h5py
import numpy as np
import pytest
from osgeo import gdal
from products import write_netcdf
from running import qgis_process, refusal, run
from scenes import gaussian_plume, point, write

MATIMBA = {"SOURCE": "27.0,-23.95 [EPSG:4326]", "TIME": "2021-07-25T12:00:00Z"}
JAENSCHWALDE = {"SOURCE": "14.5,51.75 [EPSG:4326]", "TIME": "2015-04-23T11:00Z"}


@pytest.fixture
def files(data):
    return lambda pattern: next((data / "wind").glob(f"*{pattern}*"))


def wind(path, **parameters):
    return run("wind", INPUT=path, **parameters)


def vector(result):
    return result["EAST"], result["NORTH"]


def unpacked(path, name):
    root = gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER).GetRootGroup()
    return root.OpenMDArray(name).GetUnscaled().ReadAsArray()


def test_era5_at_a_grid_point_also_from_a_zip_and_without_a_zone(files):
    found = wind(files("-sl-"), **MATIMBA)
    assert vector(found) == pytest.approx((-3.55979, -1.90392), abs=1e-5)
    assert (found["SPEED"], found["WIND_FROM"]) == pytest.approx((4.03696, 61.860), abs=1e-3)
    with zipfile.ZipFile("download.nc", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(files("-sl-"), "data_stream-oper_stepType-instant.nc")
    zipped = wind(Path("download.nc"), **MATIMBA | {"TIME": "2021-07-25 12:00"})
    assert vector(zipped) == vector(found)
    assert any("UTC" in note for note in zipped.log.notes)
    local = wind(files("-sl-"), **MATIMBA | {"TIME": "2021-07-25T14:00+02:00"})
    assert vector(local) == vector(found)


def test_components_are_interpolated_in_space_and_time(files):
    with h5py.File(files("-sl-")) as file:
        expected = [file[name][12:14, 4:6, 8:10].mean() for name in ("u100", "v100")]
    between = {"SOURCE": "27.125,-24.075 [EPSG:4326]", "TIME": "2021-07-25T12:30Z"}
    assert vector(wind(files("-sl-"), HEIGHT=100, **between)) == pytest.approx(expected, abs=1e-5)


def test_the_boundary_layer_mean_is_weighted_by_air_mass(files):
    with h5py.File(files("-pl-")) as aloft, h5py.File(files("-sl-")) as low:
        at = {name: low[name][12, 4, 8] for name in ("z", "blh", "u10", "v10", "u100", "v100")}
        height = (aloft["z"][12, :, 4, 8] - at["z"]) / 9.80665
        above, slices = height > 120, np.linspace(0, at["blh"], 2000)
        expected = [
            np.average(
                np.interp(
                    slices,
                    [10, 100, *height[above]],
                    [at[f"{c}10"], at[f"{c}100"], *aloft[c][12, :, 4, 8][above]],
                ),
                weights=np.exp(-slices / 10_000),
            )
            for c in "uv"
        ]
    options = {"LEVEL": "boundary-layer", "SURFACE": files("-sl-"), **MATIMBA}
    found = wind(files("-pl-"), **options)
    assert vector(found) == pytest.approx(expected, abs=0.02)
    assert found["BOUNDARY_LAYER_HEIGHT"] == pytest.approx(at["blh"])
    parcel = wind(files("-pl-"), BOUNDARY_LAYER_METHOD="parcel", **options)
    assert parcel["BOUNDARY_LAYER_HEIGHT"] == pytest.approx(at["blh"], rel=0.25)


def sheared(path, top_k=310.0):
    """Wind that grows by 1 m/s for each 10 hPa, and a layer of even theta up to 850 hPa."""
    levels = np.arange(1000, 690, -10.0)
    theta = np.where(levels >= 850, 300 - 1e-3 * (levels < 1000), top_k)
    axes = ("time", "level", "latitude", "longitude")

    def field(profile):
        return axes, np.broadcast_to(profile[:, None, None], (2, levels.size, 2, 2)), {}

    variables = {
        "time": (("time",), np.array([0.0, 1]), {"units": "hours since 2022-8-4 11:00:00"}),
        "level": (("level",), levels, {"units": "millibars"}),
        "latitude": (("latitude",), np.array([41.0, 40]), {}),
        "longitude": (("longitude",), np.array([356.0, 357]), {}),
        "u": field((1000.1 - levels) / 10),
        "v": field(0 * levels),
        "t": field(theta * (levels / 1000) ** 0.2857),
        "sp": (axes[:1] + axes[2:], np.full((2, 2, 2), 100_010.0), {}),
    }
    return write_netcdf(path, variables, {})


def test_parcel_height_and_its_error_in_closed_form():
    options = {"SOURCE": "-3.6,40.3 [EPSG:4326]", "TIME": "2022-08-04T11:40Z"}
    found = wind(sheared("shear.nc"), LEVEL="boundary-layer", WIND_SIGMA=0, **options)
    assert found["BOUNDARY_LAYER_HEIGHT"] == pytest.approx(
        300 / 0.00976 * (1 - 0.85**0.2857), abs=5
    )
    assert vector(found) == pytest.approx((7.5, 0), abs=0.03)
    assert found["SPEED_SIGMA"] == pytest.approx(0.2 * 7.5, rel=0.08)


def test_old_era5_pressure_levels(files):
    place = {"SOURCE": "27.6095,-23.669 [EPSG:4326]", "TIME": "2015-04-01T12:00Z"}
    expected = [unpacked(files("-wind-"), name)[0, 0, 1, 1] for name in "uv"]
    assert vector(wind(files("-wind-"), PRESSURE=700, **place)) == pytest.approx(expected, abs=2e-3)
    assert "no wind at 10 m" in refusal("wind", INPUT=files("-wind-"), **place)
    layer = wind(files("-wind-"), LEVEL="boundary-layer", BOUNDARY_LAYER_HEIGHT=1500, **place)
    assert layer.warned("sea level")


def test_era5_model_levels_against_ecmwfs_own_table(files):
    winds = np.array([unpacked(files("-lvl-"), name)[0, :, 17, 30] for name in "uv"])
    table = np.genfromtxt(files("L137"), delimiter=",", skip_header=100)
    pressure = table[:, 1] + table[:, 2] * np.exp(unpacked(files("-sfc-"), "lnsp")[0, 17, 30])
    mass, kelvin = np.diff(pressure), unpacked(files("-lvl-"), "t")[0, :, 17, 30]
    top = (29.35 * kelvin * np.diff(np.log(pressure)))[-20:].sum()
    options = {"SURFACE": files("-sfc-"), **JAENSCHWALDE}
    found = wind(files("-lvl-"), LEVEL="boundary-layer", BOUNDARY_LAYER_HEIGHT=top, **options)
    assert vector(found) == pytest.approx(winds[:, -20:] @ mass[-20:] / mass[-20:].sum(), abs=0.03)
    assert vector(wind(files("-lvl-"), **options)) == pytest.approx(winds[:, -1], abs=0.03)


def test_grib_levels_across_the_antimeridian(files):
    dataset = gdal.Open(str(files("uv_on")))
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    own = [b for b in bands if b.GetMetadataItem("GRIB_SHORT_NAME") == "700-ISBL"]
    own = [b for b in own if "1508349600" in b.GetMetadataItem("GRIB_VALID_TIME")]
    expected = [band.ReadAsArray()[10, [0, -1]].mean() for band in own]
    place = {"SOURCE": "177.5,40 [EPSG:4326]", "TIME": "2017-10-18T18:00Z", "PRESSURE": 700}
    done = qgis_process("plumeflux:wind", INPUT=files("uv_on"), **place)
    assert vector(done.results) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("flagged", [True, False])
def test_hrrr_winds_are_turned_from_its_grid_to_true_north(files, flagged):
    grid = gdal.Translate("", str(files("hrrr")), format="MEM", width=180, height=106)
    for number, value in ((1, 0), (2, 5)):
        grid.GetRasterBand(number).Fill(value)
        grid.GetRasterBand(number).SetMetadata({})
    options = ["IDS=CENTER=7 REF_TIME=2020-12-14T12:00:00Z", "DISCIPLINE=0", "PDS_PDTN=0"]
    options += [
        f"BAND_{n}_PDS_TEMPLATE_ASSEMBLED_VALUES=2 {n + 1} 2 0 83 0 0 1 0 103 0 10 255 0 0"
        for n in (1, 2)
    ]
    gdal.GetDriverByName("GRIB").CreateCopy("hrrr.grib2", grid, options=options)
    if flagged:
        stored = bytearray(Path("hrrr.grib2").read_bytes())
        stored[stored.index(b"\0\0\0\x51\x03") + 46] = 8
        Path("hrrr.grib2").write_bytes(stored)
    found = wind(Path("hrrr.grib2"), SOURCE="-120,36 [EPSG:4326]", TIME="2020-12-14T12:00Z")
    # NOAA's formula: the cone's constant times the longitude from the central meridian.
    assert found["WIND_FROM"] == pytest.approx(180 + np.sin(np.radians(38.5)) * -22.5, abs=0.01)
    assert found.warned("flag") != flagged


def test_geos_fp_and_era5_beside_era5t():
    axes = ("time", "expver", "lat", "lon")
    half = np.stack([np.full((2, 2), 1e15), np.full((2, 2), 3.0)])[None]
    variables = {
        "time": (("time",), np.array([0], "i4"), {"units": "minutes since 2024-01-01 00:30:00"}),
        "lat": (("lat",), np.array([10.0, 10.25]), {}),
        "lon": (("lon",), np.array([-20.0, -19.6875]), {}),
        "U10M": (axes, half, {}),
        "V10M": (axes, -half, {}),
    }
    path = write_netcdf("GEOS.fp.asm.tavg1_2d_slv_Nx.20240101_0030.V01.nc4", variables, {})
    assert vector(wind(path, SOURCE="340.1,10.1", TIME="2024-01-01T00:50Z")) == pytest.approx(
        (3, -3)
    )


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_real_anemometer_gives_eastwoods_wind(data, ending):
    path = data / "casa-grande" / f"windspeed_estimates.{ending}"
    found = wind(path, TIME="2025-01-26T18:36:45Z")
    assert found["SPEED"] == pytest.approx(5.7, abs=0.5)
    assert 0.1 < found["SPEED_SIGMA"] < 0.6
    assert wind(path, TIME="18:31:50", HEIGHT=50, SMOOTH=False)["SPEED"] == pytest.approx(2.343)
    assert wind(path, TIME="18:36:45", WIND_FIELD="HRRR 10m")["SPEED"] == pytest.approx(
        3.446, abs=1e-3
    )


def test_a_noisy_series_is_smoothed_by_components_with_an_honest_error():
    scores = []
    for seed in range(20):
        seconds, rng = np.arange(0, 1200, 2), np.random.default_rng(seed)
        true = -1j * (5 + np.sin(seconds / 100 + seed))
        seen = true + rng.normal(0, 1.5, (seconds.size, 2)) @ [1, 1j]
        rows = zip(seconds + 36000, np.abs(seen) / 0.514444, (270 - np.angle(seen, deg=True)) % 360)
        np.savetxt("mast.csv", list(rows), delimiter=";", header="Time;Speed (kt);Dir", comments="")
        found = wind(Path("mast.csv"), TIME="10:10:00")
        assert abs((found["WIND_FROM"] + 180) % 360 - 180) < 8
        scores.append((found["SPEED"] - abs(true[300])) / found["SPEED_SIGMA"])
    assert np.sqrt(np.mean(np.square(scores))) == pytest.approx(0.9, abs=0.4)


def test_a_lidar_profile_gives_a_layer_mean():
    rows = [
        f"2022-08-04 {t},{h},{h / 100},0" for t in ("11:00", "12:00") for h in range(10, 1300, 10)
    ]
    Path("lidar.csv").write_text("time,height,u,v\n" + "\n".join(rows))
    options = {
        "TIME": "2022-08-04T11:30Z",
        "LEVEL": "boundary-layer",
        "BOUNDARY_LAYER_HEIGHT": 1000,
    }
    assert vector(wind(Path("lidar.csv"), **options)) == pytest.approx(
        (5 - 10 / 8.4 / 12, 0), abs=0.01
    )


def test_icartt_winds_whose_columns_hold_only_fill_are_refused_until_filled(data):
    path = next((data / "navigation").glob("*.ict"))
    time = {"TIME": "2016-07-15T16:49:32Z", "SMOOTH": False}
    assert "no wind" in refusal("wind", INPUT=path, **time)
    lines = path.read_text().splitlines()
    rows = [line.split(",") for line in lines[142:150]]
    lines[142:] = [",".join([*row[:13], "6", "270", *row[15:]]) for row in rows]
    Path("filled.ict").write_text("\n".join(lines))
    assert vector(wind(Path("filled.ict"), SOURCE="-76.37,37.08", **time)) == pytest.approx((6, 0))
    assert "km away" in refusal("wind", INPUT=Path("filled.ict"), SOURCE="0,0", **time)


def test_products_side_by_side(files):
    Path("mast <b>.csv").write_text("time,speed\n11:50,3\n12:10,5\n")
    found = wind(files("-sl-"), OTHERS=[Path("mast <b>.csv")], REPORT=Path("r.html"), **MATIMBA)
    assert [row["speed"] for row in found.rows()] == pytest.approx([4.037, 4], abs=1e-3)
    assert "mast &lt;b&gt;.csv" in Path("r.html").read_text()


def test_what_a_file_cannot_give_is_explained(files):
    def message(pattern, **changes):
        text = refusal("wind", INPUT=files(pattern), **MATIMBA | changes)
        assert files(pattern).name in text
        return text

    assert "outside" in message("-sl-", SOURCE="31,-23.95 [EPSG:4326]")
    assert "outside" in message("-sl-", TIME="2021-07-26T01:00Z")
    assert "no wind" in message("-sl-", LEVEL="boundary-layer")
    for pattern in ("hrrr", "scalar-time", "-sfc-"):
        assert "no wind" in message(pattern)
    Path("cut.nc").write_bytes(files("-sl-").read_bytes()[:50_000])
    assert "truncated" in refusal("wind", INPUT=Path("cut.nc"), **MATIMBA)
    gdal.MultiDimTranslate("old.nc", str(files("-lvl-")), creationOptions=["FORMAT=NC"])
    assert wind(Path("old.nc"), SURFACE=files("-sfc-"), **JAENSCHWALDE)["SPEED"] > 1
    Path("old.nc").write_bytes(Path("old.nc").read_bytes()[:300_000])
    assert "truncated" in refusal("wind", INPUT=Path("old.nc"), **JAENSCHWALDE)


@pytest.mark.parametrize("algorithm", ["ime", "quantify"])
@pytest.mark.parametrize("direction", [270, 10])
def test_rates_take_a_wind_file_and_notice_a_plume_that_disagrees(algorithm, direction):
    tags = {"ACQUISITION_TIME": "2024-05-06T10:30:00Z"}
    path = write("plume.tif", gaussian_plume((60, 120), (10, 30)), tags=tags)
    Path("mast.csv").write_text(f"time,speed,direction\n10:00,3,{direction}\n11:00,5,{direction}\n")
    scene = {"INPUT": path} if algorithm == "ime" else {"FRAMES": [path]}
    found = run(algorithm, WIND_FILE=Path("mast.csv"), SOURCE=point(10, 30), **scene)
    typed = run(algorithm, WIND_SPEED=4, SOURCE=point(10, 30), **scene)
    assert (found["RATE"], found["RATE_SIGMA"]) == pytest.approx(
        (typed["RATE"], typed["RATE_SIGMA"])
    )
    assert found.warned("The plume points") == (direction == 10)


def test_a_model_is_checked_against_an_aircraft():
    seconds, rng = np.arange(0, 3000), np.random.default_rng(0)
    pressure = np.linspace(950, 750, seconds.size)
    speed = (1000.1 - pressure) / 10 - 0.5 + rng.normal(0, 0.5, seconds.size)
    rows = np.broadcast_arrays(
        1659610800 + seconds, 40.5, -3.9 + seconds / 5000, pressure, speed, 266
    )
    header = "time,lat,lon,pressure,wind_speed,wind_direction"
    np.savetxt("flight.csv", np.transpose(rows), delimiter=",", header=header, comments="")
    found = run(
        "windcheck", INPUT=sheared("shear.nc"), TRACK=Path("flight.csv"), REPORT=Path("r.html")
    )
    assert (found["SPEED_BIAS"], found["DIRECTION_BIAS"]) == pytest.approx((0.5, 4), abs=0.03)
    assert len(found.rows()) > 300
    assert Path("r.html").read_text().count("<svg") == 3
