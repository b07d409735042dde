"""The provider, and the list of its algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .bandratio import BandRatio
from .brightnesstemperature import BrightnessTemperature
from .buildcrosssections import BuildCrossSections
from .calibrateratio import CalibrateRatio
from .campaign import Campaign
from .combinelegs import CombineLegs
from .combineoverpasses import CombineOverpasses
from .comparecolumns import CompareColumns
from .coregister import Coregister
from .crosssectionflux import CrossSectionFlux
from .emissivity import Emissivity
from .exportkmz import ExportKmz
from .fitcalibration import FitCalibration
from .framework.algorithm import ICON
from .geolocate import Geolocate
from .hotspots import Hotspots
from .ime import Ime
from .importproduct import ImportProduct
from .ipda import Ipda
from .isac import Isac
from .matchedfilter import MatchedFilter
from .models import load_models
from .montecarlo import MonteCarlo
from .orthorectify import Orthorectify
from .plumemask import PlumeMask
from .plumeprofile import PlumeProfile
from .plumevelocity import PlumeVelocity
from .quantify import Quantify
from .simulate import Simulate
from .spectralwavelet import SpectralWavelet
from .splitviews import SplitViews
from .suggestbackground import SuggestBackground
from .thermalplume import ThermalPlume
from .trackflux import TrackFlux
from .wfmdoas import WfmDoas
from .wind import Wind
from .windcheck import WindCheck

ALGORITHMS = (
    Quantify,
    Simulate,
    ImportProduct,
    MatchedFilter,
    PlumeMask,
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

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.add_models()

    def add_models(self) -> None:
        """A model finds its steps in the registry, so the provider must be there first."""
        for model in load_models():
            self.addAlgorithm(model)
