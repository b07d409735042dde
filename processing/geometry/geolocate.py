"""plumeflux:geolocate"""

from __future__ import annotations

from ...algorithms.core.text import tr
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import FileInput, Number, OptionalNumber, RequiredFile, warn_of_both
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..parameters import geometry

NAVIGATION = RequiredFile(**vars(geometry.NAVIGATION))
FIELD_OF_VIEW = OptionalNumber(
    "FIELD_OF_VIEW",
    tr("Field of view (degrees)"),
    tr("Of a pinhole camera, between the outer edges of the swath. Sample 0 is on the left."),
    above=0,
    high=160,
)
VIEW_ANGLES = FileInput(
    "VIEW_ANGLES",
    tr("View angles"),
    tr("Instead of a pinhole: a row for each sample, with degrees 'across' (right) and 'along'."),
    advanced=True,
)
BORESIGHT = tuple(
    Number(name, label, text, advanced=True, default=0, low=-180, high=180)
    for name, label, text in (
        ("BORESIGHT_ROLL", tr("Boresight roll (degrees)"), tr("Positive looks left.")),
        ("BORESIGHT_PITCH", tr("Boresight pitch (degrees)"), tr("Positive looks forward.")),
        ("BORESIGHT_HEADING", tr("Boresight heading (degrees)"), tr("180 mirrors the swath.")),
    )
)
LEVER_ARM = tuple(
    Number(name, label, tr("From the navigation's point to the camera."), advanced=True, default=0)
    for name, label in (
        ("LEVER_FORWARD", tr("Lever arm, forward (m)")),
        ("LEVER_RIGHT", tr("Lever arm, right (m)")),
        ("LEVER_DOWN", tr("Lever arm, down (m)")),
    )
)
OUTPUT = RasterOutput(
    "OUTPUT", tr("Location"), tr("Longitude, latitude, height and time of each pixel's centre.")
)


class Geolocate(Algorithm):
    title = tr("Geolocate a flight line")
    summary = tr(
        "Traces each pixel's line of sight from the aircraft to the first point where it meets "
        "the terrain. The result goes into Orthorectify or Split views."
    )
    inputs = (
        geometry.RAW,
        NAVIGATION,
        FIELD_OF_VIEW,
        *geometry.SURFACE,
        *geometry.TIMING,
        VIEW_ANGLES,
        *BORESIGHT,
        *LEVER_ARM,
    )
    outputs = (OUTPUT,)

    def execute(self, run: Run) -> Results:
        from ...algorithms.formats.products.opening import open_product
        from ...algorithms.workflows.geometry.geolocate import Locator, camera_of

        warn_of_both(run, VIEW_ANGLES, FIELD_OF_VIEW)
        product, navigation = open_product(run[geometry.RAW]), run[NAVIGATION]
        camera = camera_of(
            product.shape[1],
            run[FIELD_OF_VIEW],
            run[VIEW_ANGLES],
            tuple(run[each] for each in BORESIGHT),
            tuple(run[each] for each in LEVER_ARM),
        )
        poses = geometry.timing(run, navigation).poses(product, run.feedback)
        locator = Locator(navigation.name, poses, camera, geometry.surface(run))
        return {OUTPUT: lambda path: locator.write(path, run.provenance, run.feedback)}
