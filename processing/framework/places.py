"""The file and the layer that a vector output names."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ...algorithms.formats.sources import Sources, layer_in


def is_plain_file(target: str) -> bool:
    """As opposed to a temporary layer, or one that a provider or GDAL's virtual files hold."""
    return target != "TEMPORARY_OUTPUT" and not re.match(r"\w{3,}:|/vsi", target)


@dataclass(frozen=True)
class LayerPlace:
    path: Path
    layer: str = ""  # if the user named one
    geometry_column: str = ""

    @classmethod
    def of(cls, target: str) -> LayerPlace | None:
        """None unless it is a file."""
        uri = QgsDataSourceUri(target[4:] if target.startswith("ogr:") else "")
        if uri.database():
            file, layer = uri.database(), uri.table()
        else:
            file, layer = target.removeprefix("ogr:").split("|")[0], layer_in(target)
        return cls(Path(file), layer, uri.geometryColumn()) if is_plain_file(file) else None

    @property
    def is_database(self) -> bool:
        return self.path.suffix.lower() in (".gpkg", ".sqlite")

    def tables(self) -> dict[str, str]:
        from ...algorithms.formats.database import tables_in

        return tables_in(self.path) if self.is_database else {}

    def layer_name(self, taken: Collection[str]) -> str:
        """By default the file's, unless that would cost a raster, or one of several layers."""
        if self.layer:
            return self.layer
        tables, stem = self.tables(), self.path.resolve().stem
        kept = ("raster", "other") if len(tables) > 1 else ("raster",)
        theirs = {name for name, kind in tables.items() if kind in kept}
        name, number = stem, 1
        while name.lower() in {*theirs, *taken}:
            number += 1
            name = f"{stem}_{number}"
        return name

    def check(self, sources: Sources) -> None:
        """A layer may join the file of an input, if it is named and is surely another."""
        if not self.is_database and self.layer not in ("", self.path.stem):
            raise PlumeFluxError(
                tr(
                    "{file} cannot take a layer by name. Leave the name out, or use a GeoPackage.",
                    file=self.path.name,
                )
            )
        if not self.is_database:
            sources.protect(self.path)
            return
        read, name = sources.layers_read(self.path), self.layer.lower()
        tables = self.tables()
        if read and not tables:
            sources.protect(self.path)
        if read and (not name or name in read or ("" in read and name in tables)):
            raise PlumeFluxError(
                tr(
                    "{file} is an input, and an output could overwrite what is read from it. "
                    "Choose another file, or name a new layer, as in {file}|layername=results.",
                    file=self.path,
                )
            )
        if tables.get(name) == "raster":
            raise PlumeFluxError(
                tr(
                    "{layer} in {file} is a raster. Give the output another layer name.",
                    layer=self.layer,
                    file=self.path.name,
                )
            )
