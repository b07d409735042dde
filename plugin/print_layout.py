"""A print layout of a plume over whatever the map shows."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayerTreeLayer,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor, QFont

from ..algorithms.core.rounding import round_number
from ..algorithms.core.text import tr

_MAP = 22, 26, 190, 166  # left, top, width and height in mm, on A4 lying down
_SIDE, _SIDE_WIDTH = 219, 68
_LEAST_SPAN_M, _MARGIN = 100.0, 1.5
_LONLAT = "EPSG:4326"


def make_print_layout(
    title: str,
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    facts: Sequence[str] = (),
    layers: Sequence[QgsMapLayer] | None = None,
) -> QgsPrintLayout:
    """Adds it to the project, under a name that is still free.

    ``extent`` is the plume's, in ``crs``. ``layers`` run from the top down, and are by default
    those that show.
    """
    project = QgsProject.instance()
    root, manager = project.layerTreeRoot(), project.layoutManager()
    if layers is None:
        layers = [layer for layer in root.layerOrder() if root.findLayer(layer).isVisible()]
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(297, 210))
    names = (title if number == 1 else f"{title} ({number})" for number in count(1))
    layout.setName(next(name for name in names if not manager.layoutByName(name)))
    view = _map(layout, extent, crs, layers)
    _label(layout, title, 16, _MAP[0], 12, 265, 11)
    _label(layout, "\n\n".join(facts), 9, _SIDE, _MAP[1], _SIDE_WIDTH, 76)
    rights = dict.fromkeys(right for layer in layers for right in layer.metadata().rights())
    _label(layout, " ".join([tr("North is up."), *rights]), 7, _MAP[0], 200, 265, 6)
    _scale_bar(layout, view)
    _legend(layout, view, layers)
    manager.addLayout(layout)
    return layout


def _place(layout: QgsPrintLayout, item: QgsLayoutItem, *box: float) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(*box[:2]))
    if box[2:]:
        item.attemptResize(QgsLayoutSize(*box[2:]))


def _map(
    layout: QgsPrintLayout,
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    layers: Sequence[QgsMapLayer],
) -> QgsLayoutItemMap:
    """In a projection centred on the plume, so that north is up and the scale is true."""
    project, lonlat = layout.project(), QgsCoordinateReferenceSystem(_LONLAT)
    middle = QgsCoordinateTransform(crs, lonlat, project).transform(extent.center())
    local = QgsCoordinateReferenceSystem.fromProj(
        f"+proj=tmerc +lat_0={middle.y():.4f} +lon_0={middle.x():.4f} +datum=WGS84 +units=m"
    )
    box = QgsCoordinateTransform(crs, local, project).transformBoundingBox(extent)
    shape = _MAP[2] / _MAP[3]
    half = _MARGIN * max(box.width() / shape, box.height(), _LEAST_SPAN_M) / 2
    x, y = box.center().x(), box.center().y()
    view = QgsLayoutItemMap(layout)
    _place(layout, view, *_MAP)
    view.setCrs(local)
    view.setExtent(QgsRectangle(x - half * shape, y - half, x + half * shape, y + half))
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    view.setFrameEnabled(True)
    layout.setReferenceMap(view)
    _coordinates(view, QgsCoordinateTransform(local, lonlat, project))
    return view


def _coordinates(view: QgsLayoutItemMap, to_lonlat: QgsCoordinateTransform) -> None:
    box, grid, kind = (
        to_lonlat.transformBoundingBox(view.extent()),
        view.grid(),
        QgsLayoutItemMapGrid,
    )
    steps = [round_number(span / 3) for span in (box.width(), box.height())]
    grid.setEnabled(True)
    grid.setCrs(to_lonlat.destinationCrs())
    grid.setIntervalX(steps[0])
    grid.setIntervalY(steps[1])
    grid.setStyle(kind.GridStyle.FrameAnnotationsOnly)
    grid.setFrameStyle(kind.FrameStyle.InteriorTicks)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(kind.AnnotationFormat.DecimalWithSuffix)
    grid.setAnnotationPrecision(len(f"{min(steps):f}".rstrip("0").partition(".")[2]))
    grid.setAnnotationTextFormat(_letters(8))
    grid.setAnnotationDirection(kind.AnnotationDirection.Vertical, kind.BorderSide.Left)
    for side in (kind.BorderSide.Top, kind.BorderSide.Right):
        grid.setAnnotationDisplay(kind.DisplayMode.HideAll, side)
    view.updateBoundingRect()


def _letters(points: float) -> QgsTextFormat:
    letters = QgsTextFormat()
    letters.setFont(QFont())
    letters.setSize(points)
    return letters


def _label(layout: QgsPrintLayout, text: str, points: int, *box: float) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text.replace("[%", "[ %"))  # which would start an expression
    if hasattr(label, "setTextFormat"):  # since QGIS 3.24
        label.setTextFormat(_letters(points))
    else:
        label.setFont(QFont(QFont().family(), points))
    _place(layout, label, *box)


def _scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.applyDefaultSize(bar.guessUnits())
    bar.setTextFormat(_letters(8))
    bar.setHeight(1.5)
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor(255, 255, 255, 210))
    bar.resizeToMinimumWidth()
    _place(layout, bar, _MAP[0] + 4, _MAP[1] + _MAP[3] - 14)


def _legend(layout: QgsPrintLayout, view: QgsLayoutItemMap, layers: Sequence[QgsMapLayer]) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        # A photograph or a basemap has nothing to explain.
        renderer = layer.renderer() if hasattr(layer, "bandCount") else None
        if renderer is None or renderer.type() == "singlebandpseudocolor":
            name = layer.name()
            node = root.addLayer(layer)
            if len(name) > 34:
                node.setCustomProperty("legend/title-label", f"{name[:17]}…{name[-16:]}")
            if renderer is not None:
                _only_the_ramp(legend, node)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        legend.setStyleFont(part, QFont(QFont().family(), 8))
    _place(layout, legend, _SIDE - 2, _MAP[1] + 78)


def _only_the_ramp(legend: QgsLayoutItemLegend, node: QgsLayerTreeLayer) -> None:
    """Without the band's number above it, and tall enough to read."""
    if len(legend.model().layerLegendNodes(node)) == 2:
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, [1])
        QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, 1, QSizeF(5, 28))
        legend.model().refreshLayerLegend(node)
