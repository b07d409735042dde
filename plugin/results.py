"""A selection's result as a row, and in words."""

from __future__ import annotations

from statistics import fmean

from ..algorithms.core.rate_words import describe_interval
from ..algorithms.core.rounding import mass_text, plus_minus, rounded
from ..algorithms.core.text import tr
from ..algorithms.core.times import format_moment, parse_moment
from ..algorithms.core.verdict import Verdict
from .figures import Figures
from .raster_file import raster, stated_by
from .recipes import Recipes, files_of
from .runner import Outcome, Row
from .selection import AS_DRAWN
from .settings import Settings

_RATE = "rate", "rate_sigma", "rate_low", "rate_high"


def method_names() -> dict[str, str]:
    return {
        "auto": tr("Automatic"),
        "flux": tr("Flux through arcs"),
        "budget": tr("Mass budget"),
        "ime": "IME",
        AS_DRAWN: tr("IME as drawn"),
    }


def result_row(recipes: Recipes, figures: Figures) -> Row:
    """Without numbers until they are those of the selection as it is now."""
    own, settings = recipes.own, recipes.settings
    time, sensor, _ = stated_by(recipes.files[0])
    if not time and (given := parse_moment(settings.time)):
        time = format_moment(given)
    layer, point = raster(own.scene), own.source.vertexAt(0)
    row: Row = {
        "plume": own.number,
        "name": own.name,
        "time": time,
        "sensor": sensor,
        "layer": layer and layer.name(),
        "scene": own.scene,
        "lon": point.x(),
        "lat": point.y(),
        "decision": own.decision,
        "wind": settings.wind,
        "status": "pending",
        "warnings": " ".join(warnings(settings, figures)),
    }
    if settings.wind == "typed":
        row |= {"wind_speed": settings.speed, "wind_from": settings.wind_from}
    if own.decision == "rejected":
        row |= {"status": "rejected", "fingerprint": recipes.fingerprint}
    elif figures.rate:
        row |= _behind(figures.rate) | {name: figures.rate.results[name.upper()] for name in _RATE}
        row |= {"verdict": figures.rate.results["VERDICT"], "flags": figures.rate.results["FLAGS"]}
        row |= {"status": "ok", "detected": 1, "fingerprint": recipes.fingerprint}
        if figures.motion:
            row["wind_from"] = figures.motion.results["WIND_FROM"]
    elif figures.limit:
        row |= {"rate_90": figures.limit.results["RATE_90"]}
        row |= {"status": "ok", "detected": 0, "fingerprint": recipes.fingerprint}
    elif figures.error and not figures.pending:
        row |= {"status": "failed", "message": figures.error}
    return {name: value for name, value in row.items() if value not in (None, "")}


def _behind(rate: Outcome) -> Row:
    """The figures that the rate is made of. A flux has no use for a mass or a length."""
    rows = rate.tables["OUTPUT"]
    first = rows[0]
    method = first.get("rate_method", AS_DRAWN)
    found = {"rate_method": method, "wind_speed": first["wind_speed"]}
    if method in ("flux", "budget"):
        return found | {"wind_eff": first["speed"]}
    mass = fmean(row["mass"] for row in rows)
    load = fmean(row["mass"] / row["length"] for row in rows)
    length = mass / load if load else first["length"]
    return found | {"wind_eff": first["wind_eff"], "mass": mass, "length": length}


def warnings(settings: Settings, figures: Figures) -> list[str]:
    """The retrieval's and the run's. The verdict is shown apart."""
    outcome = figures.rate or figures.limit
    own = [text for text in (outcome.warnings if outcome else []) if text != verdict_text(figures)]
    kept = (text for file in files_of(settings) for text in stated_by(file).warnings)
    return [*dict.fromkeys(kept), *own]


def verdict_text(figures: Figures) -> str:
    if not figures.rate:
        return ""
    return Verdict.stored(figures.rate.results["VERDICT"], figures.rate.results["FLAGS"]).describe()


def headline(figures: Figures) -> str:
    if figures.rate:
        return describe_interval(figures.rate.results["RATE"], figures.rate.results["RATE_SIGMA"])
    return tr("No plume") if figures.limit else ""


def details(figures: Figures) -> list[str]:
    if figures.limit:
        limit = figures.limit.results["RATE_90"]
        text = tr(
            "A source of {rate} kg/h would have been found here nine times in ten.",
            rate=rounded(limit, limit),
        )
        return [text]
    if not figures.rate:
        return [text for text in (figures.error, figures.advice) if text]
    own = _behind(figures.rate)
    method, speed = method_names()[own["rate_method"]], own["wind_eff"]
    if "mass" in own:
        text = tr(
            "{method}: mass {mass}, length {length:.0f} m, wind {speed:.2f} m/s.",
            method=method,
            mass=mass_text(own["mass"]),
            length=own["length"],
            speed=speed,
        )
    else:
        text = tr("{method}, at {speed:.2f} m/s.", method=method, speed=speed)
    lines = [text]
    if figures.through:
        # One line cannot measure the gusts, so its interval would be far too narrow.
        flux = figures.through.results["RATE"]
        lines.append(tr("Transect, gusts and all: {flux:.0f} kg/h.", flux=flux))
    elif "through" in figures.errors:
        lines.append(tr("Transect: {reason}", reason=figures.errors["through"]))
    return lines


def brief(row: Row) -> str:
    """The rate of a row in kg/h, for a list or a label."""
    if "rate" in row:
        return plus_minus(row["rate"], row["rate_sigma"])
    if "rate_90" in row:
        return f"< {rounded(row['rate_90'], row['rate_90'])}"
    return {"rejected": tr("rejected"), "failed": tr("failed")}.get(row.get("status", ""), "")
