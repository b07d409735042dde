"""A pytest plugin that lets the provider run in Debian 11's QGIS 3.10.

That is the only QGIS that Debian 11 has for Python 3.9. It lacks a few calls of 3.22, none of
which reaches algorithms/.
"""

from qgis import core
from qgis.PyQt import sip

core.QgsProcessingParameterDefinition.setHelp = lambda self, text: None
core.QgsProcessingFeedback.pushWarning = lambda self, text: self.pushInfo(text)
core.QgsColorRampLegendNodeSettings = None  # imported, for legends only
core.QgsProcessingOutputLayerDefinition.useRemapping = lambda self: False


_create = core.QgsVectorFileWriter.create


def _create_owned(*arguments: object) -> object:
    """Python must own the writer, or its file is never closed."""
    writer = _create(*arguments)
    sip.transferback(writer)
    return writer


core.QgsVectorFileWriter.create = _create_owned
