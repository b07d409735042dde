"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..algorithms.core.text import use_language

if TYPE_CHECKING:
    from ..processing.provider import PlumeFluxProvider
    from .desktop import Desktop


class PlumeFluxPlugin:
    def __init__(self, iface: Any = None) -> None:
        self.iface = iface
        self.provider: PlumeFluxProvider | None = None
        self.desktop: Desktop | None = None
        use_language(QgsApplication.locale())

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
        use_language("")
