"""Groups of pixels that touch."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

EIGHT_WAY = np.ones((3, 3), bool)


def regions(mask: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """The rows and columns of each group of pixels that touch."""
    labels, found = ndimage.label(mask, EIGHT_WAY)[0], []
    for number, box in enumerate(ndimage.find_objects(labels), 1):
        rows, cols = np.nonzero(labels[box] == number)
        found.append((rows + box[0].start, cols + box[1].start))
    return found
