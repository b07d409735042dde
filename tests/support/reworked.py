"""What is done to cubes before they reach us: repairs, resampling, and a sea beside the land."""

import numpy as np
from scipy import interpolate, ndimage


def repaired(cube, bands, columns=slice(None)):
    """With these bands interpolated from the others."""
    cube, sound = cube.copy(), np.setdiff1d(np.arange(cube.shape[2]), bands)
    cube[:, columns, bands] = interpolate.interp1d(sound, cube[:, columns, sound])(bands)
    return cube


def spectral_cases(centre, fwhm):
    """By name: what is done to a cube, and the centres and widths that its header then states."""
    line, step = int(np.abs(centre - 2348).argmin()), centre[1] - centre[0]
    copied = np.where(np.arange(centre.size) == line, line + 1, np.arange(centre.size))

    def on(new, kind="linear"):
        widths = np.interp(new, centre, fwhm)
        return (lambda cube: interpolate.interp1d(centre, cube, kind)(new)), new, widths

    in_place = {
        "untouched": lambda cube: cube,
        "one band": lambda cube: repaired(cube, [line]),
        "one band in one column": lambda cube: repaired(cube, [line], slice(24, 25)),
        "four bands": lambda cube: repaired(cube, [line - 6, line - 5, line, line + 3]),
        "copied band": lambda cube: cube[..., copied],
        "smoothed": lambda cube: ndimage.gaussian_filter1d(cube, 0.8, axis=2, mode="nearest"),
    }
    return {name: (change, centre, fwhm) for name, change in in_place.items()} | {
        "quarter shift": on(centre[:-1] + np.diff(centre) / 4),
        "half shift": on(centre[:-1] + np.diff(centre) / 2),
        "finer": on(np.arange(centre[0] + 1, centre[-1], 0.68 * step)),
        "coarser": on(np.arange(centre[0] + 1, centre[-1], 1.35 * step)),
        "nearest": on(np.arange(centre[0] + 1, centre[-1], 0.68 * step), "nearest"),
    }


def flooded(cube, centre, sea, brightness):
    """The sea is bluer than the land, and has the sensor's read noise."""
    rng = np.random.default_rng(1)
    waves = 1 + 0.2 * rng.standard_normal((*sea.shape, 1))
    water = brightness * cube.mean(axis=(0, 1)) * (centre / 2300) ** -4 * waves
    return np.where(sea[..., None], water + 5e-4 * rng.standard_normal(cube.shape), cube)
