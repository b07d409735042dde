"""Which wind is wanted."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Level:
    kind: str = "10m"  # or boundary-layer; or auto, which is that where the file allows
    height_m: float | None = None  # replaces the kind, as does the pressure
    pressure_hpa: float | None = None
    layer_height_m: float | None = None  # else by the method
    layer_method: str = "file"  # or parcel
    layer_share_sigma: float = 0.2  # of its height (Krautwurst et al. 2025, Appendix D2)
