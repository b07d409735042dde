"""The colours of methane, alike in a report, on the map and in a KMZ."""

from __future__ import annotations

import numpy as np

# Ordered by lightness, so that it survives colour blindness and a grey printer.
RAMP = np.array([[252, 250, 242], [253, 205, 130], [235, 110, 85], [160, 45, 125], [40, 17, 85]])
_NO_DATA = (200, 200, 200)


def colours(share: np.ndarray) -> np.ndarray:
    stops = np.linspace(0, 1, len(RAMP))
    channels = [np.interp(np.nan_to_num(share), stops, channel) for channel in RAMP.T]
    return np.array(
        [np.where(np.isnan(share), *pair) for pair in zip(_NO_DATA, channels)], np.uint8
    )


def visible_range(values: np.ndarray) -> tuple[float, float]:
    """From where an enhancement stands clear of the noise, to a round number near its top."""
    values = values[np.isfinite(values)]
    if not values.size:
        return 0.0, 1.0
    below, level, high = np.percentile(values, [15.9, 50, 99.8])
    low = level + 1.2 * (level - below)
    # A file that is cut to its plume has no background to hide.
    low = max(float(low if low < level + 0.7 * (high - level) else level), 0.0)
    high = max(high, low + 3 * (level - below)) if high > low else values.max()
    return float(f"{low:.2g}"), max(float(f"{high:.2g}"), 1.2 * low, 1e-12)
