"""Each algorithm's page in the manual, and the words that find it in the toolbox."""

from __future__ import annotations

from ...algorithms.core.text import tr

_SPECTROMETERS = "EMIT,AVIRIS,AVIRIS-NG,AVIRIS-3,PRISMA,EnMAP,Tanager,ENVI"
_IMAGERS = "Sentinel-2,Landsat,MSI,OLI,SWIR"
_WEATHER = "ERA5,ECMWF,HRRR,GEOS-FP,MERRA-2,Open-Meteo,GRIB"

# The ids that each page describes.
_PAGES = {
    "how-to/find-methane-in-thermal-imagery": "thermalplume",
    "how-to/fit-a-wind-calibration": "fitcalibration",
    "how-to/flux-through-legs": "crosssectionflux trackflux combinelegs comparecolumns",
    "how-to/get-a-wind": "wind windcheck",
    "how-to/make-sample-data": "simulate",
    "how-to/map-a-flight-line": "geolocate orthorectify splitviews coregister",
    "how-to/measure-plume-velocity": "plumevelocity",
    "how-to/monitor-a-site": "monitor findscenes downloadscenes",
    "how-to/outline-a-plume": "plumemask detectionlimit hotspots exportkmz",
    "how-to/rate-from-frames": "quantify",
    "how-to/rate-from-one-map": "ime suggestbackground",
    "how-to/retrieve-from-a-lidar": "ipda",
    "how-to/retrieve-from-a-spectrometer": "matchedfilter importproduct",
    "how-to/retrieve-from-sentinel-2-or-landsat": "bandratio calibrateratio",
    "how-to/retrieve-with-wfm-doas": "wfmdoas",
    "how-to/run-a-campaign": "campaign",
    "how-to/run-a-model": (
        "emit-to-rate flight-line-to-rate spectra-to-rate lidar-to-rate band-pair-to-rate "
        "thermal-to-rate"
    ),
    "how-to/run-monte-carlo": "montecarlo combineoverpasses",
    "how-to/total-a-site": "sitetotal",
    "how-to/use-published-plumes": "importplumes",
    "methods/spectroscopy": "buildcrosssections",
    "methods/thermal": "brightnesstemperature isac emissivity spectralwavelet",
}


def page_of(name: str) -> str:
    """Under docs/, without its ending."""
    pages = (page for page, names in _PAGES.items() if name in names.split())
    return next(pages, "reference/algorithms")


def tags_of(name: str) -> list[str]:
    """A translated word is also found in English."""
    spectra = "hyperspectral,imaging spectrometer," + tr("hyperspectral,imaging spectrometer")
    bands = "multispectral," + tr("multispectral")
    weather = "weather model,reanalysis," + tr("weather model,reanalysis")
    heat = "thermal,infrared," + tr("thermal,infrared")
    aircraft = "aircraft,airborne," + tr("aircraft,airborne")
    rate = "emission,flux,leak," + tr("emission,flux,leak")
    topics = {
        f"{_SPECTROMETERS},{spectra}": "matchedfilter importproduct campaign",
        f"EMIT,{spectra}": "emit-to-rate",
        f"AVIRIS,{spectra}": "flight-line-to-rate",
        "TROPOMI,Sentinel-5P,HyTES": "importproduct",
        f"{_IMAGERS},{bands}": "bandratio calibrateratio montecarlo band-pair-to-rate",
        f"{_WEATHER},{weather}": "wind",
        "HRRR,Open-Meteo": "monitor",
        f"ERA5,{weather}": "windcheck",
        f"HyTES,LWIR,MWIR,{heat},{spectra}": (
            "thermalplume brightnesstemperature isac emissivity spectralwavelet thermal-to-rate"
        ),
        "MAMAP,MAMAP2DL": "wfmdoas crosssectionflux comparecolumns spectra-to-rate",
        "CHARM-F,lidar": "ipda trackflux comparecolumns lidar-to-rate",
        "EMIT,Sentinel-2,Earthdata,STAC": "monitor findscenes downloadscenes",
        "HITRAN": "buildcrosssections",
        "Google Earth,KML": "exportkmz",
        "GLT,DEM": "geolocate orthorectify",
        "Carbon Mapper,UNEP,IMEO,MARS,EMIT,SRON,TROPOMI": "importplumes",
        aircraft: (
            "geolocate orthorectify splitviews wfmdoas ipda crosssectionflux trackflux combinelegs "
            "windcheck flight-line-to-rate"
        ),
        rate: "quantify ime crosssectionflux trackflux montecarlo campaign sitetotal monitor",
    }
    own = [words for words, names in topics.items() if name in names.split()]
    return list(dict.fromkeys(",".join(["methane,CH4", tr("methane"), *own]).split(",")))
