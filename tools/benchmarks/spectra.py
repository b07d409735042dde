"""WFM-DOAS and the lidar: accuracy, Table B2 of Krautwurst et al., time and memory."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from headless import DATA, command, cost, run, start_up

from plumeflux.algorithms.retrieval.doas.fit import Fitter
from plumeflux.algorithms.retrieval.doas.model import Model
from plumeflux.algorithms.simulation.survey import CENTRE_NM, GEOMETRY
from plumeflux.algorithms.spectroscopy.air import Profile

# isort: split
import cubes
import spectra
from scenes import read_band

LINES, SAMPLES, ANOMALIES = 18_000, 28, (2, 5, 10, 17)


def table_b2() -> None:
    gases = {"CH4": 1876e-9, "CO2": 417e-6, "H2O": 4127e-6}
    profile = Profile.standard("us-standard").scaled(gases, GEOMETRY.ground)
    model = Model(CENTRE_NM, np.ones(CENTRE_NM.size), profile, GEOMETRY)
    fitter = Fitter(model, model.clean)

    def depths(name: str, step: float) -> dict[str, np.ndarray]:
        if name in gases:
            return model.depths | {name: (1 + step / 100) * model.depths[name]}
        if name == "kelvin":
            return model.depths_of(profile, GEOMETRY, step)
        moved = replace(GEOMETRY, **{name: getattr(GEOMETRY, name) + step})
        return model.depths_of(profile, moved)

    print(f"Conversion factor {fitter.conversion_factor:.3f}. Change in % of CH4, CO2, the ratio:")
    steps = {"solar_zenith": 3, "ground": 50, "altitude": 5, "H2O": 50, "CO2": 1, "CH4": 1}
    for name, step in (steps | {"kelvin": 5}).items():
        logs = [model.log_radiance(sum(depths(name, s).values())) for s in (step, -step)]
        fitted = fitter.fit(np.array(logs) - model.clean)
        largest = 100 * np.abs([*fitted[:2], fitter.ratio(fitted)]).max(axis=1)
        print(f"  {name} by {step}:", largest.round(2))


def main() -> None:
    table_b2()
    base, rng = start_up()[0], np.random.default_rng(1)

    def timed(algorithm: str, job: dict[str, Any]) -> float:
        seconds, megabytes = cost(command(f"plumeflux:{algorithm}", job))
        print(f"{algorithm}: {seconds - base:.2f} s beyond {base:.1f} s, {megabytes:.0f} MB")
        return seconds - base

    kinds = np.array([spectra.spectrum(DATA, each, shift=0.12) for each in (0, *ANOMALIES)], "f4")
    lines = np.repeat(kinds, [LINES - 2000, *[500] * len(ANOMALIES)], axis=0)[:, None]
    cube = lines * (1 + 0.002 * rng.standard_normal((LINES, SAMPLES, kinds.shape[1]), np.float32))
    job: dict[str, Any] = {
        "INPUT": cubes.write_envi("cube.img", cube, spectra.CENTRE, np.ones(kinds.shape[1])),
        "SOLAR_ZENITH": spectra.SUN,
        "PLATFORM_ALTITUDE": spectra.AIRCRAFT,
        "GROUND_HEIGHT": spectra.GROUND,
        "BOUNDARY_LAYER_HEIGHT": GEOMETRY.layer_height,
        "XCH4": 1876,
        "XCO2": 417,
        "OUTPUT": "anomaly.tif",
    }
    print(f"  {LINES * SAMPLES / timed('wfmdoas', job):.0f} spectra a second")
    print(" ", ANOMALIES, "return as", read_band("anomaly.tif")[-2000:].reshape(4, -1).mean(axis=1))

    seconds = np.arange(0, 3600, 0.02)
    depth = spectra.lidar_depths(DATA)[0]
    energies = 1 + 0.03 * rng.standard_normal((4, seconds.size))
    energies[0] *= np.exp(-2 * depth)
    place = 40 + seconds / 600, -3.6, spectra.AIRCRAFT, spectra.GROUND
    header = "time,lat,lon,altitude,ground,s_on,s_off,e_on,e_off"
    rows = np.column_stack(np.broadcast_arrays(seconds, *place, *energies))
    np.savetxt("pulses.csv", rows, "%.9g", ",", header=header, comments="")
    job = {"INPUT": "pulses.csv", "OUTPUT": "track.gpkg"}
    timed("ipda", job)
    print(" ", run("ipda", **job))


if __name__ == "__main__":
    main()
