"""What a retrieval knows of each pixel follows its map, and is never another map's."""

import shutil
from pathlib import Path

import cubes
import numpy as np
import products
import pytest
from imagers import write_pair
from osgeo import gdal
from running import refusal, run, simulated
from scenes import EAST, NORTH, box, layer, read_band, write

from plumeflux.algorithms import api
from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import FrameRefs, RasterRef, Reading
from plumeflux.algorithms.formats.frames import FrameFiles
from plumeflux.algorithms.formats.raster import Raster
from plumeflux.algorithms.workflows.sites.campaign.journal import fingerprint

SHAPE, SPOT = (160, 40), (120, 10)
L2B = "EMIT_L2B_CH4{}_002_20230405T101112_2309507_002.tif".format
RNG = np.random.default_rng


def opened(path, window=None, feedback=None, **named):
    ref = RasterRef(str(path), **{name: RasterRef(str(own)) for name, own in named.items()})
    return Raster(ref).column_map(Reading(), feedback or Feedback(), window)


def same(one, other, rtol=1e-6):
    np.testing.assert_allclose(one, other, rtol=rtol)


@pytest.fixture(scope="module")
def cube(data):
    return cubes.radiance(data, cubes.blob(SHAPE, *SPOT, 5000, (2, 2)))


@pytest.fixture
def emit(cube):
    path = products.emit(cube)
    names = {
        name: Path(f"{name}.tif") for name in ("OUTPUT", "MAPPED", "UNCERTAINTY", "SENSITIVITY")
    }
    run("matchedfilter", INPUT=path, **names)
    return path


def upright(raw):
    """As the GLT of ``products.emit`` lays it."""
    return np.pad(raw[::-1].astype(float), 2, constant_values=np.nan)


def test_a_filtered_map_brings_its_noise_its_ground_and_its_radiance(emit, cube):
    scene = opened("MAPPED.tif")
    known = scene.ancillary
    assert gdal.Open("MAPPED.tif").RasterCount == 1
    same(scene.values, read_band("MAPPED.tif"))
    same(known.uncertainty, upright(read_band("UNCERTAINTY.tif")))
    same(known.sensitivity, upright(read_band("SENSITIVITY.tif")))
    assert np.corrcoef(known.brightness[-3:1:-1, 2:-2].ravel(), cube.mean(2).ravel())[0, 1] > 0.99
    same([known.line, known.sample], [upright(each) for each in np.indices(SHAPE)])
    assert Path(scene.radiance.path) == emit
    assert scene.air_mass == pytest.approx(products.AIR_MASS, abs=1e-3)
    window = np.s_[30:70, 5:20]
    same(opened("MAPPED.tif", window).ancillary.line, known.line[window])


def test_our_own_outputs_can_be_named_and_nothing_is_divided_twice(emit):
    scene = opened("MAPPED.tif", uncertainty="UNCERTAINTY.tif", sensitivity="SENSITIVITY.tif")
    same(scene.values, read_band("MAPPED.tif"))
    same(scene.ancillary.uncertainty, upright(read_band("UNCERTAINTY.tif")))
    assert not scene.divided_on_reading
    Path("MAPPED.tif.ancillary").unlink()
    with pytest.raises(PlumeFluxError, match="cannot be matched"):
        opened("MAPPED.tif", uncertainty="UNCERTAINTY.tif")


def test_the_link_survives_a_move_but_not_another_product_in_its_place(cube):
    Path("old").mkdir()
    place = {"map_info": ["UTM", 1, 1, EAST, NORTH, 10, 10, 12, "North", "WGS-84"]}
    api.retrieve(cubes.write_envi("old/cube.img", cube, **place), "old/maps/map.tif")
    Path("old").rename("new")
    scene = opened("new/maps/map.tif", np.s_[10:20, 5:9])
    assert Path(scene.radiance.path) == Path("new/cube.img").resolve()
    same([scene.ancillary.line, scene.ancillary.sample], np.mgrid[10:20, 5:9])
    cubes.write_envi("new/cube.img", cube[::-1], **place)
    scene = opened("new/maps/map.tif")
    assert scene.radiance is scene.ancillary.line is None
    assert scene.ancillary.uncertainty is not None


