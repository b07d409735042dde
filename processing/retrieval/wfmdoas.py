"""plumeflux:wfmdoas"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Number, OptionalNumber
from ..framework.layers import PolygonLayer
from ..framework.outputs import LayerOutput, NumberOutput, RasterOutput
from ..framework.rasters import OptionalRaster, ProductInput
from ..framework.run import Run
from ..parameters import air

INPUT = ProductInput("INPUT", tr("Spectra"), tr("A cube from 1590 to 1672.5 nm, at about 1 nm."))
SOLAR_ZENITH = Number(
    "SOLAR_ZENITH", tr("Solar zenith angle (degrees)"), tr("The leg's mean."), low=0
)
ALTITUDE = Number("PLATFORM_ALTITUDE", tr("Platform altitude (m)"), tr("Above sea level."))
GROUND_HEIGHT = OptionalNumber(
    "GROUND_HEIGHT",
    tr("Ground height (m)"),
    tr("Above sea level, if it is flat."),
    low=-500,
    high=9000,
)
DEM = OptionalRaster("DEM", tr("DEM"), tr("On a map, or a height for each pixel of the cube."))
LOCATION = OptionalRaster(
    "LOCATION", tr("Location"), tr("From Geolocate. It gives a raw cube its heights and its place.")
)
LAYER_HEIGHT = Number(
    "BOUNDARY_LAYER_HEIGHT",
    tr("Boundary-layer height (m)"),
    tr("Above the ground. The plume is taken to fill it."),
    low=10,
    high=8000,
)
BACKGROUND = PolygonLayer(
    "BACKGROUND",
    tr("Background"),
    tr("Where there is no plume. By default it is found in the scene."),
)
VIEW_ZENITH = Number(
    "VIEW_ZENITH",
    tr("View zenith angle (degrees)"),
    tr("The swath's mean."),
    True,
    default=0,
    low=0,
    high=70,
)
FWHM = OptionalNumber(
    "FWHM", tr("Resolution (nm)"), tr("By default the file's own."), True, above=0
)
XCH4 = Number(
    "XCH4",
    tr("Background CH4 (ppb)"),
    tr("The column's mean."),
    True,
    default=1900,
    low=1000,
    high=4000,
)
XCO2 = Number(
    "XCO2",
    tr("Background CO2 (ppm)"),
    tr("The column's mean."),
    True,
    default=425,
    low=250,
    high=1000,
)
MAPS = {
    "anomaly": RasterOutput("OUTPUT", tr("Methane anomaly"), tr("In percent of the column.")),
    "uncertainty": RasterOutput(
        "UNCERTAINTY", tr("Uncertainty"), tr("From each fit's residual."), True
    ),
    "residual": RasterOutput("RESIDUAL", tr("Fit residual"), tr("RMS, of the log radiance."), True),
    "factors": RasterOutput(
        "FACTORS",
        tr("Fitted factors"),
        tr("CH4, CO2, H2O, temperature and shift, from the median's."),
        True,
    ),
    "quality": RasterOutput(
        "QUALITY",
        tr("Quality"),
        tr("0 used, 1 no data, 2 zero or negative, 3 saturated, 4 poor fit."),
        True,
    ),
}
KERNEL = LayerOutput("KERNEL", tr("Averaging kernel"), tr("For each layer."), optional=True)
NUMBERS = (
    NumberOutput("CONVERSION_FACTOR", tr("Conversion factor")),
    NumberOutput("PRECISION", tr("Scatter of the background (%)")),
    NumberOutput("BACKGROUND_COLUMN", tr("Background column (molecules/cm2)")),
)


class WfmDoas(Algorithm):
    title = tr("Methane from spectra (WFM-DOAS)")
    summary = tr(
        "Fits the lines of methane and CO2 around 1.6 um, as for MAMAP2DL, and gives the anomaly "
        "of the methane column. The result goes into Orthorectify and the cross-section flux."
    )
    inputs = (
        INPUT,
        SOLAR_ZENITH,
        ALTITUDE,
        GROUND_HEIGHT,
        DEM,
        LOCATION,
        LAYER_HEIGHT,
        BACKGROUND,
        *air.AIR,
        VIEW_ZENITH,
        FWHM,
        XCH4,
        XCO2,
    )
    outputs = (*MAPS.values(), KERNEL, *NUMBERS)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.retrieval.wfm_doas import DoasJob, map_by_doas

        job = DoasJob(
            raster=run[INPUT],
            solar_zenith=run[SOLAR_ZENITH],
            altitude=run[ALTITUDE],
            layer_height=run[LAYER_HEIGHT],
            ground_height=run[GROUND_HEIGHT],
            dem=run[DEM],
            location=run[LOCATION],
            view_zenith=run[VIEW_ZENITH],
            fwhm_nm=run[FWHM],
            background=run[BACKGROUND],
            air=replace(air.air(run), xch4_ppb=run[XCH4], xco2_ppm=run[XCO2]),
        )
        found = map_by_doas(job, run.feedback)
        numbers = found.fitter.conversion_factor, found.precision, found.model.column
        return {
            **{
                out: partial(found.write, what=what, provenance=run.provenance)
                for what, out in MAPS.items()
            },
            KERNEL: found.kernel_table,
            **dict(zip(NUMBERS, numbers)),
        }
