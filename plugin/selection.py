"""What the user has chosen for one plume."""

from __future__ import annotations

from dataclasses import dataclass, field

from qgis.core import QgsGeometry

#: The method of the algorithm ``ime``, which fits no background. Older projects know only this.
AS_DRAWN = "ime-as-drawn"


@dataclass(frozen=True, eq=False)
class Selection:
    number: int
    name: str
    scene: str  # the id of its raster layer
    source: QgsGeometry
    outline: QgsGeometry = field(default_factory=QgsGeometry)
    background: QgsGeometry = field(default_factory=QgsGeometry)
    transect: QgsGeometry = field(default_factory=QgsGeometry)
    threshold: float | None = None
    noise: float | None = None
    peak: float | None = None
    by_hand: bool = False  # The outline is no longer one that a run finds.
    method: str = "auto"  # or another of quantify's, or AS_DRAWN
    decision: str = ""  # on a candidate: accepted or rejected

    @property
    def edited(self) -> bool:
        return self.by_hand or self.threshold is not None or not self.background.isEmpty()


Selections = dict[int, Selection]
