"""Derives algorithms/spectroscopy/methane.npz from the radiance look-up table of mag1c.

    pip download --no-deps mag1c==1.2.0
    python3 tools/tables/methane.py mag1c-1.2.0-py3-none-any.whl

mag1c (Foote et al. 2020, BSD-3-Clause) has modelled radiance at 31 800 wavelengths for seven
enhancements and one geometry. We keep a curve of growth for each 0.2 nm: its radiance against the
methane added to the path. Beyond mag1c's range each wavelength follows Beer and Lambert.
"""

from __future__ import annotations

import re
import sys
import zipfile
from pathlib import Path

import numpy as np

TARGET = Path(__file__).resolve().parents[2] / "algorithms" / "spectroscopy" / "methane.npz"
MODELLED_PPM_M = np.array([0, 500, 1000, 2000, 4000, 8000, 16000])
LESS, MORE = np.array([-8000, -4000, -2000]), np.array([24, 36, 54, 80, 120, 180, 270, 400]) * 1000
STEP_NM = 0.2


def main(wheel: Path) -> None:
    with zipfile.ZipFile(wheel) as package:
        header = package.read("mag1c/ch4.hdr").decode()
        radiance = np.frombuffer(package.read("mag1c/ch4.lut"), "<f8").reshape(-1, 7)
    wavelength = np.array(re.findall(r"wavelength = \{(.*?)\}", header, re.S)[0].split(","), float)
    first = (np.log(radiance[:, 0] / radiance[:, 4]) / 4000).clip(0)
    last = (np.log(radiance[:, 5] / radiance[:, 6]) / 8000).clip(0)
    curves = np.hstack(
        [
            radiance[:, :1] * np.exp(-first[:, None] * LESS),
            radiance,
            radiance[:, 6:] * np.exp(-last[:, None] * (MORE - 16000)),
        ]
    )
    edges = np.arange(1400, 2522, STEP_NM)
    integral = np.cumsum(curves * np.gradient(wavelength)[:, None], axis=0)
    ends = wavelength + np.gradient(wavelength) / 2
    binned = np.array([np.diff(np.interp(edges, ends, each)) for each in integral.T]).T / STEP_NM
    np.savez_compressed(
        TARGET,
        wavelength_nm=(edges[1:] + edges[:-1]) / 2,
        added_ppm_m=np.concatenate([LESS, MODELLED_PPM_M, MORE]),
        radiance=binned.astype(np.float32),
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
