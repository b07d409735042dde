"""A pytest plugin that lets the provider load in Debian 11's QGIS 3.10.

That is the only QGIS that Debian built for Python 3.9. It lacks a few calls of 3.22, none of
which reaches algorithms/.
"""

from qgis.core import QgsProcessingParameterDefinition

QgsProcessingParameterDefinition.setHelp = lambda self, text: None
