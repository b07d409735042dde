"""A pytest plugin that lets the provider run in Debian 11's QGIS 3.10.

That is the only QGIS that Debian 11 has for Python 3.9. It lacks a few calls of 3.22, none of
which reaches algorithms/.
"""

from collections.abc import Callable

import sip
from qgis import core

core.QgsProcessingParameterDefinition.setHelp = lambda self, text: None
core.QgsProcessingFeedback.pushWarning = lambda self, text: self.pushInfo(text)
core.QgsColorRampLegendNodeSettings = None  # imported, for legends only
core.QgsProcessingOutputLayerDefinition.useRemapping = lambda self: False


def _create(*arguments: object, create: Callable = core.QgsVectorFileWriter.create) -> object:
    """Python must own the writer, or its file is never closed."""
    writer = create(*arguments)
    sip.transferback(writer)
    return writer


core.QgsVectorFileWriter.create = _create
