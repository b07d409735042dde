import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from running import refusal, simulated
from scenes import KG_M2_PER_PPM_M, read
from scipy import ndimage, signal


def test_frames_state_their_units_time_and_no_data(sample):
    dataset = gdal.Open(str(sample.frames[1]))
    assert dataset.GetRasterBand(1).GetUnitType() == "ppm m"
    assert dataset.GetRasterBand(1).GetNoDataValue() is not None
    assert dataset.GetMetadataItem("ACQUISITION_TIME") == sample.times[1]
    assert "plumeflux:simulate" in dataset.GetMetadataItem("PROVENANCE")


def test_a_young_plume_gains_mass_at_the_true_rate_and_moves_at_the_true_speed():
    scene = simulated("calm", RATE=360, WIND_SPEED=5, WIND_FROM=180, TURBULENCE=0.02, TIMES="0,10")
    first, second = (read(f"calm/truth/plume_frame{n}.tif") for n in (1, 2))
    kg_per_metre = first[50:500].sum() * 2.5**2 * KG_M2_PER_PPM_M / (450 * 2.5)
    assert kg_per_metre * scene.speed * 3600 == pytest.approx(360, rel=0.04)  # gusts
    line = [image[:480].sum(axis=1) for image in (first, second)]
    line = [part - ndimage.gaussian_filter1d(part, 20) for part in line]
    shift = np.argmax(signal.correlate(*line)) - 479
    assert shift * 2.5 / 10 == pytest.approx(scene.speed, abs=0.25)


@pytest.mark.parametrize("wind_from", [0, 70, 225])
def test_plume_leaves_the_source_downwind(wind_from):
    scene = simulated("scene", WIND_FROM=wind_from, WIDTH=150, HEIGHT=150, TIMES="0")
    x, y = Transformer.from_crs(4326, 32612, always_xy=True).transform(scene.lon, scene.lat)
    left, size, _, top, _, _ = gdal.Open(str(scene.frames[0])).GetGeoTransform()
    row, col = ndimage.center_of_mass(read("scene/truth/plume_frame1.tif"))
    back = np.degrees(np.arctan2(x - left - col * size, y - top + row * size))
    assert abs((back - wind_from + 180) % 360 - 180) < 15


def test_noise_and_plume_resemble_the_real_frames(sample, casa_grande):
    def looks(path, level):
        image = (read(path) - level).clip(-138, 117)
        clean = image[560:]
        smooth = ndimage.uniform_filter(image, 9)
        return clean.std(), smooth[560:].std(), (smooth > 50).mean()

    for ours, real in zip(sample.frames, casa_grande):
        assert looks(ours, 0) == pytest.approx(looks(real, 138), rel=0.5)


def test_clutter_is_fixed_and_the_seed_repeats():
    options = {"RATE": 0, "NOISE": 0, "SMEAR": False, "WIDTH": 64, "HEIGHT": 64}
    first, again, other = (
        simulated(name, SEED=seed, **options) for name, seed in (("a", 1), ("b", 1), ("c", 2))
    )
    assert read(first.frames[0]).std() == pytest.approx(22)
    assert np.array_equal(read(first.frames[0]), read(first.frames[2]))
    assert first.frames[0].read_bytes() == again.frames[0].read_bytes()
    assert not np.array_equal(read(first.frames[0]), read(other.frames[0]))


def test_times_must_rise():
    assert "must rise" in refusal("simulate", TIMES="0,10,10")
