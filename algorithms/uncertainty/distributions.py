"""What an uncertain input may be: a constant, a distribution, or a list to draw from."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..core.errors import PlumeFluxError
from ..core.text import tr

_ARGUMENTS = {"normal": 2, "uniform": 2, "lognormal": 2, "triangular": 3}


@dataclass(frozen=True)
class Distribution:
    kind: str  # list, or one of ``_ARGUMENTS``
    values: tuple[float, ...]  # A list's are sorted, and one alone is a constant.

    @classmethod
    def of(cls, *values: float) -> Distribution:
        return cls("list", tuple(sorted(map(float, values))))

    @classmethod
    def normal(cls, mean: float, sigma: float) -> Distribution:
        return cls("normal", (float(mean), float(sigma))) if sigma else cls.of(mean)

    @property
    def varies(self) -> bool:
        return self.kind != "list" or self.values[0] != self.values[-1]

    def at(self, share: np.ndarray) -> np.ndarray:
        """The quantile function."""
        if self.kind == "list":
            return np.array(self.values).take(
                (share * len(self.values)).astype(np.intp), mode="clip"
            )
        first, second, *rest = self.values
        if self.kind == "uniform":
            return first + (second - first) * share
        if self.kind == "triangular":
            width = rest[0] - first
            rising = first + np.sqrt(share * width * (second - first))
            falling = rest[0] - np.sqrt((1 - share) * width * (rest[0] - second))
            return np.where(share * width < second - first, rising, falling)
        scores = second * special.ndtri(share.clip(1e-9, 1 - 1e-9))
        return first + scores if self.kind == "normal" else first * np.exp(scores)

    def bins(self, share: np.ndarray) -> np.ndarray:
        """Each value of a list is a bin. Otherwise a million members get 1000 bins of 1000."""
        count = max(int(np.sqrt(share.size)), 1)
        if self.kind == "list":
            count = min(count, len(self.values))
        return (share * count).astype(np.intp).clip(0, count - 1)

    def __str__(self) -> str:
        if self.kind == "list" and len(self.values) > 8:
            return tr(
                "{count} values from {low:.3g} to {high:.3g}",
                count=len(self.values),
                low=self.values[0],
                high=self.values[-1],
            )
        listed = ", ".join(f"{value:.4g}" for value in self.values)
        return listed if self.kind == "list" else f"{self.kind}({listed})"


def parse_distribution(text: str, name: str) -> Distribution:
    """As in 5, 4.1;6.6;4.8, 1.96+-0.23, uniform(0,0.07), lognormal(5,0.3) or triangular(1,2,4)."""
    plain = text.strip().lower().replace("\u2212", "-")
    if error := re.fullmatch(r"(.+?)(?:\u00b1|\+/?-)(.+)", plain):
        plain = f"normal({error[1]};{error[2]})"
    named = re.fullmatch(r"([a-z]+)\s*\((.*)\)", plain)
    kind, listed = named.groups() if named else ("list", plain.strip("[]"))
    items = re.findall(r"[^;\s]+" if ";" in listed else r"[^,\s]+", listed)
    try:
        values = tuple(float(item.replace(",", ".")) for item in items)
    except ValueError:
        values = ()
    # 1,96 is a decimal comma to some and two values to others.
    ambiguous = kind == "list" and re.fullmatch(r"-?\d+,\d+", listed)
    if not (values and np.isfinite(values).all() and not ambiguous and _fits(kind, values)):
        raise PlumeFluxError(
            tr(
                "{name} cannot be '{text}'. Give a number (1.96), a list (4.1;6.6), a mean and its "
                "error (1.96+-0.23), uniform(low,high), lognormal(median,sigma) or "
                "triangular(low,mode,high).",
                name=name,
                text=text,
            )
        )
    if kind == "normal":
        return Distribution.normal(*values)
    return Distribution.of(*values) if kind == "list" else Distribution(kind, values)


def _fits(kind: str, values: tuple[float, ...]) -> bool:
    if kind in ("uniform", "triangular"):
        sound = list(values) == sorted(values) and values[0] < values[-1]
    else:
        sound = kind == "list" or (values[-1] >= 0 and (kind == "normal" or values[0] > 0))
    return sound and (kind == "list" or _ARGUMENTS.get(kind) == len(values))
