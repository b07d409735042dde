"""The layers that keep the selections and their results in the project."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer

from ..algorithms.core.gdal_errors import gdal_options
from .geometry import polygons
from .layers import ROLE
from .results import brief
from .runner import Row
from .selection import AS_DRAWN, Selection, Selections
from .store_layers import KINDS, NUMBERS, add_layers, bring_up_to_date

Rows = dict[int, Row]
_SHAPES = "source", "transect", "outline", "background"


class Store:
    """Layers of one GeoPackage. They are ordinary ones, which QGIS's own tools may edit."""

    def __init__(self, edited: Callable[[], None]) -> None:
        self._edited = edited
        self.layers: dict[str, QgsVectorLayer] = {}
        self._written: Selections = {}
        self._rows: Rows = {}

    def adopt(self) -> Selections:
        """Takes up the project's layers, and reads them."""
        self.release()
        for layer in QgsProject.instance().mapLayers().values():
            if layer.customProperty(ROLE) in KINDS and layer.isValid():
                self._watch(layer.customProperty(ROLE), layer)
        return self.held()

    def held(self) -> Selections:
        self._written = self._read()
        self._rows = {row["plume"]: row for row, _ in self._features("result")}
        return dict(self._written)

    @property
    def rows(self) -> Rows:
        return {n: {k: v for k, v in row.items() if k != "label"} for n, row in self._rows.items()}

    def release(self, ids: Iterable[str] | None = None) -> set[str]:
        """Lets go of these layers, or of all. Gives the roles of those that were ours."""
        gone = {role for role, layer in self.layers.items() if ids is None or layer.id() in ids}
        for role in gone:
            self.layers.pop(role).afterCommitChanges.disconnect(self._edited)
        return gone

    def write(self, selections: Selections, rows: Rows) -> None:
        # QGIS keeps a GeoPackage with a write-ahead log. That stays whole without a wait for the
        # disk at each change, which would freeze the window.
        with gdal_options({"OGR_SQLITE_SYNCHRONOUS": "NORMAL"}):
            self._write(selections, rows)

    def _write(self, selections: Selections, rows: Rows) -> None:
        missing = [role for role in KINDS if role not in self.layers and selections]
        for role, layer in add_layers(missing).items():
            self._watch(role, layer)
        rows = {number: _labelled(row) for number, row in rows.items() if number in selections}
        wrote = False
        for role, layer in self.layers.items():
            numbers = {*selections, *self._written, *self._rows}
            if role == "result":
                stale = {n for n in numbers if rows.get(n) != self._rows.get(n)}
            else:
                stale = {
                    n for n in numbers if _differs(role, selections.get(n), self._written.get(n))
                }
            stale = numbers if role in missing else stale
            if role == "source" and "method" not in layer.fields().names():
                stale = numbers
            if stale:
                bring_up_to_date(layer, role)
                own = [selections[number] for number in sorted(stale) if number in selections]
                _replace(layer, stale, [_values(role, each, rows) for each in own])
                wrote = True
        # All of them: a write to their shared file can spoil a drawing that is under way.
        for layer in self.layers.values() if wrote else ():
            layer.triggerRepaint()
        self._written, self._rows = dict(selections), rows

    def _watch(self, role: str, layer: QgsVectorLayer) -> None:
        if role not in self.layers:
            self.layers[role] = layer
            layer.afterCommitChanges.connect(self._edited)

    def _features(self, role: str) -> Iterable[tuple[Row, QgsGeometry]]:
        for feature in self.layers[role].getFeatures() if role in self.layers else ():
            pairs = zip(feature.fields().names(), feature.attributes())
            row = {k: v for k, v in pairs if isinstance(v, (str, float, int)) and k != "fid"}
            if isinstance(row.get("plume"), int) and not feature.geometry().isEmpty():
                yield row, QgsGeometry(feature.geometry())

    def _read(self) -> Selections:
        found: Selections = {}
        for role in _SHAPES:
            for row, geometry in self._features(role):
                number = row["plume"]
                if role == "source":
                    found[number] = Selection(
                        number,
                        str(row.get("name") or number),
                        str(row.get("scene")),
                        geometry,
                        by_hand=bool(row.get("by_hand")),
                        method=row.get("method") or AS_DRAWN,
                        decision=row.get("decision", ""),
                        **{name: row[name] for name in NUMBERS if name in row},
                    )
                elif number in found:
                    earlier = getattr(found[number], role)
                    if role != "transect" and not earlier.isEmpty():
                        geometry = polygons(earlier.combine(geometry))
                    found[number] = replace(found[number], **{role: geometry})
        return found


def _labelled(row: Row) -> Row:
    text = brief(row) + " kg/h" * (row.get("status") == "ok")
    return row | {"label": text} if text else row


def _differs(role: str, first: Selection | None, second: Selection | None) -> bool:
    if first is None or second is None or role == "source":
        return first is not second
    return getattr(first, role) is not getattr(second, role) or first.name != second.name


def _values(role: str, own: Selection, rows: Rows) -> tuple[Mapping[str, Any], QgsGeometry]:
    if role == "result":
        return rows.get(own.number, {}), own.source if own.number in rows else QgsGeometry()
    return vars(own) | {"plume": own.number, "by_hand": int(own.by_hand)}, getattr(own, role)


def _replace(
    layer: QgsVectorLayer, stale: set[int], new: list[tuple[Mapping[str, Any], QgsGeometry]]
) -> None:
    provider, features = layer.dataProvider(), []
    for values, geometry in new:
        if not geometry.isEmpty():
            features.append(QgsFeature(provider.fields()))
            features[-1].setAttributes([values.get(name) for name in provider.fields().names()])
            features[-1].setGeometry(geometry)
    old = [each.id() for each in provider.getFeatures() if each["plume"] in stale]
    if (features and not provider.addFeatures(features)[0]) or (
        old and not provider.deleteFeatures(old)
    ):
        raise OSError(0, provider.lastError(), layer.source())
    layer.updateExtents()
