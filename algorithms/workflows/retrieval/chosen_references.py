"""A multi-pass band ratio whose references are chosen from among candidates."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import cast

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.product import Product
from ...core.provenance import Provenance
from ...core.text import tr
from ...core.user_input import Place, RasterRef
from ...formats.products.imagers import Imager
from ...formats.products.opening import open_product
from ...formats.swir import PassRef, read_pass
from ...geometry.align import resample
from ...geometry.ground import Ground
from ...geometry.source import locate
from ...retrieval.reference_choice import choose_references
from .band_ratio import RatioJob, map_by_ratio


def map_against_best(
    product: Product, candidates: Sequence[str], source: Place, path: Path, feedback: Feedback
) -> tuple[list[str], bool]:
    """Writes the map. Gives the references' names, and whether they seem to show gas too."""
    products = [open_product(RasterRef(each)) for each in candidates]
    passes = [read_pass(PassRef(each), (), Feedback()) for each in (product, *products)]
    grid = passes[0].grid
    target, *others = (
        np.array([resample(band, own.grid, grid) for band in (own.swir1, own.swir2)])
        for own in passes
    )
    ground, (rows, cols) = Ground(grid), np.indices(grid.shape)
    apart = ground.xy(cols.ravel(), rows.ravel()) - ground.xy(*locate(source, grid, product.name))
    choice = choose_references(target, others, np.hypot(*apart.T).reshape(grid.shape))
    if not choice.changed:
        raise PlumeFluxError(
            tr(
                "None of {count} other passes looks like {file} at the source. It is likely under "
                "cloud or snow there, or at the edge of its swath.",
                count=len(candidates),
                file=product.name,
            )
        )
    for index, changed in choice.changed.items():
        # ``read_pass`` has refused any other kind.
        cast(Imager, products[index]).clouds = partial(_mask_on, changed, grid)
    references = [PassRef(products[index]) for index in choice.changed]
    found = map_by_ratio(RatioJob(PassRef(product), references), feedback)
    found.write(path, "enhancement", Provenance("retrieve", {"INPUT": product.name}), feedback)
    return [products[index].name for index in choice.changed], choice.gassy


def _mask_on(mask: np.ndarray, own: Grid, grid: Grid) -> np.ndarray:
    return resample(mask.astype(np.float32), own, grid) > 0
