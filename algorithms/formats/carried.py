"""Finding the images that come with a methane map: our side file, or EMIT's own files."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.gdal_errors import gdal_errors, unreadable
from ..core.grid import Grid, Window
from ..core.text import tr
from ..core.user_input import RasterRef
from .dataset import grid_of, metadata_of
from .planes import Plane, plane_of
from .products.companions import methane_companions
from .side_file import RECORD_TAG, TOKEN_TAG, UNDIVIDED, Record, side_path
from .staging import SIDE_SUFFIX

_MOST_NEIGHBOURS = 200
_PROBED_ROWS = 16


@dataclass(frozen=True, eq=False)
class Carried:
    """Planes on the map's own pixels, by the fields of ``Ancillary``."""

    planes: dict[str, Plane] = field(default_factory=dict)
    record: Record = field(default_factory=lambda: Record(""))


def carried_by(dataset: gdal.Dataset, feedback: Feedback) -> Carried:
    path = Path(dataset.GetDescription())
    if token := metadata_of(dataset).get(TOKEN_TAG):
        for owner in _possible_owners(dataset):
            # A side file is an aid: one that is damaged must not keep its map from being read.
            with suppress(PlumeFluxError, ValueError, KeyError, TypeError):
                if found := _from_side_file(dataset, owner, token):
                    return found
        _tell_of_loss(path, token, feedback)
    return _from_emit(dataset, feedback)


def _tell_of_loss(path: Path, token: str, feedback: Feedback) -> None:
    names = {"file": path.name, "side": side_path(path).name}
    feedback.note(
        tr("{file} has no {side} of its own, so the retrieval's uncertainty is not known.", **names)
    )
    if token.endswith(UNDIVIDED):
        feedback.warn(
            tr(
                "{file} needs {side} to be divided by its sensitivity. Keep the two together, or "
                "set Sensitivity.",
                **names,
            )
        )


def _possible_owners(dataset: gdal.Dataset) -> Iterator[Path]:
    """The map itself, then those that it may have been cut from."""
    path = Path(dataset.GetDescription())
    for file in (path, *map(Path, dataset.GetFileList() or ())):
        if os.path.isfile(side_path(file)):  # noqa: PTH113 (never raises)
            yield file
    with suppress(OSError):
        for side in islice(path.parent.glob(f"*{SIDE_SUFFIX}"), _MOST_NEIGHBOURS):
            yield side.with_suffix("")


def _from_side_file(dataset: gdal.Dataset, owner: Path, token: str) -> Carried | None:
    path = side_path(owner)
    with gdal_errors():
        side = gdal.Open(str(path))
        tags = metadata_of(side)
        if tags.get(TOKEN_TAG) != token:
            return None
        if owner != Path(dataset.GetDescription()):
            corner = _corner_in(gdal.Open(str(owner)), dataset, token)
        else:
            corner = (0, 0) if _shape(side) == _shape(dataset) else None
        names = [side.GetRasterBand(n + 1).GetDescription() for n in range(side.RasterCount)]
    if corner is None:
        return None
    top, left = corner
    record = Record.from_json(tags[RECORD_TAG], path.resolve().parent)

    def read(name: str, window: Window) -> np.ndarray:
        rows, cols = window
        size = cols.stop - cols.start, rows.stop - rows.start
        if name not in names:  # The map is on the sensor's own pixels.
            lines, samples = np.ogrid[window]
            own = lines + top if name == "line" else samples + left
            return np.broadcast_to(own, size[::-1]).astype(np.float32)
        with gdal_errors(unreadable(path.name)):
            band = side.GetRasterBand(names.index(name) + 1)
            box = map(int, (cols.start + left, rows.start + top, *size))
            values = band.ReadAsArray(*box, buf_type=gdal.GDT_Float32)  # It may be stored as half.
            band.FlushCache()
            return values

    offered = dict.fromkeys([*names, *(("line", "sample") if record.raw_shape else ())])
    return Carried(
        {
            name: Plane(path.name, partial(read, name), record.units * (name == "uncertainty"))
            for name in offered
        },
        record,
    )


def _shape(dataset: gdal.Dataset) -> tuple[int, int]:
    return dataset.RasterYSize, dataset.RasterXSize


def _corner_in(whole: gdal.Dataset, part: gdal.Dataset, token: str) -> tuple[int, int] | None:
    """The row and column at which ``part`` was cut out. None if it was resampled or changed."""
    (rows, cols), transform = _shape(part), part.GetGeoTransform()
    grid = Grid(_shape(whole), whole.GetGeoTransform(), "")
    left, top = (
        round(float(x)) for x in grid.to_pixel(*gdal.ApplyGeoTransform(transform, 0.5, 0.5))
    )
    inside = 0 <= top <= grid.shape[0] - rows and 0 <= left <= grid.shape[1] - cols
    if not inside or metadata_of(whole).get(TOKEN_TAG) != token:
        return None
    ours, theirs, compared = part.GetRasterBand(1), whole.GetRasterBand(1), 0
    for row in np.unique(np.linspace(0, rows - 1, _PROBED_ROWS).astype(int)).tolist():
        values = ours.ReadAsArray(0, row, cols, 1)
        kept = np.isfinite(values) & (ours.GetMaskBand().ReadAsArray(0, row, cols, 1) > 0)
        if (values != theirs.ReadAsArray(left, top + row, cols, 1))[kept].any():
            return None
        compared += np.count_nonzero(kept)
    return (top, left) if compared else None


def _from_emit(dataset: gdal.Dataset, feedback: Feedback) -> Carried:
    path, grid = Path(dataset.GetDescription()), grid_of(dataset, None)
    planes = {
        name: plane_of(RasterRef(str(file)), name, path.name, _shape(dataset), grid, feedback)
        for name, file in methane_companions(path).items()
    }
    for plane in planes.values():
        feedback.note(tr("{other} was found beside {file}.", other=plane.file, file=path.name))
    if "uncertainty" in planes:
        planes["uncertainty"] = replace(planes["uncertainty"], units="ppm m")
    return Carried(planes, Record("ppm m", undivided="sensitivity" in planes))


def has_published_sensitivity(name: str) -> bool:
    """Whether it names one of EMIT's maps after version 1, which had no sensitivity."""
    return bool(re.search(r"(?i)CH4ENH_(?!001)\d{3}_", name))
