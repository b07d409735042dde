"""What a search of a thermal cube has found, as rasters and as a layer."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.column import Ancillary
from ...core.provenance import Provenance
from ...core.table import Field, Table
from ...core.verdict import VERDICT_FIELDS
from ...formats.geotiff import About, Label, write_geotiff
from ...formats.side_file import Record, write_map
from ...formats.stated_air import air_tags
from ...geometry.shapes import outline
from ...retrieval.thermal.scene import ThermalMap


def write_image(path: Path, found: ThermalMap, what: str, provenance: Provenance) -> None:
    label = {
        "score": Label("CH4 score", "1", {"THRESHOLD": f"{found.threshold:.3f}"}),
        "column": Label("CH4 enhancement", "ppm m"),
        "uncertainty": Label("CH4 uncertainty, one standard deviation", "ppm m"),
        "contrast": Label("ground less air", "K"),
    }[what]
    values = found.score if what == "score" else getattr(found.amounts, what)
    tags = air_tags(label.units)
    if found.amounts and what == "column":
        tags["SCALE_UNCERTAINTY"] = f"{found.amounts.scale_sigma:.3f}"
    about = About(found.cube.product.grid, provenance, found.cube.product.time, tags)
    if found.amounts and what == "column":
        # In the thermal infrared, the ground is bright by its warmth over the air.
        known = Ancillary(found.amounts.uncertainty, brightness=found.amounts.contrast)
        write_map(path, label, values, known, about, Record(label.units, raw_shape=values.shape))
    else:
        write_geotiff(path, [(label, values)], about)


def plume_table(found: ThermalMap) -> Table:
    fields = [Field("plume", int), Field("pixels", int), Field("score", units="1")]
    rows = [
        {
            "geometry": outline(*own, found.grid),
            "plume": number,
            "pixels": own[0].size,
            "score": np.nanmax(found.score[own]),
            "seen_in": "emission" if np.nansum(found.signal[own]) > 0 else "absorption",
            **found.verdict(own).row(),
        }
        for number, own in enumerate(found.plumes, 1)
    ]
    return Table(
        [*fields, Field("seen_in", str), *VERDICT_FIELDS], rows, "MultiPolygon", found.grid.crs
    )
