"""The signature that a thermal cube is searched for."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...formats.spectrum import Spectrum, bad_spectrum, read_spectrum
from ...spectroscopy.lines import read_lines
from ...spectroscopy.signature import (
    MOLECULES_PER_PPM_M,
    NEAR_GROUND,
    SeenSignature,
    Signature,
    methane,
)
from .cube import ThermalCube

_WEAKEST = 1e-5  # per ppm m, in the strongest band
_LIKE_METHANE = 0.6


def signature_for(
    cube: ThermalCube, path: Path | None, before_ppm_m: float, feedback: Feedback
) -> SeenSignature:
    um, fwhm = cube.um, cube.fwhm
    signature = methane(um) if path is None else _own(path, um, fwhm, feedback)
    seen = SeenSignature(signature, um, fwhm, before_ppm_m)
    if path is None and seen.thin.max() < _WEAKEST:
        raise PlumeFluxError(
            tr(
                "The bands of {file}, {low:.2f} to {high:.2f} um, miss methane's at 3.3 and 7.7 "
                "um. Check its wavelengths.",
                file=cube.name,
                low=um[0],
                high=um[-1],
            )
        )
    return seen


def _own(path: Path, um: np.ndarray, fwhm: np.ndarray, feedback: Feedback) -> Signature:
    def thin(signature: Signature) -> np.ndarray:
        return SeenSignature(signature, um, fwhm).thin

    if ".par" in map(str.lower, path.suffixes):
        lines = read_lines(path)
        grid = np.arange(1e4 / um[-1] - 10, 1e4 / um[0] + 10, 0.02)
        depth = lines.on(grid, *NEAR_GROUND) * MOLECULES_PER_PPM_M
        found, scaled = Signature.by_wavenumber(grid, depth), True
    else:
        spectrum, usual = read_spectrum(path), thin(methane(um))
        axes = [spectrum.axis] if spectrum.axis else ["um"] * bool(spectrum.x.max() < 100)
        readings = [_along(spectrum, axis) for axis in axes or ("cm-1", "nm")]
        likeness = [_cosine(thin(each), usual) for each in readings]
        if not axes and max(likeness) < _LIKE_METHANE:
            raise bad_spectrum(path.name, tr("it does not say whether it is in cm-1 or in nm"))
        found, scaled = readings[int(np.argmax(likeness))], spectrum.per_ppm_m
    own = thin(found)
    if not own.max() > 1e-3 * found.depth.max():
        raise bad_spectrum(path.name, tr("it shows no absorption in the sensor's bands"))
    if scaled:
        return found
    feedback.note(
        tr("{file} states no amount of gas, so it is scaled to methane's band.", file=path.name)
    )
    return replace(found, depth=found.depth * max(usual.sum(), _WEAKEST) / own.sum())


def _along(spectrum: Spectrum, axis: str) -> Signature:
    wavenumbers = {"cm-1": spectrum.x, "um": 1e4 / spectrum.x, "nm": 1e7 / spectrum.x}[axis]
    # A library's ppm m is at 296 K, and holds fewer molecules than ours at 0 C.
    return Signature.by_wavenumber(wavenumbers, spectrum.depth * 296 / 273.15)


def _cosine(first: np.ndarray, second: np.ndarray) -> float:
    return float(first @ second / (np.linalg.norm(first) * np.linalg.norm(second) + 1e-300))
