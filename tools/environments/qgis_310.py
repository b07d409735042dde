"""A pytest plugin that lets the provider run in Debian 11's QGIS 3.10.

That is the only QGIS that Debian 11 has for Python 3.9. It lacks a few calls of 3.22, none of
which reaches algorithms/.
"""

import sip
from qgis import core

core.QgsProcessingParameterDefinition.setHelp = lambda self, text: None
core.QgsProcessingFeedback.pushWarning = lambda self, text: self.pushInfo(text)
core.QgsColorRampLegendNodeSettings = None  # imported, for legends only
core.QgsProcessingOutputLayerDefinition.useRemapping = lambda self: False


class _Writer:
    """QGIS 3.10 keeps the writer for itself, and so never closes its file."""

    _create = core.QgsVectorFileWriter.create

    def __init__(self, *arguments: object) -> None:
        self._own = _Writer._create(*arguments)

    def __getattr__(self, name: str) -> object:
        return getattr(self._own, name)

    def __del__(self) -> None:
        sip.delete(self._own)


core.QgsVectorFileWriter.create = _Writer