def test_only_the_maps_own_side_file_is_used(emit):
    sigma = opened("MAPPED.tif").ancillary.uncertainty
    gdal.Translate("crop.tif", "MAPPED.tif", srcWin=[4, 20, 30, 50])
    same(opened("crop.tif").ancillary.uncertainty, sigma[20:70, 4:34])
    Path("far").mkdir()
    gdal.Translate("far/assigned.vrt", str(Path("MAPPED.tif").resolve()), outputSRS="EPSG:4258")
    same(opened("far/assigned.vrt").ancillary.uncertainty, sigma)
    gdal.Translate("coarse.tif", "MAPPED.tif", width=22, height=82, resampleAlg="average")
    gdal.Translate("scaled.tif", "MAPPED.tif", scaleParams=[[0, 1, 0, 2]])
    shutil.copy("MAPPED.tif", "far/alone.tif")
    run("matchedfilter", INPUT=emit, METHOD="lognormal", MAPPED=Path("other.tif"))
    shutil.copy("MAPPED.tif.ancillary", "other.tif.ancillary")
    Path("far/alone.tif.ancillary").write_bytes(b"II*\0 cut short")
    for name in ("coarse.tif", "scaled.tif", "far/alone.tif", "other.tif"):
        log = Feedback()
        assert opened(name, feedback=log).ancillary.uncertainty is None
        assert not log.warnings
    run("importproduct", INPUT=write("plain.tif", np.ones((9, 9))), OUTPUT=Path("MAPPED.tif"))
    assert not Path("MAPPED.tif.ancillary").exists()


def test_orthorectify_propagates_the_noise_and_keeps_the_way_back(emit):
    job = {"INPUT": Path("OUTPUT.tif"), "LOCATION": emit, "PIXEL_SIZE": 110}
    scene = opened(run("orthorectify", **job, OUTPUT_GLT=Path("glt.tif"))["OUTPUT"])
    banded = run("orthorectify", **job, UNCERTAINTY=Path("UNCERTAINTY.tif"))["OUTPUT"]
    same(scene.ancillary.uncertainty, read_band(banded, 2))
    assert np.nanstd((scene.values / scene.ancillary.uncertainty)[30:]) == pytest.approx(
        1, abs=0.15
    )
    same(scene.ancillary.line, read_band("glt.tif", 2) - 1)
    copy = opened(run("importproduct", INPUT=Path("MAPPED.tif"))["OUTPUT"])
    same(copy.ancillary.sample, upright(np.indices(SHAPE)[1]))
    assert Path(scene.radiance.path) == Path(copy.radiance.path) == emit


@pytest.mark.parametrize("writer", [products.emit, products.prisma])
def test_named_radiance_is_matched_by_place(writer, cube):
    path, step = writer(cube), products.STEP
    west, north = products.position(100.5, 4.5)
    grid = {"crs": "EPSG:4326", "transform": (west, step, 0, north, 0, -step)}
    known = opened(write("map.tif", np.ones((30, 20)), **grid), radiance=path).ancillary
    rows, cols = np.indices((30, 20))
    same([known.line, known.sample], [100 - rows, 5 + cols])
    with pytest.raises(PlumeFluxError, match="does not cover"):
        opened(write("far.tif", np.ones((30, 20))), radiance=path)
    with pytest.raises(PlumeFluxError, match="not radiance"):
        opened("map.tif", radiance="far.tif")
    later = write("later.tif", np.ones((30, 20)), **grid, tags={"TIME": "2023-06-01T10:00:00Z"})
    with pytest.raises(PlumeFluxError, match="another overpass"):
        opened(later, radiance=path)


