"""Parameters that hold rasters and products."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Optional

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRasterRange,
)

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.layer_ref import LayerRef, Span
from ...algorithms.core.text import tr
from ...algorithms.core.user_input import RasterRef
from .inputs import Input, is_path
from .layers import wkt
from .run import Run


def _raster(run: Run, raw: Any) -> RasterRef:
    """A layer brings the CRS that the user assigned to it. A path is left to GDAL."""
    layer = raw if isinstance(raw, QgsRasterLayer) else None
    if layer is None:
        if hasattr(raw, "sink"):  # the output of an earlier step of a model
            raw = raw.sink.staticValue()
        layer = QgsProcessingUtils.mapLayerFromString(str(raw), run.context, False)
    if not isinstance(layer, QgsRasterLayer):
        ref = RasterRef(str(raw))
    elif layer.providerType() == "gdal":
        assigned = layer.crs() != layer.dataProvider().crs()
        ref = RasterRef(layer.source().split("|")[0], wkt(layer.crs()) if assigned else None)
        ref = _with_no_data(ref, layer, run)
    else:
        raise PlumeFluxError(
            tr(
                "{layer} is not a file that holds values. Export it as a GeoTIFF.",
                layer=layer.name(),
            )
        )
    run.uses_file(ref.path)
    return ref


def _with_no_data(ref: RasterRef, layer: QgsRasterLayer, run: Run) -> RasterRef:
    """What Transparency, in the layer's properties, adds or switches off."""
    source, bounds = layer.dataProvider(), QgsRasterRange.BoundsType
    spans, unticked, shown = [], [], {}
    for band in range(1, layer.bandCount() + 1):
        if source.sourceHasNoDataValue(band) and not source.useSourceNoDataValue(band):
            unticked.append(band - 1)
        for each in source.userNoDataValues(band):
            ends = [
                (value, each.bounds() in (bounds.IncludeMinAndMax, own))
                for value, own in ((each.min(), bounds.IncludeMin), (each.max(), bounds.IncludeMax))
            ]
            scale, offset = source.bandScale(band) or 1.0, source.bandOffset(band)
            spans.append(Span.shown_as(band - 1, ends, scale, offset))
            shown[f"{each.min():g}" if each.min() == each.max() else each.asText()] = True
    if spans:
        run.feedback.note(
            tr(
                "The properties of {layer} make these values no-data: {values}.",
                layer=layer.name(),
                values="; ".join(shown),
            )
        )
    if unticked:
        run.feedback.note(
            tr("The properties of {layer} switch its file's no-data value off.", layer=layer.name())
        )
    if not (spans or unticked):
        return ref
    return LayerRef(ref.path, ref.crs, no_data=tuple(spans), unticked=tuple(unticked))


def _check_opens(ref: RasterRef) -> None:
    from ...algorithms.formats.raster import Raster

    Raster(ref)


class RasterInput(Input[RasterRef]):
    def check(self, run: Run) -> None:
        _check_opens(self.read(run))

    def _define(self) -> QgsProcessingParameterDefinition:
        return _LayerOrPath(self.name, self.label)

    def _parse(self, run: Run, raw: Any) -> RasterRef:
        if raw is None:
            raise self.refuse(raw, tr("a raster"))
        return _raster(run, raw)

    def _recorded(self, value: RasterRef) -> object:
        return value.path


class ProductInput(RasterInput):
    """A layer, or the path of a product that QGIS itself may be unable to open."""

    def check(self, run: Run) -> None:
        from ...algorithms.formats.products.opening import open_product

        open_product(self.read(run))

    def _define(self) -> QgsProcessingParameterDefinition:
        return _AnyFile(self.name, self.label)


class OptionalRaster(Input[Optional[RasterRef]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return _AnyFile(self.name, self.label, optional=True)

    def _parse(self, run: Run, raw: Any) -> RasterRef | None:
        return None if raw is None else _raster(run, raw)

    def _recorded(self, value: RasterRef) -> object:
        return value.path


class _LayerOrPath(QgsProcessingParameterRasterLayer):
    """QGIS's own check would load the file and compute its statistics, however vast it is."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return is_path(value) or super().checkValueIsAcceptable(value, context)


class _AnyFile(_LayerOrPath):
    def createFileFilter(self) -> str:
        return tr("All files") + " (*)"  # ENVI data often has no extension.


@dataclass(frozen=True)
class RasterList(Input[list[RasterRef]]):
    optional: bool = False

    def check(self, run: Run) -> None:
        for ref in self.read(run):
            _check_opens(ref)

    def _define(self) -> QgsProcessingParameterDefinition:
        kind = QgsProcessing.SourceType.TypeRaster
        return _LayersOrPaths(self.name, self.label, kind, optional=self.optional)

    def _parse(self, run: Run, raw: Any) -> list[RasterRef]:
        if raw is None and not self.optional:
            raise self.refuse(raw, tr("one or more rasters"))
        items = raw if isinstance(raw, (list, tuple)) else [raw] if raw else []
        flat = [one for item in items for one in (item if isinstance(item, list) else [item])]
        return [_raster(run, item) for item in flat]

    def _recorded(self, value: list[RasterRef]) -> object:
        return [ref.path for ref in value]


class ProductList(RasterList):
    """Layers, or the paths of products that QGIS itself may be unable to open."""

    def check(self, run: Run) -> None:
        self.read(run)


class _LayersOrPaths(QgsProcessingParameterMultipleLayers):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        items = value if isinstance(value, list) else [value]
        return all(map(is_path, items)) or super().checkValueIsAcceptable(value, context)
