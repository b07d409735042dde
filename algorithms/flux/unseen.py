"""The error that no image shows: the wind before the frames."""

from __future__ import annotations

import numpy as np

_LULL_M_S = 0.3  # Eddies of about this speed remain however weak the wind.


def unsteady_share(speed: float, age_s: float, measured: bool) -> float:
    """Gas that left in a lull and is seen in a gust carries more than the source gives.

    A long plume averages over more gusts. A given wind may also differ from that of the moment.
    """
    gusts = 0.2 / np.sqrt(1 + age_s / 150)
    return float(np.hypot.reduce([gusts, 0.0 if measured else 0.08, _LULL_M_S / speed / 2]))
