"""A raster as a project shows it, with the no-data that is set in its layer's properties."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .user_input import RasterRef

_ROUNDING = 2e-7  # A typed -999.9 must meet its single-precision twin.


@dataclass(frozen=True)
class Span:
    """Stored values of a band, from 0, that are no-data. Both ends count."""

    band: int
    low: float
    high: float

    @classmethod
    def shown_as(
        cls, band: int, ends: list[tuple[float, bool]], scale: float, offset: float
    ) -> Span:
        """``ends`` are the lower and upper scaled value, NaN for none, and whether each counts."""
        stored = []
        for side, (value, counts) in zip((-1, 1), ends):
            if math.isfinite(value):
                slack = _ROUNDING * max(abs(value), abs(offset), 1e-30)
                stored.append((value + side * (slack if counts else -slack) - offset) / scale)
            else:
                stored.append((side * math.inf if math.isnan(value) else value) / scale)
        return cls(band, min(stored), max(stored))


@dataclass(frozen=True)
class LayerRef(RasterRef):
    no_data: tuple[Span, ...] = ()
    unticked: tuple[int, ...] = ()  # bands, from 0, whose file's no-data value is switched off


def as_layer(ref: RasterRef) -> LayerRef:
    return ref if isinstance(ref, LayerRef) else LayerRef(**vars(ref))
