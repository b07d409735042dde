"""The ratio of two bands of reflectance (Varon et al. 2021; Dogniaux et al., Eq. 1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.noise import robust_sigma

#: What a pixel is. Its code is its place here. The first two have a result.
CLASSES = ("used", "extrapolated", "no data", "cloud", "dark", "bright")
USED, EXTRAPOLATED, NO_DATA, CLOUD, DARK, BRIGHT = range(len(CLASSES))
_MOST_SAMPLES = 300_000


@dataclass(frozen=True)
class Surface:
    """The thresholds that tell a surface, such as foam, from dark sea and from cloud or ships."""

    least_swir1: float = 0.0
    most_swir2: float | None = None
    least_ratio: float | None = None

    def classes(self, swir1: np.ndarray, swir2: np.ndarray, cloud: np.ndarray | None) -> np.ndarray:
        dark = (swir1 <= np.float32(max(self.least_swir1, 0))) | (swir2 <= 0)
        if self.least_ratio:
            dark |= swir1 <= self.least_ratio * swir2
        classes = dark * np.uint8(DARK)
        if self.most_swir2:
            classes[swir2 >= np.float32(self.most_swir2)] = BRIGHT
        if cloud is not None:
            classes[cloud] = CLOUD
        classes[~(np.isfinite(swir1) & np.isfinite(swir2))] = NO_DATA
        return classes


@dataclass(frozen=True)
class Fit:
    ratio: float
    sigma: float  # from the pixels' scatter alone
    pixels: int
    weight: float  # the sum of SWIR2 squared
    bright_share: float  # of that weight, in the brightest twentieth of the pixels


def fit_ratio(swir1: np.ndarray, swir2: np.ndarray, used: np.ndarray) -> Fit:
    """SWIR1 against SWIR2, by least squares through the origin. Some pixel must be used."""
    sums, count = np.zeros(3), int(np.count_nonzero(used))
    for top in range(0, len(used), 256):
        a, b = (
            each[top : top + 256][used[top : top + 256]].astype(float) for each in (swir1, swir2)
        )
        sums += [np.einsum("i,i", *pair) for pair in ((a, a), (a, b), (b, b))]
    ratio, weight = sums[1] / (sums[2] + 1e-300), float(sums[2])
    variance = max(sums[0] - ratio * sums[1], 0) / max(count - 1, 1) / (weight + 1e-300)
    squares = np.sort(sample(swir2, used).astype(float) ** 2)
    share = squares[-max(squares.size // 20, 1) :].sum() / (squares.sum() + 1e-300)
    return Fit(float(ratio), float(np.sqrt(variance)), count, weight, float(share))


def sample(values: np.ndarray, used: np.ndarray) -> np.ndarray:
    step = 1 + int(np.sqrt(np.count_nonzero(used) // _MOST_SAMPLES))
    some = values[::step, ::step][used[::step, ::step]]
    return some if some.size else values[used]


def log_ratio(swir1: np.ndarray, swir2: np.ndarray, used: np.ndarray, ratio: float) -> np.ndarray:
    """ln(1 + dR), and NaN where a pixel is not used."""
    result = np.full(swir1.shape, np.nan, np.float32)
    np.divide(swir2, swir1, out=result, where=used)
    result *= ratio
    return np.log(result, out=result)


def scatter_by_brightness(signal: np.ndarray, swir1: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Levels of SWIR1, and the signal's robust standard deviation among pixels that bright."""
    known = np.isfinite(signal)
    values, level = sample(signal, known), sample(swir1, known)
    classes = np.array_split(np.argsort(level), int(np.clip(level.size // 300, 1, 12)))
    spread = [robust_sigma(values[own]) for own in classes]
    return np.array([np.median(level[own]) for own in classes]), np.array(spread)


def uncertainty(
    column: np.ndarray, slope: np.ndarray, swir1: np.ndarray, scatter: tuple[np.ndarray, np.ndarray]
) -> np.ndarray:
    """The scatter at each pixel's brightness, through the column's ``slope`` against the signal."""
    return np.where(np.isnan(column), np.nan, slope * np.interp(swir1, *scatter))