@pytest.mark.parametrize("writer", [products.emit, products.prisma])
def test_a_plume_polygon_finds_its_raw_pixels(writer, data):
    true = cubes.blob(SHAPE, 120, 20, 250, (14, 40))
    path = writer(cubes.radiance(data, true))
    ring = [products.position(*at) for at in ((79.5, -1), (79.5, 41), (161, 41), (161, -1))]
    shape = {"type": "Polygon", "coordinates": [np.array([*ring, ring[0]]).tolist()]}
    found = run("matchedfilter", INPUT=path, PLUME=layer("plume.json", [shape], crs="EPSG:4326"))
    assert any("hold 3200 pixels" in note for note in found.log.notes)
    mass = read_band(found["OUTPUT"])[80:].sum() * found["AIR_MASS"] / 2.06
    assert mass == pytest.approx(true[80:].sum(), rel=0.15)
    assert "hold no pixel" in refusal(
        "matchedfilter", INPUT=path, PLUME=layer("far.json", [box(0, 0, 5, 5)])
    )


def test_the_views_of_a_flight_keep_their_noise_and_their_radiance():
    own = simulated("sample", RADIANCE="flight", WIDTH=120, HEIGHT=200)
    flight, angle = own.folder / "flight", own.flight["field_of_view"]
    raw = run("matchedfilter", INPUT=flight / "radiance.tif", UNCERTAINTY=Path("sigma.tif"))[
        "OUTPUT"
    ]
    logs = {"NAVIGATION": flight / "navigation.csv", "DEM": flight / "dem.tif"}
    location = run("geolocate", INPUT=raw, FIELD_OF_VIEW=angle, **logs)["OUTPUT"]
    views = run("splitviews", INPUT=raw, LOCATION=location, RESAMPLING="nearest", OUTPUT=Path("v"))
    assert sorted(Path("v").absolute().glob("*.tif")) == list(map(Path, views["FRAMES"]))
    for scene in map(opened, views["FRAMES"]):
        known, seen = scene.ancillary, np.isfinite(scene.values)
        pixels = known.line[seen].astype(int), known.sample[seen].astype(int)
        same(scene.values[seen], read_band(raw)[pixels])
        same(known.uncertainty[seen], read_band("sigma.tif")[pixels])
        assert Path(scene.radiance.path) == flight / "radiance.tif"


def test_a_moved_map_takes_its_pixels_along(emit):
    west, step, _, north, _, _ = gdal.Open("MAPPED.tif").GetGeoTransform()
    before = opened("MAPPED.tif").ancillary
    images = [
        write(name, before.brightness, crs="EPSG:4326", transform=(x, step, 0, north, 0, -step))
        for name, x in (("ground.tif", west), ("true.tif", west + 3 * step))
    ]
    moved = run("coregister", INPUT=Path("MAPPED.tif"), GROUND=images[0], REFERENCE=images[1])
    scene = opened(moved["OUTPUT"], radiance=emit)
    assert scene.grid.transform[0] == pytest.approx(west + 3 * step, abs=step / 4)
    same([scene.ancillary.sample, scene.ancillary.uncertainty], [before.sample, before.uncertainty])


def test_the_band_ratio_brings_its_noise_and_its_ground():
    ground = np.linspace(0.1, 0.5, 300) * np.ones((300, 1))
    pair = np.array([ground, ground / 1.3]) + RNG(0).normal(0, 0.001, (2, 300, 300))
    found = run("bandratio", **write_pair("p", pair), SENSOR="S2B", SOLAR_ZENITH=40)
    scene = opened(found["OUTPUT"])
    same(scene.ancillary.brightness, pair[0], 1e-3)
    score = scene.values / scene.ancillary.uncertainty
    assert [score[:, 15:60].std(), score[:, -60:].std()] == pytest.approx([1, 1], abs=0.12)


def test_emits_map_is_divided_by_the_sensitivity_beside_it():
    true, share = RNG(0).normal(500, 100, (40, 50)), RNG(1).uniform(0.3, 1.5, (40, 50))
    share[0, :3] = 0, -0.2, 1e-4
    write(L2B("ENH"), true * share)
    job = {"frames": [L2B("ENH")], "wind_file": None}
    write(L2B("SENS").replace("_002_", "_003_", 1), share, units="")
    alone, log = fingerprint(job), Feedback()
    assert not opened(L2B("ENH"), feedback=log).divided_on_reading
    assert "no CH4SENS" in log.warnings[0]
    write(L2B("SENS"), share, units="")
    write(L2B("UNCERT"), 80 + 0 * true, units="")
    assert fingerprint(job) != alone
    true[0, :3] = np.nan
    imported = run("importproduct", INPUT=Path(L2B("ENH")), OUTPUT=Path("copy.tif"))["OUTPUT"]
    for scene in (opened(L2B("ENH")), opened(imported), opened(imported, sensitivity=L2B("SENS"))):
        same(scene.values, true)
        same(scene.ancillary.uncertainty, 80)
        assert scene.divided_on_reading
    Path("copy.tif.ancillary").unlink()
    opened(imported, feedback=log)
    assert "Keep the two together" in log.warnings[-1]


