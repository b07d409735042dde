"""The wind from an anemometer or a wind lidar."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import linalg

from ...core.clock import Clock
from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.wind import ASSUMED_RELATIVE_SIGMA, Wind
from ...formats.weather.measured import Measured, Sensor
from ...numerics.blas import single_threaded
from .level import Level
from .sounding import SCALE_HEIGHT_M

_FEWEST_TO_SMOOTH, _MOST_TO_SMOOTH = 8, 200
_WINDOW_S, _LONGEST_GAP_S = 600.0, 600.0
_COARSEST_TO_SMOOTH_S = 120.0  # Samples further apart do not show what the wind did between them.
_FARTHEST_S = 3 * 3600.0
_SENSOR_SIGMA = 0.1  # m/s


def observed_wind(
    file: Measured, when: Clock, level: Level, smooth: bool, feedback: Feedback
) -> Wind:
    name, seconds = file.table.name, file.seconds_at(when)
    file.table.report(feedback)
    layer = level.kind == "boundary-layer" and level.height_m is None
    if layer and not (level.layer_height_m and len(file.sensors) > 1):
        raise PlumeFluxError(
            tr(
                "A boundary-layer mean from {file} needs wind at several heights, and "
                "Boundary-layer height. Give both, or choose one height.",
                file=name,
            )
        )
    sensors = sorted(file.sensors, key=lambda each: each.height or 0)
    heights = np.array([each.height or level.height_m or 10.0 for each in sensors])
    top = level.layer_height_m or 0
    shares = (1, 1 - level.layer_share_sigma, 1 + level.layer_share_sigma)
    weights = np.array(
        [_layer_weights(heights, share * top) for share in shares]
        if layer
        else [_height_weights(heights, level.height_m or 10)]
    )
    wanted = top if layer else level.height_m or 10
    too_low = sensors[0].height and not layer and wanted < 0.8 * heights[0]
    if too_low or wanted > 1.25 * heights[-1]:
        feedback.warn(
            tr(
                "{file} has wind from {low:g} to {high:g} m, which stands in for {wanted:g} m.",
                file=name,
                low=heights[0],
                high=heights[-1],
                wanted=wanted,
            )
        )
    used = np.flatnonzero(weights.any(axis=0))
    for index in used:
        feedback.note(sensors[index].remark)
    found = [_at(file, sensors[index], seconds, smooth) for index in used]
    directed = all(value.size == 2 for value, _ in found)
    vectors = [complex(*value) if directed else np.linalg.norm(value) for value, _ in found]
    mean, *others = weights[:, used] @ vectors
    layer_sigma = float(np.sqrt(np.mean((np.abs(others) - abs(mean)) ** 2))) if others else 0.0
    sigma = float(np.hypot(weights[0, used] @ [sigma for _, sigma in found], layer_sigma))
    height = float(np.clip(wanted, heights[0], heights[-1]))
    label = "boundary-layer" if layer else f"{height:g} m"
    if not directed:
        feedback.note(tr("{file} gives the speed without a direction.", file=name))
    wind = Wind.of(
        mean if directed else float(mean), sigma, name, label, top if layer else None, layer_sigma
    )
    if layer:
        return wind
    if level.height_m or any(sensors[index].height for index in used):
        return replace(wind, height_m=height)
    # It may be a mast's, a lidar's in the plume or an aircraft's.
    feedback.note(
        tr(
            "{file} does not state the height of its wind, so it is used as it is. If it is a "
            "mast's, give the height.",
            file=name,
        )
    )
    return wind


def _height_weights(heights: np.ndarray, height: float) -> np.ndarray:
    return np.array(
        [np.interp(np.log(height), np.log(heights), row) for row in np.eye(heights.size)]
    )


def _layer_weights(heights: np.ndarray, top: float) -> np.ndarray:
    slices = (np.arange(200) + 0.5) * top / 200
    air = np.exp(-slices / SCALE_HEIGHT_M)
    shares = np.array([np.interp(slices, heights, row) for row in np.eye(heights.size)])
    return shares @ air / air.sum()


def _at(file: Measured, sensor: Sensor, seconds: float, smooth: bool) -> tuple[np.ndarray, float]:
    order = np.argsort(file.clock.seconds[sensor.rows], kind="stable")
    times, values = file.clock.seconds[sensor.rows][order] - seconds, sensor.values[order]
    step = _step(times)
    slack = min(step / 2, 30) + 1e-3 if step else _LONGEST_GAP_S
    farthest = max(_LONGEST_GAP_S / 2, min(1.5 * step, _FARTHEST_S), slack)
    if not times[0] - slack <= 0 <= times[-1] + slack or np.abs(times).min() > farthest:
        raise PlumeFluxError(
            tr(
                "The time {time} is outside {file}, or in a long gap: its wind runs from {first} "
                "to {last}. Check both times' zones.",
                time=file.clock.describe(seconds),
                file=file.table.name,
                first=file.clock.describe(times[0] + seconds),
                last=file.clock.describe(times[-1] + seconds),
            )
        )
    near = np.abs(times) <= max(_WINDOW_S, 20 * step)
    fine = max(step, _step(times[near])) <= _COARSEST_TO_SMOOTH_S
    if smooth and fine and near.sum() >= _FEWEST_TO_SMOOTH:
        value, sigma = _gaussian_process(*_binned(times[near], values[near]))
        return value, float(np.hypot(sigma, _SENSOR_SIGMA))
    value = np.array([np.interp(0, times, each) for each in values.T])
    return value, ASSUMED_RELATIVE_SIGMA * float(np.linalg.norm(value))


def _step(times: np.ndarray) -> float:
    steps = np.diff(np.unique(times))
    return float(np.median(steps)) if steps.size else 0.0


def _binned(times: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    starts = np.arange(0, times.size, -(-times.size // _MOST_TO_SMOOTH))
    counts = np.diff(starts, append=times.size)
    times, values = (np.add.reduceat(each, starts) for each in (times, values))
    return times / counts, values / counts[:, None]


@single_threaded()
def _gaussian_process(times: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, float]:
    """The mean and its standard deviation at time 0, with a radial basis kernel and white noise.

    The time scale and the share of noise are the likeliest. The scale is at least four samples, or
    the process would follow each gust instead of smoothing it.
    """
    mean, span = values.mean(axis=0), np.ptp(times) + 1e-9
    values, fits = values - mean, []
    for scale in np.geomspace(min(4 * span / times.size, span), span, 10):
        power, modes = linalg.eigh(np.exp(-0.5 * ((times[:, None] - times) / scale) ** 2))
        data, link = modes.T @ values, modes.T @ np.exp(-0.5 * (times / scale) ** 2)
        for noise in np.geomspace(1e-5, 30, 27):
            total = power.clip(0) + noise
            variance = float((data**2 / total[:, None]).mean()) + 1e-30
            cost = np.log(total).sum() + times.size * np.log(variance)
            # The second term is the error of the mean that was taken off.
            left = max(1 - link @ (link / total), 0) + noise / times.size
            fits.append((cost, mean + (link / total) @ data, float(np.sqrt(variance * left))))
    return min(fits, key=lambda fit: fit[0])[1:]
