"""Real scenes with no known plume, and plumes to put into them that none of our code has made."""

import cubes
import imagers
import numpy as np
from osgeo import gdal
from running import attempt, run
from scenes import EAST, NORTH, gaussian_plume, point, puff_frames

MAP_INFO = f"{{UTM, 1, 1, {EAST}, {NORTH}, 10, 10, 33, North, WGS-84}}"


def aviris_scenes(data):
    return sorted(data.glob("aviris-cl*/*.hdr"))


def random_plume(shape, peak, rng, kind):
    """A patch, a steady plume or a train of puffs, and the column and row of its source."""
    source, heading = rng.uniform(25, np.subtract(shape[::-1], 25)), rng.uniform(0, 2 * np.pi)
    if kind % 3 == 0:
        plume = cubes.blob(shape, *source[::-1], 1, (rng.uniform(3, 5), rng.uniform(4, 8)))
    elif kind % 3 == 1:
        length = rng.uniform(250, 600)
        plume = gaussian_plume(shape, source, heading=np.degrees(heading), length=length)
    else:
        velocity = 3 * np.sin(heading), 3 * np.cos(heading)
        plume = puff_frames(shape, source, velocity, [0], seed=int(rng.integers(1e6)))[0]
    return plume * peak / plume.max(), source


def aviris_map(data, header, peak=0, rng=None, kind=0, name="scene"):
    """The matched filter's map of the scene at 10 m, and the source of the plume in it."""
    centre, fwhm = cubes.listed(header, "wavelength"), cubes.listed(header, "fwhm")
    cube = gdal.Open(str(header.with_suffix(".img"))).ReadAsArray().transpose(1, 2, 0)
    cube, centre, fwhm = cube[..., centre > 1900], centre[centre > 1900], fwhm[centre > 1900]
    source = None
    if peak:
        plume, source = random_plume(cube.shape[:2], peak, rng, kind)
        cube = cube * cubes.transmittance(data, plume, centre, fwhm)
    path = cubes.write_envi(f"{name}.img", cube, centre, fwhm, map_info=MAP_INFO)
    found = run("matchedfilter", INPUT=path, OUTPUT=path.with_suffix(".tif"))
    return found["OUTPUT"], None if source is None else point(*source)


def sentinel_map(data, date, references, plume=0.0):
    """Dates 2 to 4 are clear. The plume is in mol/m2."""
    chips = np.load(data / "sentinel2-landsat" / "clean_chips.npy")[..., 11:].transpose(0, 3, 1, 2)
    through = imagers.through(data, "S2B", plume + np.zeros(chips.shape[2:]))
    pair = imagers.write_pair("target", chips[date] * through)
    others = [imagers.write_pair(f"reference{n}", chips[n]) for n in references]
    pair |= {
        f"REFERENCE_{key}": [each[key] for each in others] for key in ("SWIR1", "SWIR2") if others
    }
    target = pair["SWIR1"].with_name(f"map{date}{len(others)}.tif")
    return run("bandratio", **pair, SENSOR="S2B", SOLAR_ZENITH=40, OUTPUT=target)["OUTPUT"]


def verdict(name, **parameters):
    """ "good", "doubtful", or None for a refusal."""
    result = attempt(name, **parameters)
    assert "Traceback" not in result.error, result.error
    return result.get("VERDICT", "good") if result.ok else None
