"""What the readers share."""

from __future__ import annotations

import re
from datetime import datetime

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.text import tr
from ...core.times import parse_moment

OBS_UNITS = ["m", *["degrees"] * 7, "1", "h", "AU"]  # JPL's observation bands, in their order
OBS_VIEW_ZENITH, OBS_SOLAR_ZENITH, OBS_HOURS = 2, 4, 9
_MICROWATTS = {"n": 1e-3, "u": 1.0, "m": 1e3, "": 1e6}  # by the prefix of a watt


def incomplete(file: str, lacking: str) -> PlumeFluxError:
    """For a file that opens, so that a second download would be the same."""
    return PlumeFluxError(
        tr(
            "{file} lacks {lacking}. Give the product as its producer delivers it, with its files "
            "together.",
            file=file,
            lacking=lacking,
        )
    )


def not_read(file: str, what: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} holds {what}, which PlumeFlux does not read. Give level 1 radiance or a "
            "methane map.",
            file=file,
            what=what,
        )
    )


def radiance_gain(units: str) -> float | None:
    """What turns these units into uW/(cm2 nm sr), or None if the text names no radiance."""
    text = re.sub("micro|\u00b5|\u03bc", "u", units.lower().replace("\u00b2", "2"))
    text = text.replace("milli", "m").replace("nano", "n")
    # The last letter of the word before, as in "spectrum W/m2/sr/um", is no prefix.
    text = re.sub(r"(?<![a-z])([num])[\s_-]+(?=w)", r"\1", text)
    text = re.sub(r"[\s^*_.()]", "", re.sub(r"[\W_](?=w)", ":", text))
    if re.search(r"uflicks?|^uf$", text):
        return 1e-3
    power = re.search(r"([a-z]?)w(?:att)?s?(?=/|c?m-2|[nu]m-1|sr-1)", text)
    if not power:
        return None
    microwatts, per = _MICROWATTS.get(power[1]), text[power.end() :]
    area, band = re.search(r"(c?m)-?2", per), re.search(r"nm|um|uns?\b", per)
    if not (microwatts and area and band and "sr" in per):
        return None
    return microwatts * (1 if area[1] == "cm" else 1e-4) * (1 if band[0] == "nm" else 1e-3)


def in_nanometres(
    centres: np.ndarray, widths: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray | None]:
    """Headers often omit the unit, or name the wrong one. No band lies between 30 um and 30 nm."""
    if widths is not None and (widths.size != centres.size or not (widths > 0).any()):
        widths = None
    in_um = centres.max() < 30
    if widths is not None and widths.max() < 0.3:
        # Bands this narrow in nm are real, but then they lie about as close together.
        step = np.median(np.abs(np.diff(centres))) if centres.size > 1 else np.inf
        widths = widths * (1000 if in_um or step > 30 * widths.max() else 1)
    return centres * (1000 if in_um else 1), widths


def time_in_name(name: str) -> datetime | None:
    match = re.search(r"(20\d{6})[tT_]?(\d{6})", name)
    return parse_moment(f"{match[1]}T{match[2]}") if match else None


def typical(values: np.ndarray) -> float | None:
    """The median of the angles or times that are not fill."""
    values = values[np.isfinite(values) & (values > -900)]
    return float(np.median(values)) if values.size else None


def zenith_pair(sun: float | None, view: float | None) -> tuple[float, float] | None:
    # Some producers count the view from below, as 180 degrees less the zenith angle.
    return None if sun is None else (sun, min(abs(view or 0), 180 - abs(view or 0)))
