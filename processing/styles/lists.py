"""Published plumes and sites' totals, whose rates span several powers of ten."""

from __future__ import annotations

from qgis.core import QgsMarkerSymbol, QgsRuleBasedRenderer, QgsVectorLayer

from ...algorithms.core.text import tr

# Each class's lower end in kg/h, colour and size. They are fixed, so that two lists compare.
_CLASSES = (
    (0, "#fde725", 1.8),
    (100, "#5ec962", 2.2),
    (1000, "#21918c", 2.8),
    (10_000, "#3b528b", 3.6),
    (100_000, "#440154", 4.6),
)


def style_by_decade(layer: QgsVectorLayer) -> None:
    root = QgsRuleBasedRenderer.Rule(None)

    def add(colour: str, size: float, condition: str, name: str) -> None:
        look = {"color": colour, "size": str(size), "outline_color": "#333333"}
        symbol = QgsMarkerSymbol.createSimple(look)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, name))

    for (low, colour, size), (high, _, _) in zip(_CLASSES, _CLASSES[1:]):
        add(colour, size, f"rate > 0 AND rate >= {low} AND rate < {high}", f"{low} … {high} kg/h")
    low, colour, size = _CLASSES[-1]
    add(colour, size, f"rate >= {low}", f"≥ {low} kg/h")
    add("white", 1.8, "rate IS NULL OR rate <= 0", tr("no rate"))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    metadata, columns = layer.metadata(), map(layer.fields().indexOf, ("credit", "terms"))
    rights = [own for i in columns if i >= 0 for own in layer.uniqueValues(i, 10) if own]
    metadata.setRights(rights)
    layer.setMetadata(metadata)
