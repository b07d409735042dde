"""Rows of overpasses in; each site's persistence and mean rate out."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import timedelta
from functools import cached_property

import numpy as np

from ....core.errors import PlumeFluxError
from ....core.feedback import Feedback
from ....core.table import Table
from ....core.text import listed, tr
from ....core.verdict import Verdict
from ....core.warming import POTENTIALS, Warming
from ....uncertainty.intermittent import Looks, Mean, long_run_mean, mean_when_seen
from .flags import judge, meanings
from .grouping import Group, group_rows
from .overpasses import Overpass, overpasses_of

RECORDS = "auto", "overpasses", "detections"


@dataclass(frozen=True)
class Settings:
    warming: Warming = POTENTIALS["ar6"]
    distance_m: float = 300.0
    record: str = "auto"  # whether the rows are of all overpasses, or of detections only
    shared_error: float | None = None  # relative; replaces what the rows' errors give
    inventory: tuple[float, float] | None = None  # a rate and its standard deviation, in kg/h
    inventories: Mapping[str, tuple[float, float]] = field(default_factory=dict)  # by site


@dataclass(frozen=True, eq=False)
class Site:
    group: Group
    overpasses: list[Overpass]  # of every kind
    complete: bool  # whether non-detections were recorded too
    looks: Looks
    mean: Mean | None  # unless it is complete, the mean while a plume is seen
    with_doubtful: float | None  # the mean, if the doubtful plumes are real
    inventory: tuple[float, float] | None

    @property
    def name(self) -> str:
        return self.group.name

    @cached_property
    def verdict(self) -> Verdict:
        found = judge(self.overpasses, self.looks, self.mean, self.with_doubtful)
        listed = Verdict.doubt("detections-only", not self.complete)
        found = found if self.complete else found.without("brief")
        return found | listed | Verdict.doubt("chained", self.group.chained)


@dataclass(frozen=True, eq=False)
class Totals:
    sites: list[Site]  # the largest first; of a list, the most often seen
    settings: Settings


def site_totals(rows: Table, settings: Settings, feedback: Feedback) -> Totals:
    """``rows`` are a campaign's, or those of ``read_rows``."""
    recorded = settings.record == "overpasses" or (
        settings.record == "auto"
        and any(
            row.get("detected") != 1 or row.get("status") or row.get("rate_90") for row in rows.rows
        )
    )
    if settings.record == "overpasses" and all(
        row.get("publisher") and row.get("detected") for row in rows.rows
    ):
        raise PlumeFluxError(
            tr("A published list omits the overpasses without a plume. Set Rows hold to auto.")
        )
    groups = group_rows(rows.rows, settings.distance_m, feedback) if rows.rows else []
    if not groups:
        raise PlumeFluxError(tr("No row has a site or a position. Give each row one of them."))
    sites = []
    for number, group in enumerate(groups):
        if not number % 50:
            feedback.progress(number / len(groups))
        sites.append(_site(group, recorded, settings, feedback))
    sites.sort(key=_importance, reverse=True)
    _announce(sites, settings, feedback)
    return Totals(sites, settings)


def _importance(site: Site) -> tuple[bool, int, float]:
    rate = (site.mean and site.mean.rate) or 0.0
    return site.complete, 0 if site.complete else len(site.overpasses), rate


def _site(group: Group, recorded: bool, settings: Settings, feedback: Feedback) -> Site:
    members = group.members
    if recorded and settings.record == "auto":
        own = [each for each in members if not each.row.get("publisher")]
        if 0 < len(own) < len(members):
            feedback.warn(
                tr(
                    "Published plumes are left out at sites that have overpasses of your own, "
                    "because a list omits its non-detections."
                )
            )
        members, recorded = own or members, bool(own)
    overpasses, lon = overpasses_of(members), group.place[0] if group.place else 0.0
    if not recorded:
        overpasses = [each for each in overpasses if each.kind != "non-detection"]
    estimate = long_run_mean if recorded else mean_when_seen
    looks, with_doubtful = _looks(overpasses, lon, settings), None
    if any(each.kind == "doubtful" or each.with_doubtful != each.measured for each in overpasses):
        trusted = [
            replace(each, kind="detection", measured=each.with_doubtful) if each.plumes else each
            for each in overpasses
        ]
        other = estimate(_looks(trusted, lon, settings))
        with_doubtful = other.rate if other else None
    inventory = settings.inventories.get(group.name, settings.inventory)
    return Site(group, overpasses, recorded, looks, estimate(looks), with_doubtful, inventory)


def _looks(overpasses: Sequence[Overpass], lon: float, settings: Settings) -> Looks:
    """A source changes little within a local day, so the overpasses of one share its weight."""
    counted, ahead = [each for each in overpasses if each.counts], timedelta(hours=lon / 15)
    days = [(each.time + ahead).date() if each.time else each for each in counted]
    per_day = Counter(days)
    rated, unseen, unrated = [], [], 0.0
    for each, day in zip(counted, days):
        if own := each.measured:
            rated.append((own.rate, own.sigma, own.shared, 1 / per_day[day]))
        elif each.kind == "detection":
            unrated += 1 / per_day[day]
        else:
            unseen.append((each.limit or math.nan, 1 / per_day[day]))
    rates, sigmas, shared, weights = np.array(rated).reshape(-1, 4).T
    common = settings.shared_error
    if common is None:
        common = min(float(weights @ shared / (weights @ rates)), 1.0) if rated else 0.0
    errors = np.sqrt(np.maximum(sigmas**2 - shared**2, 0)) / rates
    return Looks(rates, errors, weights, common, unrated, *np.array(unseen).reshape(-1, 2).T)


def _announce(sites: Sequence[Site], settings: Settings, feedback: Feedback) -> None:
    doubts, known = Counter(flag for site in sites for flag in site.verdict.doubts), meanings()
    for flag, count in sorted(doubts.items()):
        where = tr("Sites: {count} of {all}.", count=count, all=len(sites))
        feedback.warn(f"{known[flag]} ({flag})." + f" {where}" * (len(sites) > 1))
    if not any(site.complete or site.group.members[0].row.get("publisher") for site in sites):
        feedback.warn(tr("If no overpass was left out, set Rows hold to overpasses."))
    if repeats := sum(each.repeats for site in sites for each in site.overpasses):
        feedback.note(
            tr("Rows that gave way to a newer one of the same overpass: {count}.", count=repeats)
        )
    if settings.inventory and len(sites) > 1:
        feedback.warn(
            tr("The one inventory figure is compared with each site, not with their sum.")
        )
    if unmatched := sorted(set(settings.inventories) - {site.name for site in sites}):
        names = listed(unmatched, most=5)
        feedback.warn(tr("These sites of the inventory have no rows: {names}.", names=names))
