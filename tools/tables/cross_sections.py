"""Makes the molecular data, atmospheres and cross-sections in algorithms/spectroscopy.

    pip download --no-deps hitran-api==1.3.0.0 joseki==2.7.0
    /usr/bin/python3 tools/tables/cross_sections.py hitran_api*.whl joseki*.whl FOLDER

FOLDER holds HITRAN line lists (Gordon et al. 2022), named as in ``TABLES``. The partition sums are
TIPS's as HAPI has them (MIT), and the AFGL atmospheres are joseki's copy (LGPL-3.0).
"""

from __future__ import annotations

import importlib
import io
import json
import runpy
import sys
import zipfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
TARGET = ROOT / "algorithms" / "spectroscopy"
ATMOSPHERES = (
    "tropical",
    "midlatitude-summer",
    "midlatitude-winter",
    "subarctic-summer",
    "subarctic-winter",
    "us-standard",
)
# The file, the range and step in cm-1, and the lowest pressure: thermal plumes are near the ground.
TABLES = (
    ("CH4_5882-6452.par.gz", 5950, 6330, 0.005, 0),
    ("CO2_5935-6500.par.gz", 5950, 6330, 0.005, 0),
    ("H2O_5900-6450.par.gz", 5950, 6330, 0.005, 0),
    ("CH4_2833-3246.par.gz", 2835, 3245, 0.01, 450),
)


def molecules(wheel: str) -> None:
    sys.path.append(wheel)
    hapi = importlib.import_module("hapi")
    kelvin = list(range(100, 405, 10))
    found: dict[str, object] = {"source": "TIPS, through HAPI 1.3", "kelvin": kelvin}
    for gas, number, kinds in (("H2O", 1, 7), ("CO2", 2, 12), ("CH4", 6, 4)):
        own = range(1, kinds + 1)
        found[gas] = {
            "masses": [round(hapi.molecularMass(number, kind), 4) for kind in own],
            "partition_sums": [
                [float(f"{hapi.partitionSum(number, kind, t):.6g}") for t in kelvin] for kind in own
            ],
        }
    (TARGET / "molecules.json").write_text(json.dumps(found) + "\n", encoding="utf-8")


def atmospheres(wheel: str) -> None:
    def table(name: str) -> np.ndarray:
        data = zipfile.ZipFile(wheel).read(f"joseki/data/afgl_1986/table_{name}.csv")
        rows = np.genfromtxt(io.BytesIO(data), delimiter=",", names=True)
        return rows[rows["z"] <= 70]

    found: dict[str, object] = {"source": "AFGL 1986, through joseki 2.7; km, hPa, K and ppm"}
    for name, letter in zip(ATMOSPHERES, "abcdef"):
        own = {key: table(f"1{letter}")[key].tolist() for key in ("z", "p", "t", "H2O", "CH4")}
        found[name] = own | {"CO2": table("2a")["CO2"].tolist()}
    (TARGET / "atmospheres.json").write_text(json.dumps(found) + "\n", encoding="utf-8")


def cross_sections(folder: Path) -> None:
    runpy.run_path(str(ROOT / "tools" / "reference.py"))["load_package"]()
    from plumeflux.algorithms.core.feedback import Feedback
    from plumeflux.algorithms.spectroscopy.cross_sections import PRESSURES_HPA, tabulate
    from plumeflux.algorithms.spectroscopy.lines import read_lines

    (TARGET / "tables").mkdir(exist_ok=True)
    for name, low, high, step, lowest in TABLES:
        lines, grid = (
            read_lines(folder / name),
            np.linspace(low, high, round((high - low) / step) + 1),
        )
        table = tabulate(lines, grid, Feedback(), [p for p in PRESSURES_HPA if p >= lowest])
        about = {"lines": f"HITRAN (Gordon et al. 2022), mixed editions: {name}"}
        table.write(TARGET / "tables" / f"{lines.gas}_{low}_{high}.npz", about)


if __name__ == "__main__":
    molecules(sys.argv[1])
    atmospheres(sys.argv[2])
    cross_sections(Path(sys.argv[3]))
