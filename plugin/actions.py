"""What the buttons say."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.core.text import tr
from .widgets import action

_TOGGLES = "source", "add", "cut", "background", "transect", "plots", "play"


def make_actions(parent: QObject) -> dict[str, QAction]:
    drawing = " " + tr("Drag, or click the corners and end with a right click.")
    entries = {
        "product": (
            "mActionFileOpen.svg",
            tr("Product"),
            tr("Makes a methane layer from a download."),
        ),
        "find": ("mActionAddWmsLayer.svg", tr("Find scenes") + "…", ""),
        "monitor": ("processingAlgorithm.svg", tr("Monitor sites") + "…", ""),
        "basemap": (
            "mActionAddXyzLayer.svg",
            tr("Basemap"),
            tr("Adds OpenStreetMap, from the internet. The arrow lists your XYZ connections."),
        ),
        "source": (
            "mActionCapturePoint.svg",
            tr("Click a source"),
            tr("A new plume grows from where you click."),
        ),
        "typed": ("mActionNewBookmark.svg", tr("Type a source") + "…", ""),
        "layer": ("mIconPointLayer.svg", tr("Sources from a layer") + "…", ""),
        "search": (
            "search.svg",
            tr("Search"),
            tr("Search lists the candidates of the whole scene."),
        ),
        "remove": ("mActionDeleteSelected.svg", tr("Remove"), tr("Removes this plume.")),
        "undo": ("mActionUndo.svg", tr("Undo"), tr("Undo")),
        "redo": ("mActionRedo.svg", tr("Redo"), tr("Redo")),
        "add": ("mActionAddPart.svg", tr("Add"), tr("Adds to the outline.") + drawing),
        "cut": (
            "mActionDeletePart.svg",
            tr("Cut"),
            tr("Cuts from the outline and the background.") + drawing,
        ),
        "transect": (
            "mActionCaptureLine.svg",
            tr("Transect"),
            tr("A line across the plume.") + drawing,
        ),
        "background": (
            "mActionCapturePolygon.svg",
            tr("Background"),
            tr("Adds clear ground.") + drawing,
        ),
        "suggest": (
            "mActionAddRing.svg",
            tr("Suggest"),
            tr("Takes a belt around the plume as background."),
        ),
        "clear": ("mActionRemove.svg", tr("Clear"), tr("Removes the background.")),
        "report": (
            "mActionNewReport.svg",
            tr("Report"),
            tr("One page with the maps, the rate and its budget."),
        ),
        "plots": (
            "histogram.svg",
            tr("Results"),
            tr("Shows the table of all scenes, and the plots."),
        ),
        "export": ("mActionSharingExport.svg", tr("Export"), tr("Export")),
        "layout": ("mActionNewLayout.svg", tr("Print layout"), ""),
        "table": ("mActionOpenTable.svg", tr("Export the results") + "…", ""),
        "kmz": ("mActionSharingExport.svg", tr("Export to KMZ") + "…", tr("For Google Earth.")),
        "play": (
            "temporal_navigation/forward.svg",
            tr("Play frames"),
            tr("Play frames") + ". " + tr("Needs a measured wind."),
        ),
        "cancel": ("mTaskCancel.svg", tr("Cancel"), tr("Cancel")),
        "sample": ("icon.svg", tr("Open sample project"), tr("Simulates a plume to try.")),
    }
    return {name: action(parent, *own, name in _TOGGLES) for name, own in entries.items()}
