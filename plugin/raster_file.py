"""A raster layer as plain values, which a run in another thread can keep."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsRasterRange


def raster(layer_id: str) -> QgsRasterLayer | None:
    layer = QgsProject.instance().mapLayer(layer_id)
    return layer if isinstance(layer, QgsRasterLayer) and layer.isValid() else None


def rasters() -> list[tuple[str, str]]:
    """Ids and names, from the top of the layer tree."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [
        (layer.id(), layer.name())
        for layer in layers
        if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and layer.isValid()
    ]


@dataclass(frozen=True)
class RasterFile:
    """The file, and what its layer's properties say against it."""

    path: str
    changed: int = 0  # when the file was written
    crs: str = ""
    unticked: tuple[int, ...] = ()  # bands whose own no-data value is switched off
    no_data: tuple[tuple[int, str, str, int], ...] = ()  # band, ends as text (NaN), kind of bounds

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterFile:
        path, own, changed = str(layer.source().split("|")[0]), layer.dataProvider(), 0
        with suppress(OSError):  # GDAL's names are not all files.
            changed = Path(path).stat().st_mtime_ns
        bands = range(1, layer.bandCount() + 1)
        form = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
        return cls(
            path,
            changed,
            layer.crs().toWkt(form) if layer.crs() != own.crs() else "",
            tuple(
                n for n in bands if own.sourceHasNoDataValue(n) and not own.useSourceNoDataValue(n)
            ),
            tuple(
                (n, repr(each.min()), repr(each.max()), int(each.bounds()))
                for n in bands
                for each in own.userNoDataValues(n)
            ),
        )

    @property
    def plain(self) -> bool:
        return not (self.crs or self.unticked or self.no_data)

    def apply(self, layer: QgsRasterLayer) -> QgsRasterLayer:
        if self.crs:
            layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(self.crs))
        for band in self.unticked:
            layer.dataProvider().setUseSourceNoDataValue(band, False)
        for band in {each[0] for each in self.no_data}:
            ranges = [
                QgsRasterRange(float(low), float(high), QgsRasterRange.BoundsType(bounds))
                for number, low, high, bounds in self.no_data
                if number == band
            ]
            layer.dataProvider().setUserNoDataValue(band, ranges)
        return layer


class Stated(NamedTuple):
    time: str | None = None
    sensor: str | None = None
    warnings: tuple[str, ...] = ()  # of the runs that made it


@lru_cache(maxsize=256)
def stated_by(file: RasterFile) -> Stated:
    from ..algorithms.core.errors import PlumeFluxError
    from ..algorithms.core.gdal_errors import gdal_errors
    from ..algorithms.core.times import format_moment
    from ..algorithms.formats.dataset import open_dataset, stated_time, tags_of
    from ..algorithms.formats.kept_warnings import as_inherited, warnings_in

    with suppress(PlumeFluxError, RuntimeError), gdal_errors():
        tags = tags_of(open_dataset(file.path), 1)
        time = stated_time(tags)
        sensor = tags.get("sensor") or tags.get("instrument", "")
        warnings = tuple(map(as_inherited, warnings_in(tags)))
        when = format_moment(time) if time else None
        return Stated(when, sensor.partition(" (")[0] or None, warnings)
    return Stated()
