"""A pytest plugin that lets the provider run in Debian 11's QGIS 3.10.

That is the only QGIS that Debian 11 has for Python 3.9. It lacks a few calls of 3.22, none of
which reaches algorithms/.
"""

from qgis import core

core.QgsProcessingParameterDefinition.setHelp = lambda self, text: None
core.QgsProcessingFeedback.pushWarning = lambda self, text: self.pushInfo(text)
core.QgsProcessingOutputLayerDefinition.useRemapping = lambda self: False
