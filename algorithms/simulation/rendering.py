"""Parcels of gas as an image of the column."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..core.units import SECONDS_PER_HOUR
from ..geometry.ground import Ground
from .dispersion import Cloud
from .scenario import Scenario

_PARCEL_GROWTH = 0.012  # a parcel's own width for each metre travelled


def parcel_kg(cloud: Cloud, scenario: Scenario) -> float:
    """The mass of what ``render`` counts as one."""
    rate = scenario.rate_kg_h if cloud.rate_kg_h is None else 1.0
    return rate / SECONDS_PER_HOUR * cloud.parcel_s


def to_pixels(position: np.ndarray, ground: Ground) -> tuple[np.ndarray, np.ndarray]:
    offset = np.linalg.solve(ground.jacobian, np.array([position.real, position.imag]))
    return offset[0] + ground.origin[0], offset[1] + ground.origin[1]


def render(col: np.ndarray, row: np.ndarray, cloud: Cloud, scenario: Scenario) -> np.ndarray:
    """Parcels in each pixel. Each is a Gaussian that widens with age, drawn in classes of width."""
    grown = _PARCEL_GROWTH * scenario.wind_speed * cloud.age_s
    width = np.hypot(0.6, (grown if cloud.width_m is None else cloud.width_m) / scenario.pixel_m)
    weight = np.ones(col.size) if cloud.rate_kg_h is None else cloud.rate_kg_h
    classes = np.round(np.log(width / 0.6) / np.log(1.4)).astype(int)
    rows, cols = scenario.shape
    image = np.zeros(scenario.shape)
    for number in np.unique(classes):
        sigma = 0.6 * 1.4**number
        pad = int(4 * sigma) + 2
        own = (classes == number) & (col > -pad) & (col < cols + pad)
        own &= (row > -pad) & (row < rows + pad)
        if not own.any():
            continue
        left, top = int(col[own].min()) - pad, int(row[own].min()) - pad
        x, y = col[own] - left, row[own] - top
        patch = np.zeros((int(y.max()) + pad + 1, int(x.max()) + pad + 1))
        for dy, dx in np.ndindex(2, 2):
            share = np.abs(1 - dx - x % 1) * np.abs(1 - dy - y % 1)
            np.add.at(patch, (y.astype(int) + dy, x.astype(int) + dx), share * weight[own])
        patch = ndimage.gaussian_filter(patch, sigma, mode="constant")
        seen = patch[max(-top, 0) : max(rows - top, 0), max(-left, 0) : max(cols - left, 0)]
        image[max(top, 0) :, max(left, 0) :][: seen.shape[0], : seen.shape[1]] += seen
    return image
