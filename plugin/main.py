"""The object that QGIS loads and unloads."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from qgis.core import QgsApplication

from ..algorithms.core.text import set_translator

if TYPE_CHECKING:
    from ..processing.provider import PlumeFluxProvider
    from .desktop import Desktop

I18N = Path(__file__).parents[1] / "i18n"


def translations(locale: str) -> dict[str, str]:
    """Qt Linguist's own file is read, so that a checkout needs nothing compiled."""
    path = I18N / f"plumeflux_{locale[:2].lower()}.ts"
    messages = ElementTree.parse(path).iter("message") if path.is_file() else ()  # nosec: our file
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


class PlumeFluxPlugin:
    def __init__(self, iface: Any = None) -> None:
        self.iface = iface
        self.provider: PlumeFluxProvider | None = None
        self.desktop: Desktop | None = None
        known = translations(QgsApplication.locale())
        set_translator(lambda text: known.get(text) or text)

    def initProcessing(self) -> None:
        # Imported after the translator is in place, since labels are translated on import.
        from ..processing.provider import PlumeFluxProvider

        if self.provider is None:
            self.provider = PlumeFluxProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.add_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None:
            from .desktop import Desktop

            self.desktop = Desktop(self.iface)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.close()
            self.desktop = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        set_translator(str)
