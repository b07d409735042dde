"""The simulator's effective winds beside the published calibrations, and its speed.

Usage: tools/benchmark simulator [PLUMES]. No code of the rate methods is used.
"""

from __future__ import annotations

import sys
import time

import numpy as np
from scipy import ndimage

from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.simulation.scenario import Scenario
from plumeflux.algorithms.simulation.scene import simulate
from plumeflux.algorithms.simulation.weather import WEATHERS

KG_M2_PER_PPM_M = 7.158e-7
# Pixel and source radius in m, weather; then the published slope, offset and beta. Sentinel-2's
# are from Varon et al. (2021), and the others from HyperGas.
CASES = {
    "Sentinel-2": (20, 0, "convection", 0.33, 0.45, None),
    "EnMAP": (30, 0, "convection", 0.33, 0.44, 1.15),
    "EnMAP, neutral air": (30, 0, "shear", 0.33, 0.44, 1.15),
    "EnMAP, area source": (30, 150, "convection", 0.37, 0.67, 1.29),
    "EMIT": (60, 0, "convection", 0.36, 0.43, 1.12),
}


def effective_winds(scenario: Scenario) -> tuple[float, float, float]:
    """The 10 m wind of the last five minutes, and the winds that IME and cross-sections need."""
    scene = simulate(scenario, Feedback())
    assert scene.air is not None
    image, pixel = scene.frames.maps[0].values, scenario.pixel_m
    labels, _ = ndimage.label(ndimage.median_filter(image > np.percentile(image, 95), 3))
    mask = np.isin(labels, np.flatnonzero(np.bincount(labels.ravel()) >= 5)) & (labels > 0)
    kg_s, kg = scenario.rate_kg_h / 3600, KG_M2_PER_PPM_M * pixel**2
    by_mass = kg_s * pixel * np.sqrt(mask.sum()) / (kg * image[mask].sum())
    # The wind blows up the columns, from row 110. Whole rows are summed, without noise.
    rows = scene.plume_only[0][50 : 108 - round(scenario.source_radius_m / pixel)]
    by_section = kg_s * pixel / (kg * rows.sum(axis=1).mean())
    lately = scene.air.seconds > -300
    return abs(scene.air.wind_10m[lately].mean()), by_mass, by_section


def calibrations(count: int) -> None:
    print("| Case | Ueff | Published | Ratio | beta | Published |\n|---|---|---|---|---|---|")
    for number, (name, (pixel, radius, weather, slope, offset, beta)) in enumerate(CASES.items()):
        scenarios = (
            Scenario(
                rate_kg_h=4000,
                wind_speed=speed,
                wind_from_deg=180,
                times=(0.0,),
                pixel_m=pixel,
                shape=(135, 135),
                noise_ppm_m=200 * 30 / pixel,
                clutter_ppm_m=0,
                seed=1000 * number + seed,
                weather=weather,
                source_radius_m=radius,
            )
            for seed, speed in enumerate(np.linspace(2, 8, count))
        )
        u10, by_mass, by_section = np.array([effective_winds(each) for each in scenarios]).T
        fit, ratio = np.polyfit(u10, by_mass, 1), np.median(by_mass / (slope * u10 + offset))
        print(
            f"| {name} | {fit[0]:.2f} U10 {fit[1]:+.2f} | {slope} U10 {offset:+} | {ratio:.2f} "
            f"| {np.median(by_section / u10):.2f} | {beta or ''} |"
        )


if __name__ == "__main__":
    calibrations(int(sys.argv[1]) if len(sys.argv) > 1 else 16)
    for weather in WEATHERS:
        began = time.process_time()
        simulate(Scenario(shape=(135, 135), pixel_m=8, weather=weather), Feedback())
        print(f"{weather}: {time.process_time() - began:.2f} s for 3 frames of 135 x 135 pixels")
