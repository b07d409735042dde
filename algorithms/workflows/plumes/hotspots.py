"""The places where the strongest columns recur across overflights (Krautwurst et al. 2025, 3.1)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy import ndimage

from ...core.column import ColumnMap
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.plume import Plume
from ...core.provenance import Provenance
from ...core.rounding import rounded
from ...core.table import Field, Table
from ...core.text import tr
from ...core.user_input import RasterRef, Reading
from ...formats.geotiff import About, Label, write_geotiff
from ...formats.raster import MAX_PIXELS, Raster
from ...geometry.align import resample
from ...geometry.crs import to_grid_crs, to_lonlat
from ...geometry.ground import Ground
from ...geometry.shapes import outline
from ...numerics.image_filters import widen
from ...numerics.regions import regions
from ...plume.background import lower_sigma
from ...report.facts import file_facts
from ...report.maps import MapPicture, Panel
from ...report.page import report_page, table

_SIGMAS, _PEAK_SHARE, _PEAK_PIXELS = 5.0, 0.6, 31
_MOST_PICTURED = 12


@dataclass(frozen=True, eq=False)
class Hotspots:
    highest: ColumnMap  # over all overflights
    count: np.ndarray  # overflights with a hot pixel near
    seen: np.ndarray  # overflights with data
    spots: list[Plume]  # each with its origin at its peak; the most recurrent first

    def table(self) -> Table:
        fields = (
            Field("hotspot", int),
            Field("count", int),
            Field("overflights", int),
            Field("peak", units=self.highest.units or ""),
            *(Field(name, units="degrees") for name in ("lon", "lat")),
        )
        rows = []
        for number, spot in enumerate(self.spots, 1):
            own, grid = (spot.rows, spot.cols), self.highest.grid
            count = self.count[own].max()
            facts = count, max(self.seen[own].max(), count), np.nanmax(self.highest.values[own])
            values = number, *facts, *to_lonlat(grid, *spot.origin)
            rows.append(dict(zip((f.name for f in fields), values), geometry=outline(*own, grid)))
        return Table(fields, rows, "MultiPolygon", self.highest.grid.crs)

    def write_count(self, path: Path, provenance: Provenance) -> None:
        band = Label("overflights with a hotspot", "1"), np.where(self.seen, self.count, np.nan)
        write_geotiff(path, [band], About(self.highest.grid, provenance))

    def report(self, provenance: Provenance, feedback: Feedback) -> str:
        rows, units = self.table().rows, self.highest.units or ""
        panels = [
            Panel(self.highest, spot, tr("Hotspot {number}", number=row["hotspot"]))
            for row, spot in zip(rows[:_MOST_PICTURED], self.spots)
        ]
        header = tr("Hotspot"), tr("Overflights"), tr("Peak"), tr("Longitude, latitude")
        cells = [
            (
                r["hotspot"],
                f"{r['count']} / {r['overflights']}",
                f"{rounded(r['peak'])} {units}",
                f"{r['lon']:.5f}, {r['lat']:.5f}",
            )
            for r in rows
        ]
        parts = [table(header, cells)]
        if panels:
            label = tr("Methane enhancement ({units})", units=units)
            picture = MapPicture(panels, label, apart=True)
            legend = tr("The highest column over all overflights. The circle is the peak.")
            parts.insert(0, picture.figure(legend))
        headline = tr("Hotspots that recur: {count}", count=len(rows))
        return report_page(
            tr("Hotspots"), headline, parts, provenance, feedback, facts=file_facts(provenance)
        )


def find_hotspots(
    refs: Sequence[RasterRef],
    reading: Reading,
    threshold: float | None,
    tolerance_m: float | None,
    fewest: int,
    feedback: Feedback,
) -> Hotspots:
    if len(refs) < fewest:
        raise PlumeFluxError(
            tr("Give at least {count} overflights, or lower Fewest overflights.", count=fewest)
        )
    rasters = [Raster(ref) for ref in refs]
    reading = replace(reading, needs_units=False)
    grid = _covering(rasters)
    reach = 1 if tolerance_m is None else round(tolerance_m / Ground(grid).pixel_size)
    count, seen = np.zeros((2, *grid.shape), np.int16)
    hot_once, highest = np.zeros(grid.shape, bool), np.full(grid.shape, np.nan, np.float32)
    first = rasters[0].column_map(reading, feedback.part(0, 0))
    for raster, part in feedback.each(rasters):
        scene = first if raster is rasters[0] else raster.column_map(reading, part)
        factor = scene.kg_m2_per_unit / first.kg_m2_per_unit if scene.units and first.units else 1
        values = scene.values * np.float32(factor)
        # Judged before resampling, which would flatten a peak.
        hot = resample(_hot(values, threshold).astype(np.float32), scene.grid, grid) >= 0.25
        values = resample(values, scene.grid, grid)
        count, seen = count + widen(hot, reach), seen + np.isfinite(values)
        hot_once, highest = hot_once | hot, np.fmax(highest, values)
    spots = []
    for rows, cols in regions(hot_once & (count >= fewest) & np.isfinite(highest)):
        peak = np.argmax(highest[rows, cols])
        spots.append(Plume(rows, cols, (float(cols[peak]), float(rows[peak])), origin_given=False))
    spots.sort(key=lambda s: (-count[s.rows, s.cols].max(), -highest[s.rows, s.cols].max()))
    if not spots:
        feedback.warn(tr("No hotspot recurs in {count} overflights.", count=fewest))
    return Hotspots(replace(first, values=highest, grid=grid), count, seen, spots)


def _hot(values: np.ndarray, threshold: float | None) -> np.ndarray:
    if threshold is not None:
        return values > threshold
    known = values[np.isfinite(values)]
    excess = np.nan_to_num(values - np.median(known))
    near_peak = excess >= _PEAK_SHARE * ndimage.maximum_filter(excess, _PEAK_PIXELS)
    return near_peak & (excess > _SIGMAS * lower_sigma(known))


def _covering(rasters: Sequence[Raster]) -> Grid:
    """The first one's grid, widened to hold them all."""
    grid, corners = rasters[0].grid, []
    for raster in rasters:
        height, width = raster.grid.shape
        x, y = raster.grid.to_map(
            np.array([0, width, 0, width]) - 0.5, np.array([0, 0, height, height]) - 0.5
        )
        corners.append(grid.to_pixel(*to_grid_crs(grid, x, y, raster.grid.crs)))
    col, row = np.concatenate(corners, axis=1)
    if not np.ptp(col) * np.ptp(row) < MAX_PIXELS / 4:
        raise PlumeFluxError(tr("The overflights lie too far apart. Give those of one site."))
    rows, cols = (
        slice(int(np.floor(v.min() + 0.501)), int(np.ceil(v.max() + 0.499))) for v in (row, col)
    )
    return grid.crop((rows, cols))
