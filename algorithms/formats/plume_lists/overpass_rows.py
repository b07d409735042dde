"""Any table of overpasses or plumes, as rows with the fields of a campaign's."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...core.errors import PlumeFluxError
from ...core.feedback import Feedback
from ...core.quantities import METRES, RATES
from ...core.table import Table
from ...core.text import tr
from ..tables.cells import TextTable
from ..tables.clock import with_time
from .columns import as_rows, numbers, places, texts, times, words
from .published import methane_only, publisher_of, read_published

_SITE, _RATE = "site site_(name|id) source_name", "rate emission_rate"
_TEXTS = {
    "site": _SITE,
    "scene": "scene(_id)? frames granule tile",
    **{name: name for name in ("id", "version", "flags", "publisher", "credit", "terms")},
}
_SIZES = {  # A shapefile cuts the longer names.
    "rate_sigma": "rate_sigma (emission_)?rate_(std|sd|error|uncertainty|sigma) sigma uncertainty",
    "rate_90": "rate_90 detection_limit",
    "err_wind": "err_wind",
    "err_calibration": "err_calibr(ation)?",
    "err_shear": "err_shear",
}
_DETECTED = {
    **dict.fromkeys(("1", "1.0", "true", "t", "yes", "y"), 1),
    **dict.fromkeys(("0", "0.0", "false", "f", "no", "n"), 0),
    "": None,
}
_STATUS = {
    **dict.fromkeys(("ok", "clear"), "ok"),
    **dict.fromkeys(("failed", "error", "cloud", "clouds", "cloudy"), "failed"),
    "": "",
}


def read_rows(table: TextTable, feedback: Feedback) -> Table:
    if publisher_of(table):
        return read_published(table, feedback)
    table, time = with_time(table)
    where = places(table)
    unplaced = table.find(_SITE) is None and not any(where["geometry"])
    detected = _chosen(table, "detected", _DETECTED)
    unrated = table.find(_RATE) is None and set(detected) - {None} != {0}
    if time is None or unrated or unplaced:
        raise PlumeFluxError(
            tr(
                "{file} needs the columns time, detected and rate, and either site or lon and "
                "lat. Add them, or give a campaign's results or a published list.",
                file=table.name,
            )
        )
    columns: dict[str, Sequence[Any]] = {name: texts(table, own) for name, own in _TEXTS.items()}
    _check_units(table, _RATE, _SIZES.values())
    columns |= {name: numbers(table, own, low=0) for name, own in _SIZES.items()}
    columns |= where | {
        "time": times(table, time),
        "rate": numbers(table, _RATE),
        "position_error": numbers(table, "position_e(rror)?", METRES, low=0),
        "verdict": words(table, "verdict"),
        "status": _chosen(table, "status", _STATUS),
        "detected": detected,
    }
    rows, stated = as_rows(columns), table.find("detected") is not None
    for index, row in enumerate(rows):
        if row["detected"] is None and row["status"] != "failed":
            if (row["rate"] or 0) > 0:
                row["detected"] = 1
            elif not stated:
                fault = tr("may be a non-detection, which a column 'detected' must tell")
                raise table.refuse(index, table.find(_RATE) or 0, fault)
    table.report(feedback)
    return Table((), methane_only(table, rows, feedback))


def read_inventories(table: TextTable) -> dict[str, tuple[float, float]]:
    """Each site's rate and its standard deviation, in kg/h."""
    rate = f"inventory {_RATE}"
    site, _ = table.require({"site": f"{_SITE} name", "rate": rate})
    sigma = f"inventory_sigma {_SIZES['rate_sigma']}"
    _check_units(table, rate, [sigma])
    sigmas = numbers(table, sigma, low=0)
    found: dict[str, tuple[float, float]] = {}
    for row, (name, value) in enumerate(zip(table.texts(site), numbers(table, rate, low=0))):
        if name in found:
            raise table.refuse(row, site, tr("is the site of an earlier row"))
        if value is not None:
            found[name] = value, sigmas[row] or 0.0
    return found


def _check_units(table: TextTable, rate: str, others: Iterable[str]) -> None:
    """Beside a rate in t/h, an error or a limit without a unit is hardly in kg/h."""
    column = table.find(rate)
    if column is None or not table.header[column].stated:
        return
    if (table.factors(column, RATES) == 1).all():
        return
    for other in map(table.find, others):
        if other is not None and not table.header[other].stated:
            raise PlumeFluxError(
                tr(
                    "In {file} the column '{first}' states a unit, but '{second}' does not. Write "
                    "its unit in its title too.",
                    file=table.name,
                    first=table.header[column].label,
                    second=table.header[other].label,
                )
            )


def _chosen(table: TextTable, name: str, meanings: dict[str, Any]) -> list[Any]:
    own = words(table, name)
    for row, word in enumerate(own):
        if word not in meanings:
            fault = tr("is not one of: {words}", words=", ".join(filter(None, meanings)))
            raise table.refuse(row, table.find(name) or 0, fault)
    return [meanings[word] for word in own]
