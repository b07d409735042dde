"""quantify beside the published rates of real plumes. Neither is the truth, and we tune to none.

Usage: tools/benchmark published. It needs the test data.
"""

from __future__ import annotations

import csv
import os
from collections.abc import Iterator
from pathlib import Path

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import FrameRefs, Place, RasterRef, Reading
from plumeflux.algorithms.workflows.rates.quantify import run_quantify
from plumeflux.algorithms.workflows.rates.quantify_job import QuantifyJob
from plumeflux.algorithms.workflows.winds.wind_source import WindSource

Case = tuple[str, Path, str, list[str], float]


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def cases(data: Path) -> Iterator[Case]:
    """Name, map, units, (lon, lat, 10 m wind, rate, sigma), and kg/h for each unit of that rate."""
    plumes = data / "plumes"
    keys = ("plume_longitude", "plume_latitude", "wind_speed_avg_auto")
    for row in _rows(plumes / "carbon-mapper" / "published.csv"):
        path = next((plumes / "carbon-mapper").glob(row["plume_id"] + "*.tif"))
        facts = [row[key] for key in (*keys, "emission_auto", "emission_uncertainty_auto")]
        yield f"Carbon Mapper {row['plume_id']}", path, "ppm m", facts, 1
    for row in _rows(plumes / "emit-2511-by-imeo.csv"):
        keys_of_imeo = ("lon", "lat", "wind_speed", "ch4_fluxrate", "ch4_fluxrate_std")
        path = next((data / "emit").glob("*CH4PLM*.tif"))
        yield "EMIT 2511, by IMEO", path, "ppm m", [row[key] for key in keys_of_imeo], 1
    for row in _rows(plumes / "tropomi" / "published.csv"):
        facts = [row[key] for key in ("lon", "lat", "u10", "rate_t_h", "sigma_t_h")]
        yield f"TROPOMI {row['id']}", plumes / "tropomi" / f"{row['id']}.tif", "ppb", facts, 1000


def main() -> None:
    print("| Plume | 10 m wind | Published, t/h | Ours | Method | Verdict |\n" + "|---" * 6 + "|")
    for name, path, units, facts, scale in cases(Path(os.environ["PLUMEFLUX_TEST_DATA"])):
        lon, lat, speed, rate, sigma = map(float, facts)
        job = QuantifyJob(
            FrameRefs([RasterRef(str(path))]),
            [Place(lon, lat, "EPSG:4326")],
            Reading(units=units),
            wind=WindSource(speed, height_m=10),
        )
        try:
            (found,) = run_quantify(job, Feedback()).sources
            own, verdict = found.estimate, found.verdict
            ours = f"{own.rate / 1000:.3g} ± {own.sigma / 1000:.3g} | {found.method}"
            ours += f" | {verdict.word}: {verdict.flags}".rstrip(": ")
        except PlumeFluxError as error:
            ours = f"| | {error}"
        theirs = f"{rate * scale / 1000:.3g} ± {sigma * scale / 1000:.3g}"
        print(f"| {name} | {speed:.1f} | {theirs} | {ours} |")


if __name__ == "__main__":
    main()
