"""Sample data like the Madrid flight of Krautwurst et al.: an imager and a lidar across a plume."""

from __future__ import annotations

import json
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any

import numpy as np

from ...core.feedback import Feedback
from ...core.provenance import Provenance
from ...formats.geotiff import About, Label, stream_geotiff
from ...simulation import survey
from ...simulation.survey import Survey

_START = datetime(2022, 8, 4, 11, tzinfo=timezone.utc)


def write_survey(folder: Path, own: Survey, provenance: Provenance, feedback: Feedback) -> None:
    legs, pulses = [], []
    for number, _ in feedback.each(range(len(survey.DISTANCES_M))):
        leg, names = own.leg(number), (f"spectra{number + 1}.tif", f"navigation{number + 1}.csv")
        tags = {"fwhm": f"{survey.FWHM_NM}", "wavelength_units": "nm"}
        bands = (
            (Label(f"{nm:.2f} nm", "counts", {"wavelength": f"{nm:.3f}", **tags}), image)
            for nm, image in zip(survey.CENTRE_NM, leg.spectra)
        )
        about = About(None, provenance, _START + timedelta(seconds=float(leg.navigation[0, 0])))
        stream_geotiff(folder / names[0], bands, survey.CENTRE_NM.size, about)
        _write_table(folder / names[1], "time,lon,lat,altitude,roll,pitch,heading", leg.navigation)
        legs.append(dict(zip(("spectra", "navigation"), names)))
        pulses.append(leg.pulses)
    header = "time,lon,lat,altitude,ground,s_on,s_off,e_on,e_off,s_on2,s_off2"
    _write_table(folder / "lidar.csv", header, np.concatenate(pulses))
    half, far = survey.PLUME_HALF_WIDTH_M, survey.HALF_LEG_M
    _write_layer(folder / "plume.geojson", "Polygon", [[own.strip(-half, half)]])
    _write_layer(
        folder / "background.geojson", "Polygon", [[own.strip(-far, -half)], [own.strip(half, far)]]
    )
    _write_layer(
        folder / "transects.geojson", "LineString", [own.transect(n) for n in range(len(legs))]
    )
    truth = {
        "rate": own.rate_kg_h,
        "speed": own.wind_speed,
        "wind_from": own.wind_from_deg,
        "source": survey.SOURCE,
        "legs": legs,
        "lidar": "lidar.csv",
        "solar_zenith": survey.GEOMETRY.solar_zenith,
        "altitude": survey.GEOMETRY.altitude,
        "ground_height": survey.GEOMETRY.ground,
        "boundary_layer_height": survey.GEOMETRY.layer_height,
        "field_of_view": survey.FIELD_OF_VIEW,
        "swath_width": 2600,
        "units": {"rate": "kg/h", "speed": "m/s", "angles": "degrees", "heights": "m"},
        "provenance": provenance.as_dict(),
    }
    (folder / "truth.json").write_text(json.dumps(truth, indent=1), encoding="utf-8")


def _write_table(path: Path, header: str, rows: np.ndarray) -> None:
    """Times are seconds since 1970."""
    rows = np.column_stack([rows[:, 0] + _START.timestamp(), rows[:, 1:]])
    np.savetxt(
        path, rows, ["%.3f", *["%.9g"] * (rows.shape[1] - 1)], ",", header=header, comments=""
    )


def _write_layer(path: Path, kind: str, shapes: Sequence[Any]) -> None:
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": kind, "coordinates": each}}
        for each in shapes
    ]
    path.write_text(
        json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8"
    )
