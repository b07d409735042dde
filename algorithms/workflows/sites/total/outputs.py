"""The totals as tables: a row for each site, and a row for each overpass."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ....core.grid import LONLAT
from ....core.table import Field, Table
from ....core.times import format_moment
from ....core.verdict import VERDICT_FIELDS
from ....core.warming import Warming
from ....geometry.shapes import lonlat_wkb
from ....uncertainty.intermittent import chance_above, gap_in_sigmas, mean_with, share_interval
from ...rates.published import credits
from .flags import days_of
from .overpasses import Overpass
from .totals import Site, Totals

_TONNES_PER_YEAR, _SUPER_EMITTER = 8.76, 100.0  # for 1 kg/h; kg/h
_ENDS = "", "_low", "_high"


def _fields(names: str, kind: type = float, units: str = "") -> list[Field]:
    return [Field(name, kind, units) for name in names.split()]


_EVENT_FIELDS = (
    Field("chance_above_100", units="1"),
    Field("last_clean", str),
    Field("last_clean_rate_90", units="kg/h"),
)
_SITE_FIELDS = (
    Field("site", str),
    *_fields("overpasses detections doubtful failed days", int),
    *(Field(f"persistence{end}", units="1") for end in _ENDS),
    *(Field(f"rate{end}", units="kg/h") for end in _ENDS),
    *(Field(f"tonnes_per_year{end}", units="t/yr") for end in _ENDS),
    *(Field(f"co2e_tonnes_per_year{end}", units="t CO2e/yr") for end in _ENDS),
    Field("gwp", units="1"),
    Field("gwp_name", str),
    *VERDICT_FIELDS,
    *_fields("rate_when_seen rate_floor rate_ceiling rate_with_doubtful", units="kg/h"),
    Field("shared_error", units="1"),
    *_fields("first_time last_time last_detection", str),
    Field("last_rate", units="kg/h"),
    *_EVENT_FIELDS,
    *_fields("inventory inventory_difference", units="kg/h"),
    Field("inventory_z", units="standard deviations"),
    *_fields("lon lat", units="degrees"),
    Field("radius", units="m"),
    Field("credit", str),
)
_OVERPASS_FIELDS = (
    *_fields("site time kind", str),
    *_fields("plumes repeats", int),
    *_fields("rate rate_sigma rate_90", units="kg/h"),
    *_EVENT_FIELDS,
    Field("ids", str),
)


def site_table(totals: Totals) -> Table:
    rows = [site_row(site, totals.settings.warming) for site in totals.sites]
    return Table(_SITE_FIELDS, rows, "Point", LONLAT)


def overpass_table(totals: Totals) -> Table:
    rows = [row for site in totals.sites for row in overpass_rows(site)]
    return Table(_OVERPASS_FIELDS, rows, "Point", LONLAT)


def site_row(site: Site, warming: Warming) -> dict[str, Any]:
    kinds, place = Counter(each.kind for each in site.overpasses), site.group.place
    times = [each.time for each in site.overpasses if each.time and each.counts]
    row = {
        "site": site.name,
        "overpasses": kinds["detection"] + kinds["non-detection"],
        "detections": kinds["detection"],
        "doubtful": kinds["doubtful"],
        "failed": kinds["failed"],
        "days": days_of(site.looks),
        "gwp": warming.value,
        "gwp_name": warming.name,
        "rate_with_doubtful": site.with_doubtful,
        "radius": site.group.radius_m,
        "credit": " ".join(credits(row for each in site.overpasses for row in each.rows)),
        **site.verdict.row(),
        **_rates(site),
        **(_year(site, warming) if site.complete else {}),
    }
    if place:
        row |= {"lon": place[0], "lat": place[1], "geometry": lonlat_wkb(*place)}
    if times:
        row |= {"first_time": format_moment(times[0]), "last_time": format_moment(times[-1])}
    if seen := [i for i, each in enumerate(site.overpasses) if each.kind == "detection"]:
        last = site.overpasses[seen[-1]]
        row |= _event(site.overpasses, seen[-1]) | {
            "last_detection": last.time and format_moment(last.time),
            "last_rate": last.measured and last.measured.rate,
        }
    return row


def overpass_rows(site: Site) -> Iterator[dict[str, Any]]:
    for index, each in enumerate(site.overpasses):
        yield {
            "site": site.name,
            "geometry": site.group.place and lonlat_wkb(*site.group.place),
            "time": each.time and format_moment(each.time),
            "kind": each.kind,
            "plumes": each.plumes,
            "repeats": each.repeats,
            "rate": each.measured and each.measured.rate,
            "rate_sigma": each.measured and each.measured.sigma,
            "rate_90": each.limit,
            "ids": "|".join(str(row["id"]) for row in each.rows if row.get("id")),
            **(_event(site.overpasses, index) if each.plumes else {}),
        }


def _rates(site: Site) -> dict[str, Any]:
    looks, mean, row = site.looks, site.mean, dict[str, Any]()
    if mean:
        row = {"rate": mean.rate, "rate_low": mean.low, "rate_high": mean.high}
    if looks.rates.size:
        row["rate_when_seen"] = float(looks.weights @ looks.rates / looks.weights.sum())
        row["shared_error"] = looks.shared
    return row


def _year(site: Site, warming: Warming) -> dict[str, Any]:
    """What needs the non-detections."""
    looks, mean, row = site.looks, site.mean, dict[str, Any]()
    if days := days_of(looks):
        seen = float(looks.weights.sum() + looks.unrated)
        shares = (min(seen / days, 1.0), *share_interval(seen, days))
        row |= {f"persistence{end}": share for end, share in zip(_ENDS, shares)}
    for end, rate in zip(_ENDS, (mean.rate, mean.low, mean.high) if mean else ()):
        if rate is not None:
            row[f"tonnes_per_year{end}"] = rate * _TONNES_PER_YEAR
            row[f"co2e_tonnes_per_year{end}"] = rate * _TONNES_PER_YEAR * warming.value
    if looks.rates.size:
        row["rate_floor"] = mean_with(looks, np.zeros(looks.limits.size))
        if not np.isnan(looks.limits).any():
            row["rate_ceiling"] = mean_with(looks, looks.limits)
    if site.inventory:
        row["inventory"] = site.inventory[0]
        if mean and mean.rate:
            row["inventory_difference"] = mean.rate - site.inventory[0]
            row["inventory_z"] = gap_in_sigmas(mean, *site.inventory)
    return row


def _event(overpasses: Sequence[Overpass], index: int) -> dict[str, Any]:
    """An overpass that could not have shown this plume is no evidence that it began later."""
    own, row = overpasses[index].measured, dict[str, Any]()
    if own and overpasses[index].kind == "detection":
        row["chance_above_100"] = chance_above(_SUPER_EMITTER, own.rate, own.sigma)
    for each in (overpasses[i] for i in range(index - 1, -1, -1)):
        blind = each.partial or (own and each.limit and each.limit > own.rate)
        if each.kind == "non-detection" and each.time and not blind:
            return row | {"last_clean": format_moment(each.time), "last_clean_rate_90": each.limit}
    return row
