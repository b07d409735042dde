"""plumeflux:matchedfilter"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...algorithms.core.text import tr
from ...algorithms.core.user_input import Surface
from ..framework.algorithm import Algorithm, Results
from ..framework.inputs import Choice, FileInput, Flag, OptionalNumber
from ..framework.layers import ExtentInput, PolygonLayer
from ..framework.outputs import LayerOutput, NumberOutput, Output, RasterOutput
from ..framework.run import Run
from ..parameters.products import PRODUCT, VIEW_ZENITH, WINDOW_END, WINDOW_START

METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr(
        "classic keeps the mass, and is the one for rates. sparse (Foote et al. 2020) gives a "
        "clean background but drops faint gas. lognormal works on the logarithm of radiance."
    ),
    words=("classic", "sparse", "lognormal"),
)
GROUPING = Choice(
    "GROUPING",
    tr("Statistics by"),
    tr(
        "auto goes by detector column where that is known, joins columns when lines are few, and "
        "otherwise takes the whole scene."
    ),
    words=("auto", "column", "scene"),
)
WINDOW = Choice(
    "WINDOW",
    tr("Window"),
    tr("narrow is 2122 to 2488 nm. wide is 500 to 2450 nm without the water bands, and slower."),
    words=("narrow", "wide"),
)
SOLAR_ZENITH = OptionalNumber(
    "SOLAR_ZENITH",
    tr("Solar zenith angle (degrees)"),
    tr("By default the product's own. Without one, the air mass is taken as 2.06."),
    low=0,
    high=85,
)
TARGET = FileInput(
    "TARGET",
    tr("Own target"),
    tr("A table of wavelength and d ln L per ppm m, or per 100 000 ppm m as JPL publishes it."),
    advanced=True,
)
SHRINKAGE = OptionalNumber(
    "SHRINKAGE",
    tr("Shrinkage"),
    tr("Of the covariance toward its diagonal. By default 1e-4 for sparse, and otherwise 1e-7."),
    advanced=True,
    low=0,
    high=0.99,
)
MASKS = {
    kind: Flag(f"MASK_{kind.upper()}", label, text, advanced=True, default=True)
    for kind, label, text in (
        ("cloud", tr("Mask cloud"), tr("By the product's mask, or else by radiance.")),
        ("water", tr("Mask water"), tr("By the product's mask, or else by radiance.")),
        ("flare", tr("Mask flares"), tr("By the radiance at 2389 nm.")),
        ("saturation", tr("Mask saturation"), tr("By the product's mask, or at full scale.")),
    )
}
PLUME = PolygonLayer(
    "PLUME",
    tr("Plume"),
    tr("Kept out of the statistics. Outline a broad, faint plume, which the filter would weaken."),
    advanced=True,
)
AREA = ExtentInput(
    "AREA", tr("Area"), tr("Only the detectors that see it are filtered. By default all are.")
)
OUTPUT = RasterOutput("OUTPUT", tr("Methane enhancement"), tr("In ppm m, on the product's grid."))
MAPPED = RasterOutput(
    "MAPPED",
    tr("Methane enhancement on the map"),
    tr("For a product in the sensor's geometry, this is the one to find and weigh plumes in."),
    optional=True,
)
UNCERTAINTY = RasterOutput(
    "UNCERTAINTY", tr("Uncertainty"), tr("One standard deviation, in ppm m."), optional=True
)
SENSITIVITY = RasterOutput(
    "SENSITIVITY",
    tr("Sensitivity"),
    tr("A pixel's response over the mean pixel's. The enhancement is already divided by it."),
    optional=True,
)
QUALITY = RasterOutput(
    "QUALITY",
    tr("Quality"),
    tr("0 where there is a result, else a code for why not."),
    optional=True,
)
SPECTRUM = LayerOutput(
    "SPECTRUM", tr("Target spectrum"), tr("The absorption in each band used."), optional=True
)
AIR_MASS = NumberOutput("AIR_MASS", tr("Air mass"))


class MatchedFilter(Algorithm):
    title = tr("Methane from radiance (matched filter)")
    summary = tr(
        "Turns an imaging spectrometer's radiance, as downloaded, into methane enhancement in "
        "ppm m with its uncertainty. The target follows the sensor's bands and the sun's height."
    )
    inputs = (
        PRODUCT,
        METHOD,
        GROUPING,
        WINDOW,
        SOLAR_ZENITH,
        VIEW_ZENITH,
        WINDOW_START,
        WINDOW_END,
        TARGET,
        SHRINKAGE,
        *MASKS.values(),
        PLUME,
        AREA,
    )
    outputs = (OUTPUT, MAPPED, UNCERTAINTY, SENSITIVITY, QUALITY, SPECTRUM, AIR_MASS)

    _mapped_by_default = False

    def initAlgorithm(self, config: Any = None) -> None:
        super().initAlgorithm(config)
        self.parameterDefinition(MAPPED.name).setCreateByDefault(True)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, log: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._mapped_by_default:
            # Its twin would lie in the ocean, or hide it.
            loading = context.layersToLoadOnCompletion()
            loading.pop(self._published[OUTPUT.name], None)
            context.setLayersToLoadOnCompletion(loading)
        return super().postProcessAlgorithm(context, log)

    def execute(self, run: Run) -> Results:
        from ...algorithms.formats.products.opening import open_product
        from ...algorithms.retrieval.matched.solve import Options
        from ...algorithms.workflows.retrieval.matched_filter import Spectral, map_methane

        spectral = Spectral(
            run[WINDOW],
            run[WINDOW_START],
            run[WINDOW_END],
            run[SOLAR_ZENITH],
            run[VIEW_ZENITH],
            run[TARGET],
        )
        options = Options(
            run[METHOD],
            run[GROUPING],
            run[SHRINKAGE],
            [kind for kind, flag in MASKS.items() if run[flag]],
        )
        source = run[PRODUCT]
        methane = map_methane(
            open_product(source), spectral, options, run.feedback, source, run[PLUME], run[AREA]
        )
        results: dict[Output, Any] = {
            OUTPUT: lambda path: methane.write(path, "enhancement", run.provenance),
            MAPPED: lambda path: methane.write_mapped(
                path, run.provenance, run.feedback.part(1, 1)
            ),
            UNCERTAINTY: lambda path: methane.write(path, "uncertainty", run.provenance),
            SENSITIVITY: lambda path: methane.write(path, "sensitivity", run.provenance),
            QUALITY: lambda path: methane.write(path, "reason", run.provenance),
            SPECTRUM: methane.target_table,
            AIR_MASS: methane.air_mass,
        }
        if all(_as_the_dialog_offers(output, run) for output in (OUTPUT, MAPPED)):
            product = methane.product
            self._mapped_by_default = bool(
                product.grid or product.glt() or product.positions(Surface())
            )
            if not self._mapped_by_default:
                del results[MAPPED]
                run.feedback.warn(
                    tr(
                        "{file} does not say where its pixels lie, so the result is not on the "
                        "map. Put its GLT or LOC file beside it, or geolocate it.",
                        file=product.name,
                    )
                )
        return results


def _as_the_dialog_offers(output: RasterOutput, run: Run) -> bool:
    """A temporary file, to be loaded."""
    loaded = getattr(run.raw(output.name), "destinationProject", None) is not None
    return loaded and output.target(run) == "TEMPORARY_OUTPUT"
