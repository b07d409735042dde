"""plumeflux:orthorectify"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Flag, Integer, advanced
from ..framework.outputs import RasterOutput
from ..framework.rasters import OptionalRaster
from ..framework.run import Run
from ..parameters import geometry
from ..parameters.products import WINDOW_END, WINDOW_START

LOCATION = OptionalRaster(
    "LOCATION",
    tr("Location"),
    tr(
        "The output of Geolocate, a LOC or IGM file, or the product that the image came from. By "
        "default the image's own positions, RPCs or GLT."
    ),
)
GLT = OptionalRaster("GLT", tr("GLT"), tr("A geographic look-up table, instead of Location."))
BIN_LINES = Integer(
    "BIN_LINES",
    tr("Lines to average"),
    tr("Along the track, before mapping. 0 takes as many as make the pixels square."),
    advanced=True,
    default=1,
    low=0,
)
ADD_TIME = Flag(
    "ADD_TIME", tr("Add a time band"), tr("When each pixel was seen, from Location."), advanced=True
)
OUTPUT = RasterOutput("OUTPUT", tr("Orthorectified"), tr("The image's bands on a north-up grid."))
OUTPUT_GLT = RasterOutput(
    "OUTPUT_GLT", tr("New GLT"), tr("The sample and line, from 1, in each cell."), optional=True
)


class Orthorectify(Algorithm):
    title = tr("Orthorectify")
    summary = tr(
        "Puts a raw image on a north-up map, with no holes and with its mass kept. Bands of "
        "uncertainty are propagated, and bands of flags take the nearest pixel."
    )
    inputs = (
        geometry.RAW,
        LOCATION,
        GLT,
        *geometry.MAPPING,
        BIN_LINES,
        ADD_TIME,
        WINDOW_START,
        WINDOW_END,
        *advanced(*geometry.SURFACE),
    )
    outputs = (OUTPUT, OUTPUT_GLT)

    def execute(self, run: Run) -> Results:
        from ...algorithms.workflows.geometry.orthorectify import OrthoJob, place

        job = OrthoJob(
            raster=run[geometry.RAW],
            location=run[LOCATION],
            glt=run[GLT],
            mapping=geometry.mapping(run),
            surface=geometry.surface(run),
            bin_lines=run[BIN_LINES],
            add_time=run[ADD_TIME],
            wavelengths=(run[WINDOW_START], run[WINDOW_END]),
        )
        placed = place(job, run.feedback.part(0, 0.2))
        middle = 0.7 if OUTPUT_GLT.target(run) else 1
        first, second = run.feedback.part(0.2, middle), run.feedback.part(middle, 1)
        return {
            OUTPUT: lambda path: placed.write(path, run.provenance, first),
            OUTPUT_GLT: lambda path: placed.write_glt(path, run.provenance, second),
        }
