"""The object that QGIS loads and unloads."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..algorithms.core.text import CONTEXT, set_translator

I18N = Path(__file__).parents[1] / "i18n"


class PlumeFluxPlugin:
    def __init__(self) -> None:
        self.provider: QgsProcessingProvider | None = None
        self.translator = QTranslator()
        if self.translator.load(QLocale(QgsApplication.locale()), "plumeflux", "_", str(I18N)):
            QCoreApplication.installTranslator(self.translator)
        set_translator(lambda text: QCoreApplication.translate(CONTEXT, text))

    def initProcessing(self) -> None:
        # Imported after the translator is in place, since labels are translated on import.
        from ..processing.provider import PlumeFluxProvider

        if self.provider is None:
            self.provider = PlumeFluxProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        QCoreApplication.removeTranslator(self.translator)
        set_translator(str)