def test_named_rasters_may_differ_in_grid_and_units_or_are_refused():
    path, noise = write("map.tif", np.full((40, 40), 600.0)), RNG(0).normal(0, 50, (40, 40))
    ramp = np.arange(1, 21.0) * np.ones((20, 1))
    sigma = write("sigma.tif", ramp * 7.158e-7, pixel=20, units="kg/m2")
    half = write("half.tif", 50 + 0 * ramp, pixel=20, units="%")
    scene = opened(path, np.s_[5:15, 10:30], uncertainty=sigma, sensitivity=half)
    same(scene.values, 1200)
    same(scene.ancillary.uncertainty[0], np.arange(10, 30) / 2 + 0.75, 1e-3)
    far = write("far.tif", ramp / 10, units="", transform=(EAST + 9000, 10, 0, NORTH, 0, -10))
    for named, words in (
        ({"uncertainty": far}, "does not cover"),
        ({"sensitivity": far}, "does not cover"),
        ({"sensitivity": sigma}, "not a sensitivity"),
        ({"uncertainty": write("noise.tif", noise)}, "negative"),
        ({"uncertainty": write("kelvin.tif", ramp, units="K")}, "'K'"),
    ):
        with pytest.raises(PlumeFluxError, match=words):
            opened(path, **named)


def test_frames_bring_a_band_of_uncertainty_to_one_grid_and_one_unit():
    refs = []
    for number, (size, unit, units) in enumerate([(60, 1, "ppm m"), (120, 7.158e-7, "kg/m2")]):
        bands = [RNG(number).normal(0, 30, (size, size)), np.full((size, size), 30.0)]
        path = write(f"{number}.tif", np.array(bands) * unit, pixel=600 / size, units=units)
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.GetRasterBand(2).SetDescription("uncertainty")
        del dataset
        refs.append(RasterRef(str(path)))
    for frame in FrameFiles(FrameRefs(refs, "0,10"), Reading()).read(None, Feedback()).maps:
        same(frame.ancillary.uncertainty, frame.values.std(), 0.06)


def noisy_plume(sigma=30):
    return cubes.blob((90, 90), 45, 45, 4000) + RNG(0).normal(0, sigma, (90, 90))


@pytest.mark.parametrize("sigma", [0, 30, 600])
@pytest.mark.parametrize("fill", [-32768, 32767, 65535, -999, 9999, -1e10, 1e10, -7.77e5])
def test_undeclared_fill_becomes_no_data(fill, sigma):
    values, log = noisy_plume(sigma), Feedback()
    outside = np.add(*np.indices(values.shape)) < 40
    outside[70:73, 20:25] = True
    scene = opened(write("map.tif", np.where(outside, fill, values)), feedback=log)
    assert np.array_equal(np.isnan(scene.values), outside)
    assert "fill values" in log.warnings[0]


def test_no_plume_is_taken_for_fill():
    block, edge = np.zeros((2, 90, 90), bool)
    block[40:50, 30:60], edge[40:50, 30:] = True, True
    noise = RNG(0).normal(0, 5, block.shape)
    for values in (
        noisy_plume().clip(None, 2000),
        (noisy_plume() * 100).clip(None, 32767).astype(np.int16),
        (noisy_plume() * 10).clip(None, 9999),
        noisy_plume(600).astype(np.int16),
        noisy_plume().clip(-20),
        noisy_plume(0),
        block * 9999.0,
        block * 1e19,
        np.where(edge, 5000, noise),
    ):
        assert np.isfinite(opened(write("map.tif", values)).values).all()
