"""Which wind goes with which plume length."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.text import tr
from ..core.wind import Wind
from ..transport.winds.profile import wind_at_height

LENGTH_METHODS = ("fetch", "sqrt-area", "centreline")

# Varon et al. 2018 find 5 to 12 % of error in the method itself, given the true local wind.
METHOD_RELATIVE_SIGMA = 0.12


@dataclass(frozen=True)
class Calibration:
    """Effective wind = slope * 10 m wind + offset, in m/s."""

    id: str
    slope: float
    offset: float
    length: str  # the convention that it was fitted with
    source: str
    residual: float | None = None  # standard deviation about the fit, where it is published
    residuals: tuple[float, ...] = ()


@dataclass(frozen=True)
class EffectiveWind:
    speed: float
    wind_sigma: float
    calibration_sigma: float


@cache
def calibrations() -> dict[str, Calibration]:
    """In the order of the CALIBRATION parameter's indexes: add new rows at the end."""
    rows = json.loads(Path(__file__).with_name("calibrations.json").read_text(encoding="utf-8"))
    return {row["id"]: Calibration(**row) for row in rows}


@dataclass(frozen=True)
class Convention:
    """A plume length and the calibration that goes with it."""

    length: str = "fetch"
    calibration: Calibration | None = None

    def __post_init__(self) -> None:
        if self.calibration and self.calibration.length != self.length:
            raise PlumeFluxError(
                tr(
                    "The calibration '{name}' was fitted with the {fitted} length, and gives a "
                    "wrong rate with {length}. Set Plume length to {fitted}, or Calibration to "
                    "none.",
                    name=self.calibration.id,
                    fitted=self.calibration.length,
                    length=self.length,
                )
            )

    def check_for_measured_wind(self) -> None:
        if self.length == "sqrt-area" or self.calibration:
            raise PlumeFluxError(
                tr(
                    "A velocity measured from the frames is a transport speed, and gives a wrong "
                    "rate with the sqrt-area length or a calibration. Set Plume length to fetch "
                    "or centreline and Calibration to none, and give no Calibration table."
                )
            )

    def effective_wind(self, wind: Wind, feedback: Feedback) -> EffectiveWind:
        if wind.measured:
            self.check_for_measured_wind()
        if self.calibration and wind.layer_height_m:
            raise PlumeFluxError(
                tr("A calibration takes the 10 m wind, not the boundary layer's. Set Level to 10m.")
            )
        if self.calibration:
            if wind.height_m not in (None, 10):
                wind = wind_at_height(wind, 10)
                feedback.note(
                    tr("The calibration takes the wind at 10 m: {speed:.2f} m/s.", speed=wind.speed)
                )
            speed = self.calibration.slope * wind.speed + self.calibration.offset
            residual = self.calibration.residual or METHOD_RELATIVE_SIGMA * speed
            return EffectiveWind(speed, self.calibration.slope * wind.sigma, residual)
        if self.length == "sqrt-area":
            feedback.warn(
                tr(
                    "With the sqrt-area length and no calibration, the wind speed is taken as the "
                    "effective wind. If it is a 10 m wind, the rate is about twice too high: "
                    "choose the sensor's Calibration."
                )
            )
        return EffectiveWind(wind.speed, wind.sigma, METHOD_RELATIVE_SIGMA * wind.speed)
