"""Profiles and spectra of the strongest plume (Figs 7 to 9 of Scafutto and Souza Filho)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.column import ColumnMap
from ...core.feedback import Feedback
from ...core.plume import Plume
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.text import tr
from ...core.wind import Velocity
from ...geometry.ground import Ground
from ...numerics.image_filters import widen
from ...plume.origin import likely_origin
from ...report.charts import plot
from ...report.facts import file_facts
from ...report.figure import Series
from ...report.maps import MapPicture, Panel
from ...report.page import Markup, caption, element, report_page
from ...retrieval.thermal.emissivity import without_sky
from ...retrieval.thermal.isac import OPAQUE
from ...retrieval.thermal.scene import ThermalMap
from ...retrieval.thermal.wavelet import transform

_MARGIN, _MOST_PIXELS = 25, 400
_GROUPS = ("near", "far", "background")


@dataclass(frozen=True, eq=False)
class ThermalReport:
    found: ThermalMap
    wind_from: float | None
    feedback: Feedback

    def profile_table(self) -> Table:
        fields = [Field("profile", str), Field("distance", units=self._distance_units)]
        fields += [Field("score", units="1"), Field("emissivity", units="1")]
        rows = [
            {"profile": name, **dict(zip(("distance", "score", "emissivity"), row))}
            for name, columns in self._profiles.items()
            for row in columns.T
        ]
        return Table(fields, rows)

    def spectra_table(self) -> Table:
        own = {"wavelength": self.found.air.um, **self._spectra}
        fields = [Field(name, units="um" if name == "wavelength" else "1") for name in own]
        return Table(fields, [dict(zip(own, row)) for row in zip(*own.values())])

    def html(self, provenance: Provenance) -> str:
        found = self.found
        headline = tr(
            "Regions with a score above {threshold:.2f}: {count}.",
            threshold=found.threshold,
            count=len(found.plumes),
        )
        parts = [*self._map(), *self._plots()] if found.plumes else []
        method = tr(
            "Thermal detection after Scafutto and Souza Filho (2018), Remote Sensing 10, 1237."
        )
        title = tr("Methane in {file}", file=found.cube.name)
        return report_page(
            title, headline, parts, provenance, self.feedback, [method], file_facts(provenance)
        )

    @property
    def _distance_units(self) -> str:
        return "m" if self.found.grid.crs else "pixels"

    @cached_property
    def _frame(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The source's pixel, the pixels in a unit step along and across the wind, and how far
        along each of the plume's pixels lies."""
        found, (rows, cols) = self.found, self.found.plumes[0]
        mapped = bool(found.grid.crs)
        jacobian = Ground(found.grid).jacobian if mapped else np.diag([1.0, -1.0])
        xy, weight = np.column_stack([cols, rows]) @ jacobian.T, found.score[rows, cols]
        given = mapped and self.wind_from is not None
        wind = Velocity.toward((self.wind_from or 0) + 180, 1) if given else None
        source = likely_origin(xy, weight, wind)
        toward = np.average(xy, axis=0, weights=weight) - xy[source] + 1e-9
        toward = np.array([wind.east, wind.north]) if wind else toward / np.hypot(*toward)
        steps = np.linalg.solve(jacobian, np.array([toward, [-toward[1], toward[0]]]).T).T
        return np.array([cols[source], rows[source]]), steps, (xy - xy[source]) @ toward

    def _emissivity(self, rows: np.ndarray, cols: np.ndarray) -> np.ndarray:
        spectra = self.found.cube.at(rows, cols, self.feedback.part(1, 1))
        return without_sky(self.found.air, spectra)

    @cached_property
    def _profiles(self) -> dict[str, np.ndarray]:
        """Rows of distance, score, and emissivity in the band that best shows the gas."""
        found, profiles = self.found, {}
        if not found.plumes:
            return {}
        (source, steps, along), band = self._frame, self._band
        unit = 1 / np.abs(steps).max()
        reach = along.max() / 2 + _MARGIN * unit
        for name, start, step, distance in (
            ("along", source, steps[0], np.arange(-_MARGIN * unit, 2 * reach, unit)),
            (
                "across",
                source + steps[0] * along.max() / 3,
                steps[1],
                np.arange(-reach, reach, unit),
            ),
        ):
            cols, rows = np.round(start + distance[:, None] * step).astype(int).T
            inside = found.grid.contains(cols, rows)
            at = rows[inside], cols[inside]
            profiles[name] = np.array(
                [distance[inside], found.score[at], self._emissivity(*at)[:, band]]
            )
        return profiles

    @property
    def _band(self) -> int:
        clear = self.found.air.transmittance
        return int(np.argmax(self.found.gas.thin * clear * (clear > OPAQUE)))

    @cached_property
    def _spectra(self) -> dict[str, np.ndarray]:
        found = self.found
        if not found.plumes:
            return {}
        pixels, along = np.array(found.plumes[0]), self._frame[2]
        window = found.grid.window_around(pixels[1], pixels[0], margin=_MARGIN)
        core = found.score[found.plumes[0]] >= np.median(found.score[found.plumes[0]])
        pixels, along = pixels[:, core], along[core]
        score = found.score[window]
        beside = np.array(np.nonzero(~widen(~(score <= found.threshold), 3)))
        beside += [[window[0].start], [window[1].start]]
        groups = pixels[:, along <= np.quantile(along, 0.33)], pixels[:, along >= np.median(along)]
        known = found.air.transmittance > OPAQUE
        spectra, matrix = {}, transform(known)
        for name, own in zip(_GROUPS, (*groups, beside)):
            if own.size:
                spectra[name] = self._emissivity(*own[:, :: own.shape[1] // _MOST_PIXELS + 1]).mean(
                    0
                )
                spectra[f"{name}_wavelet"] = np.where(known, spectra[name][known] @ matrix, np.nan)
        return spectra

    def _map(self) -> list[Markup]:
        found, (rows, cols) = self.found, self.found.plumes[0]
        if not found.grid.crs:
            return []
        plume = Plume(rows, cols, tuple(self._frame[0]), False)
        picture = MapPicture([Panel(ColumnMap(found.score, found.grid, ""), plume)], tr("Score"))
        return [picture.figure(tr("The strongest plume") + ".")]

    def _plots(self) -> list[Markup]:
        um, names = self.found.air.um, (tr("Near the source"), tr("Downwind"), tr("Background"))
        distance = tr("Distance ({units})", units=self._distance_units)
        labels = {"along": tr("Along the wind"), "across": tr("Across the wind")}
        parts = [element("h2", tr("Profiles"))]
        for row, label in (
            (1, tr("Score")),
            (2, tr("Emissivity at {um:.2f} um", um=um[self._band])),
        ):
            series = [
                Series(labels[name], own[0], own[row]) for name, own in self._profiles.items()
            ]
            parts.append(plot(series, distance, label))
        parts.append(element("h2", tr("Spectra")))
        for ending, label in (("", tr("Emissivity")), ("_wavelet", tr("Wavelet transform"))):
            own = [(name, self._spectra.get(group + ending)) for name, group in zip(names, _GROUPS)]
            series = [Series(name, um, values) for name, values in own if values is not None]
            parts.append(plot(series, tr("Wavelength (um)"), label, [float(um[self._band])]))
        return [*parts, caption(tr("The dotted line marks the band that best shows the gas."))]
