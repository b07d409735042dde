"""The part of a cube that must be filtered to have a result in a window."""

from __future__ import annotations

from ...core.grid import Window

MARGIN = 30  # pixels around a plume, from which its background comes
_FEWEST_PIXELS = 250_000  # for what a tile's columns share: its masks' levels and its noise


def tiles_over(tiles: list[Window], wanted: Window, narrow: bool) -> list[Window]:
    """Tiles keep all their lines, and so each detector its statistics.

    Only where each column stands alone may they be made ``narrow``.
    """
    rows, cols = (slice(span.start - MARGIN, span.stop + MARGIN) for span in wanted)
    found = []
    for lines, samples in tiles:
        first, last = max(samples.start, cols.start), min(samples.stop, cols.stop)
        if first >= last or lines.stop <= rows.start or lines.start >= rows.stop:
            continue
        width = max(last - first, _FEWEST_PIXELS // (lines.stop - lines.start))
        first = max(min((first + last - width) // 2, samples.stop - width), samples.start)
        found.append((lines, slice(first, min(first + width, samples.stop)) if narrow else samples))
    return found
