"""The mass that the matched filter recovers from plumes injected into real AVIRIS radiance.

Needs PLUMEFLUX_TEST_DATA.
"""

from __future__ import annotations

import cubes
import numpy as np
import reworked
from headless import DATA

from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.user_input import RasterRef
from plumeflux.algorithms.formats.products.opening import open_product
from plumeflux.algorithms.retrieval.matched.solve import Options
from plumeflux.algorithms.workflows.retrieval.matched_filter import Spectral, map_methane

PLACES = 60


def methane(method: str, counts: np.ndarray, centre: np.ndarray, fwhm: np.ndarray) -> np.ndarray:
    cube = RasterRef(str(cubes.write_envi("cube.img", counts, centre, fwhm)))
    return map_methane(
        open_product(cube), Spectral(), Options(method), Feedback()
    ).found.enhancement


def recovered(method: str, scene: str, peak: int) -> str:
    counts, *bands = cubes.clutter(DATA, scene)
    before, rng, ratios = methane(method, counts, *bands), np.random.default_rng(peak), []
    for _ in range(PLACES):
        plume = cubes.blob((100, 100), *rng.uniform(5, 95, 2), peak, rng.uniform(2.5, 8, 2))
        after = methane(method, counts * cubes.transmittance(DATA, plume, *bands), *bands)
        near = plume > 0.02 * peak
        ratios.append(
            [np.nansum(each[near]) / plume[near].sum() for each in (after - before, after)]
        )
    added, whole = np.transpose(ratios)
    return f"{np.median(added):.2f} | {np.median(whole):.2f} ± {whole.std():.2f}"


def after_reworking(scene: str) -> None:
    counts, *own = cubes.clutter(DATA, scene)
    places = [(25 + 25 * row, 25 + 25 * col) for row, col in np.ndindex(3, 3)]
    cases = reworked.spectral_cases(*own)
    for name, (change, *bands), peak, width in [
        *((name, case, 15000, 4) for name, case in cases.items()),
        ("broad and faint", cases["untouched"], 4000, 10),
    ]:
        before, ratios = methane("classic", change(counts), *bands), []
        for place in places:
            plume = cubes.blob((100, 100), *place, peak, (width, width))
            seen, near = counts * cubes.transmittance(DATA, plume, *own), plume > 0.02 * peak
            added = methane("classic", change(seen), *bands) - before
            ratios.append(np.nansum(added[near]) / plume[near].sum())
        print(f"| {name} | {np.median(ratios):.2f} | {min(ratios):.2f} to {max(ratios):.2f} |")


def main() -> None:
    print("| airport-1 | Added mass, median | Range |")
    after_reworking("airport-1")
    print("| Method | Scene | Peak | Added mass, median | With the clutter, median ± s.d. |")
    for method in ("classic", "lognormal", "sparse"):
        for scene in ("airport-1", "airport-2", "urban-4"):
            for peak in (4000, 15000):
                print(f"| {method} | {scene} | {peak} | {recovered(method, scene, peak)} |")


if __name__ == "__main__":
    main()
