"""The provider, and the list of its algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .ensembles.combineoverpasses import CombineOverpasses
from .ensembles.montecarlo import MonteCarlo
from .framework.algorithm import ICON
from .framework.batch import restore_result_list
from .geometry.coregister import Coregister
from .geometry.geolocate import Geolocate
from .geometry.orthorectify import Orthorectify
from .geometry.splitviews import SplitViews
from .legs.combinelegs import CombineLegs
from .legs.comparecolumns import CompareColumns
from .legs.crosssectionflux import CrossSectionFlux
from .legs.trackflux import TrackFlux
from .models import load_models
from .plumes.detectionlimit import DetectionLimit
from .plumes.exportkmz import ExportKmz
from .plumes.hotspots import Hotspots
from .plumes.plumemask import PlumeMask
from .plumes.plumeprofile import PlumeProfile
from .plumes.plumevelocity import PlumeVelocity
from .plumes.suggestbackground import SuggestBackground
from .rates.ime import Ime
from .rates.quantify import Quantify
from .retrieval.bandratio import BandRatio
from .retrieval.buildcrosssections import BuildCrossSections
from .retrieval.calibrateratio import CalibrateRatio
from .retrieval.importproduct import ImportProduct
from .retrieval.ipda import Ipda
from .retrieval.matchedfilter import MatchedFilter
from .retrieval.wfmdoas import WfmDoas
from .samples.simulate import Simulate
from .sites.campaign import Campaign
from .sites.downloadscenes import DownloadScenes
from .sites.findscenes import FindScenes
from .sites.importplumes import ImportPlumes
from .sites.monitor import Monitor
from .sites.sitetotal import SiteTotal
from .thermal.brightnesstemperature import BrightnessTemperature
from .thermal.emissivity import Emissivity
from .thermal.isac import Isac
from .thermal.spectralwavelet import SpectralWavelet
from .thermal.thermalplume import ThermalPlume
from .winds.fitcalibration import FitCalibration
from .winds.wind import Wind
from .winds.windcheck import WindCheck

ALGORITHMS = (
    Quantify,
    Simulate,
    ImportProduct,
    MatchedFilter,
    PlumeMask,
    DetectionLimit,
    PlumeVelocity,
    Ime,
    Geolocate,
    Orthorectify,
    SplitViews,
    Coregister,
    Wind,
    WindCheck,
    CrossSectionFlux,
    TrackFlux,
    CombineLegs,
    CompareColumns,
    Hotspots,
    BandRatio,
    CalibrateRatio,
    FitCalibration,
    MonteCarlo,
    CombineOverpasses,
    WfmDoas,
    Ipda,
    BuildCrossSections,
    BrightnessTemperature,
    Isac,
    Emissivity,
    SpectralWavelet,
    ThermalPlume,
    SuggestBackground,
    PlumeProfile,
    ExportKmz,
    Campaign,
    SiteTotal,
    ImportPlumes,
    FindScenes,
    DownloadScenes,
    Monitor,
)


class PlumeFluxProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "plumeflux"

    def name(self) -> str:
        return "PlumeFlux"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 asks this instead."""
        return [("GTiff", "tif")]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.add_models()

    def unload(self) -> None:
        restore_result_list()

    def add_models(self) -> None:
        """A model finds its steps in the registry, so the provider must be there first."""
        for model in load_models():
            self.addAlgorithm(model)
