"""An imager and a lidar on the lidar's own track, as in Fig. 6 of Krautwurst et al. (2025)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.estimate import verdict_of
from ...core.feedback import Feedback
from ...core.grid import LONLAT
from ...core.provenance import Provenance
from ...core.rounding import rate_text
from ...core.table import Field, Table
from ...core.text import tr
from ...core.user_input import RasterRef, Reading
from ...core.verdict import VERDICT_FIELDS, Verdict
from ...flux.leg_means import mean_of_legs
from ...formats.raster import Raster
from ...geometry.crs import from_lonlat
from ...geometry.shapes import lonlat_wkb
from ...report.charts import plot
from ...report.figure import Series
from ...report.page import caption, element, report_page
from .track_flux import Track, TrackJob, TrackLeg, read_track, track_legs

_SMOOTHING_M = 500.0


@dataclass(frozen=True, eq=False)
class Compared:
    track: Track
    pairs: list[tuple[TrackLeg, TrackLeg]]  # the lidar's leg, and the imager's

    @property
    def rates(self) -> np.ndarray:
        """(2, legs): the lidar's and the imager's."""
        return np.array([[each.leg.flux.estimate.rate for each in pair] for pair in self.pairs]).T

    @property
    def verdict(self) -> Verdict:
        by_instrument = zip(*([each.leg.flux.estimate for each in pair] for pair in self.pairs))
        return verdict_of([mean_of_legs(legs) for legs in by_instrument])

    def points(self) -> Table:
        fields = (
            Field("leg", int),
            Field("along", units="m"),
            *(Field(name, units=self.track.units) for name in ("lidar", "imager")),
        )
        rows = []
        for lidar, imager in self.pairs:
            seen = dict(zip(imager.rows, imager.excess))
            for row, along, value in zip(lidar.rows, lidar.along, lidar.excess):
                point = lonlat_wkb(self.track.lon[row], self.track.lat[row])
                own = {"leg": lidar.number + 1, "along": along, "lidar": value}
                rows.append(own | {"imager": seen.get(row), "geometry": point})
        return Table(fields, rows, "Point", LONLAT)

    def legs(self) -> Table:
        names = ("rate_lidar", "sigma_lidar", "rate_imager", "sigma_imager", "difference")
        rows = []
        for lidar, imager in self.pairs:
            a, b = lidar.leg.flux.estimate, imager.leg.flux.estimate
            values = a.rate, a.sigma, b.rate, b.sigma, b.rate - a.rate
            own = {"leg": lidar.number + 1, "geometry": lidar.leg.geometry}
            rows.append(dict(zip(names, values)) | own | verdict_of([a, b]).row())
        fields = (
            Field("leg", int),
            *(Field(name, units="kg/h") for name in names),
            *VERDICT_FIELDS,
        )
        return Table(fields, rows, "LineString", LONLAT)

    def report(self, provenance: Provenance, feedback: Feedback) -> str:
        parts = []
        for lidar, imager in self.pairs:
            km, inside = lidar.along / 1000, np.flatnonzero(self.track.plume[lidar.rows])
            at = np.interp(imager.rows, lidar.rows, km)
            smoothed, band = _running_mean(at, imager.excess), np.full(at.size, imager.precision)
            series = [
                Series(tr("Lidar"), km, lidar.excess, np.full(km.size, lidar.precision), colour=4),
                Series(tr("Imager"), at, smoothed, band, "thick", 0),
            ]
            a, b = (each.leg.flux.estimate for each in (imager, lidar))
            title = tr(
                "{leg}: imager {a}, lidar {b}",
                leg=lidar.leg.name.capitalize(),
                a=rate_text(a.rate, a.sigma),
                b=rate_text(b.rate, b.sigma),
            )
            labels = (
                tr("Distance along the leg (km)"),
                tr("Anomaly ({units})", units=self.track.units),
            )
            parts += [element("h2", title), plot(series, *labels, km[inside[[0, -1]]])]
        legend = tr(
            "Bands are one measurement's precision, and dotted lines the plume's limits. The "
            "imager is smoothed over 500 m for the figure only."
        )
        lidar_rates, imager_rates = self.rates
        headline = tr(
            "The fluxes differ by {difference} on average.",
            difference=rate_text(np.abs(imager_rates - lidar_rates).mean()),
        )
        return report_page(
            tr("Imager and lidar"), headline, [*parts, caption(legend)], provenance, feedback
        )


def compare_columns(
    image: RasterRef, reading: Reading, job: TrackJob, feedback: Feedback
) -> Compared:
    """``reading`` is the image's. Its values are converted to the track's units."""
    track, raster = read_track(job, feedback), Raster(image)
    scene = raster.column_map(reading, feedback.part(0, 0.3))
    col, row = from_lonlat(scene.grid, track.lon, track.lat)
    inside = scene.grid.contains(col, row)
    at = np.floor(np.array([row[inside], col[inside]]) + 0.5).astype(np.intp)
    values = np.full(col.size, np.nan)
    values[inside] = scene.values.take(np.ravel_multi_index(at, scene.grid.shape, mode="clip"))
    values *= scene.kg_m2_per_unit / track.kg_m2_per_unit
    seen = [own for own in track.stretches if np.isfinite(values[own][track.plume[own]]).any()]
    if not seen:
        raise PlumeFluxError(
            tr("The track does not cross the plume within {file}. Check both.", file=scene.name)
        )
    track, quiet = (
        replace(track, stretches=seen),
        replace(feedback, on_note=lambda _: None, notes=[]),
    )
    lidar, _ = track_legs(job, track, quiet.part(0.3, 0.6))
    imager, _ = track_legs(
        replace(job, precision=None), replace(track, values=values), quiet.part(0.6, 1)
    )
    pairs = [(a, b) for a in lidar for b in imager if a.number == b.number]
    if not pairs:
        raise PlumeFluxError(tr("No leg gives a flux in both instruments. See the warnings."))
    return Compared(track, pairs)


def _running_mean(km: np.ndarray, values: np.ndarray) -> np.ndarray:
    first, last = (np.searchsorted(km, km + side * _SMOOTHING_M / 2000) for side in (-1, 1))
    total = np.append(0, np.cumsum(values, dtype=float))
    return (total[last] - total[first]) / (last - first)
