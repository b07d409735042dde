"""Sample radiance. Each function returns what truth.json says of its files."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import numpy as np

from ...core.feedback import Feedback
from ...core.product import RADIANCE_UNITS
from ...core.provenance import Provenance
from ...core.times import format_moment
from ...formats.geotiff import About, Label, stream_geotiff, write_geotiff
from ...simulation import spectrometer
from ...simulation.flight import fly
from ...simulation.scenario import Scenario
from ...simulation.scene import Simulated
from ...simulation.thermal import AIR_KELVIN, ThermalScene
from ...spectroscopy.planck import THERMAL_UNITS


def write_cubes(
    folder: Path, scenario: Scenario, scene: Simulated, provenance: Provenance, feedback: Feedback
) -> dict[str, object]:
    """One for each frame, on the frame's grid."""
    (folder / "radiance").mkdir()
    rng = np.random.default_rng([scenario.seed, 2])
    cover = spectrometer.ground_cover(scenario.shape, rng)
    names = [f"radiance/cube{number + 1}.tif" for number in range(len(scene.noiseless))]
    for index, step in feedback.each(range(len(names))):
        frame = scene.frames.maps[index]
        images = spectrometer.observe(scene.noiseless[index], cover, scenario.noise_ppm_m, rng)
        _write_cube(folder / names[index], images, About(frame.grid, provenance, frame.time), step)
    return {"cubes": names}


def write_flight(
    folder: Path,
    scenario: Scenario,
    heading: float,
    plume_height_m: float,
    provenance: Provenance,
    feedback: Feedback,
) -> dict[str, object]:
    (folder / "flight").mkdir()
    flight = fly(scenario, heading, plume_height_m, feedback.part(0, 0.6))
    names = {
        "radiance": "flight/radiance.tif",
        "navigation": "flight/navigation.csv",
        "dem": "flight/dem.tif",
    }
    about = About(None, provenance, scenario.start)
    _write_cube(folder / names["radiance"], flight.bands, about, feedback.part(0.6, 1))
    dem = [(Label("height", "m"), flight.dem)]
    write_geotiff(folder / names["dem"], dem, About(flight.dem_grid, provenance))
    rows = ["time,lat,lon,altitude (m),roll (deg),pitch (deg),heading (deg)"]
    for seconds, (lon, lat, altitude, *attitude) in zip(flight.seconds, flight.navigation):
        cells = [f"{lat:.8f}", f"{lon:.8f}", f"{altitude:.3f}", *(f"{a:.5f}" for a in attitude)]
        rows.append(
            ",".join([format_moment(scenario.start + timedelta(seconds=round(seconds, 3))), *cells])
        )
    (folder / names["navigation"]).write_text("\n".join(rows) + "\n", encoding="utf-8")
    truth = {
        "field_of_view": flight.field_of_view,
        "plume_height": plume_height_m,
        "speed": flight.velocity.speed,
        "wind_from": flight.velocity.from_deg,
    }
    return {"flight": {**names, **truth}}


def _write_cube(path: Path, images: Iterator[np.ndarray], about: About, feedback: Feedback) -> None:
    width = {"fwhm": f"{spectrometer.FWHM_NM}", "wavelength_units": "nm"}
    bands = (
        (Label(f"{centre:.1f} nm", RADIANCE_UNITS, {"wavelength": f"{centre:.1f}", **width}), image)
        for (centre, _), image in zip(feedback.each(spectrometer.CENTRE_NM.tolist()), images)
    )
    tags = {"SOLAR_ZENITH": f"{spectrometer.SOLAR_ZENITH}"}
    stream_geotiff(path, bands, spectrometer.CENTRE_NM.size, replace(about, tags=tags))


def write_thermal(
    folder: Path,
    kind: str,
    scenario: Scenario,
    scene: Simulated,
    provenance: Provenance,
    feedback: Feedback,
) -> dict[str, object]:
    ground, names = ThermalScene(kind, scenario.shape, scenario.seed), []
    for index, step in feedback.each(range(len(scene.plume_only))):
        frame, tags = scene.frames.maps[index], {"fwhm": f"{ground.fwhm:.4f}"}
        bands = (
            (Label(f"{um:.3f} um", THERMAL_UNITS, {"wavelength": f"{um:.4f}", **tags}), image)
            for (um, _), image in zip(step.each(ground.um), ground.bands(scene.plume_only[index]))
        )
        names.append(f"{kind}{index + 1}.tif")
        about = About(frame.grid, provenance, frame.time)
        stream_geotiff(folder / names[-1], bands, ground.um.size, about)
    return {"cubes": names, "air_temperature": AIR_KELVIN}
