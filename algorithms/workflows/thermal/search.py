"""From a thermal cube to a score, plumes and a column."""

from __future__ import annotations

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...numerics.blas import single_threaded
from ...retrieval.thermal import wavelet
from ...retrieval.thermal.cube import ThermalCube
from ...retrieval.thermal.isac import OPAQUE, AirPath
from ...retrieval.thermal.robust_search import find_robustly
from ...retrieval.thermal.scene import (
    Conditions,
    ThermalJob,
    ThermalMap,
    air_in,
    images_of,
    regions_above,
)
from ...retrieval.thermal.target import signature_for
from ...spectroscopy.signature import SeenSignature

_BACKGROUND_PPM = 1.9


@single_threaded()
def find_thermal_plumes(cube: ThermalCube, job: ThermalJob, feedback: Feedback) -> ThermalMap:
    if job.with_column:
        job.conditions.air_for_column()  # refuses before the long work
    sample = cube.one_range()
    gas = signature_for(cube, job.signature, _BACKGROUND_PPM * job.altitude_m, feedback)
    air = air_in(cube, sample, job.clearest)
    if not (air.transmittance[gas.thin > 0.1 * gas.thin.max()] > OPAQUE).any():
        raise PlumeFluxError(
            tr(
                "In {file} the air hides the ground wherever the gas absorbs. Use a lower flight "
                "or a drier day.",
                file=cube.name,
            )
        )
    if cube.um[-1] < 7:
        _advise(job.conditions, feedback)
    robust = job.method == "robust"
    step = feedback.part(0.05, 0.5 if job.with_column and not robust else 1)
    found = (find_robustly if robust else _published)(cube, sample, air, gas, job, step)
    if job.with_column and not robust:
        found.amounts = find_robustly(cube, sample, air, gas, job, feedback.part(0.5, 1)).amounts
    feedback.note(
        tr(
            "Regions with a score above {threshold:.2f}: {count}.",
            threshold=found.threshold,
            count=len(found.plumes),
        )
    )
    return found


def _advise(given: Conditions, feedback: Feedback) -> None:
    limits = (
        (given.local_hour, 11, 14, tr("a local time from 11:00 to 14:00")),
        (given.air_kelvin, 298.15, np.inf, tr("air above 25 C")),
        (given.humidity, 0, 25, tr("humidity below 25 %")),
        (given.wind_speed, 0, 10 / 3.6, tr("wind below 2.8 m/s")),
    )
    missed = [text for at, low, high, text in limits if at is not None and not low <= at <= high]
    if missed:
        feedback.warn(
            tr(
                "Scafutto and Souza Filho found plumes in the MWIR only with {limits}. Your scene "
                "is outside that, so a plume may well be missed.",
                limits="; ".join(missed),
            )
        )


def _published(
    cube: ThermalCube,
    sample: np.ndarray,
    air: AirPath,
    gas: SeenSignature,
    job: ThermalJob,
    feedback: Feedback,
) -> ThermalMap:
    own = wavelet.WaveletFilter(air, sample.reshape(-1, air.um.size), gas.thin)
    score = wavelet.finish(images_of(cube, own, 1, feedback)[0])
    threshold = wavelet.THRESHOLD if job.threshold is None else job.threshold
    feedback.warn(
        tr("The published score is a share of the scene's highest, so a clean scene has some too.")
    )
    return ThermalMap(
        cube, air, gas, score, -score, threshold, regions_above(score, threshold), screened=False
    )
