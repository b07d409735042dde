"""Every scene's results as a file, written as the algorithms write theirs."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsGeometry, QgsPointXY, QgsProject

from ..algorithms.core.provenance import Provenance
from ..algorithms.core.table import Field, Table
from ..algorithms.formats.staging import Staging, writing
from ..processing.framework.places import LayerPlace
from ..processing.framework.tables import write_file
from .runner import Row
from .store_layers import fields_of

_INNER = "label", "scene", "fingerprint"
_UNITS = {
    **dict.fromkeys(("lon", "lat", "wind_from"), "degrees"),
    **dict.fromkeys(("rate", "rate_sigma", "rate_low", "rate_high", "rate_90"), "kg/h"),
    **dict.fromkeys(("wind_speed", "wind_eff"), "m/s"),
    "mass": "kg",
    "length": "m",
}


def export_results(rows: Iterable[Row], path: Path) -> None:
    fields = [
        Field(name, {"integer": int, "double": float}.get(kind, str), _UNITS.get(name, ""))
        for name, kind in fields_of("result").items()
        if name not in _INNER
    ]
    table = Table(fields, [row | {"geometry": _place(row)} for row in rows], "Point", "EPSG:4326")
    provenance = Provenance("dock", {"PROJECT": QgsProject.instance().fileName()})
    with Staging() as staging, writing(str(path)):
        write_file(table, staging.file(path), provenance, LayerPlace(path, ""), "")
        staging.commit()


def _place(row: Row) -> bytes:
    return bytes(QgsGeometry.fromPointXY(QgsPointXY(row["lon"], row["lat"])).asWkb())
