"""The totals as one page, in parts that another page can use."""

from __future__ import annotations

from ....core.estimate import Z_95
from ....core.feedback import Feedback
from ....core.provenance import Provenance
from ....core.text import tr
from ....core.times import parse_moment
from ....report.drawing import captioned, inline
from ....report.figure import Picture, Series
from ....report.page import Markup, bullets, caption, element, fact_table, report_page, table
from ...rates.cells import GAP, describe_measured, describe_number, describe_time
from ...rates.published import Published, credits
from .assumptions import assumptions
from .flags import meanings
from .grouping import Row
from .outputs import overpass_rows, site_row
from .overpasses import Overpass
from .totals import Site, Totals

_MOST_LISTED, _MOST_SHOWN, _MOST_OVERPASSES = 200, 25, 100


def report(
    totals: Totals, provenance: Provenance, feedback: Feedback, published: Published | None = None
) -> str:
    parts = summary_parts(totals, _MOST_SHOWN)
    for site in totals.sites[:_MOST_SHOWN]:
        parts += site_parts(site, totals, published)
    parts += assumption_parts(totals)
    return report_page(
        tr("Methane emission by site"), headline(totals), parts, provenance, feedback
    )


def headline(totals: Totals) -> str:
    if len(totals.sites) > 1:
        seen = sum(any(each.kind == "detection" for each in s.overpasses) for s in totals.sites)
        return tr("Sites: {count}. With a plume: {seen}.", count=len(totals.sites), seen=seen)
    site = totals.sites[0]
    row = site_row(site, totals.settings.warming)
    if not site.mean:
        text = tr("The overpasses give no rate.")
    elif site.complete:
        rate, tonnes = _span(row, "rate", " kg/h"), row.get("tonnes_per_year")
        text = tr("Mean rate: {rate}.", rate=rate)
        if tonnes:
            text += " " + tr("That is {tonnes} t a year.", tonnes=describe_number(tonnes))
    else:
        text = tr("Mean rate while seen: {rate}.", rate=_span(row, "rate", " kg/h"))
    return f"{text} {site.verdict.describe_word()}"


def summary_parts(totals: Totals, most_shown: int) -> list[Markup]:
    """A table of the sites. Nothing if there is only one."""
    if len(totals.sites) == 1:
        return []
    listed, yearly = totals.sites[:_MOST_LISTED], any(site.complete for site in totals.sites)
    rows = []
    for site in listed:
        row = site_row(site, totals.settings.warming)
        year = (row["overpasses"] if site.complete else GAP, _percent(row.get("persistence")))
        rows.append(
            (
                site.name,
                row["detections"],
                *year * yearly,
                _span(row, "rate"),
                *[describe_number(row.get("tonnes_per_year"))] * yearly,
                _verdict(site),
            )
        )
    header = (
        tr("Site"),
        tr("Detections"),
        *(tr("Overpasses"), tr("Persistence")) * yearly,
        tr("Mean rate, kg/h") if yearly else tr("Mean rate while seen, kg/h"),
        *[tr("Methane, t a year")] * yearly,
        tr("Verdict"),
    )
    text = tr(
        "Brackets hold 95 % intervals. Of {count} sites, the first {listed} are listed, and "
        "{shown} are shown below. The layer has them all.",
        count=len(totals.sites),
        listed=len(listed),
        shown=min(len(listed), most_shown),
    )
    whole = len(totals.sites) <= most_shown
    return [table(header, rows), caption(tr("Brackets hold 95 % intervals.") if whole else text)]


def site_parts(site: Site, totals: Totals, published: Published | None = None) -> list[Markup]:
    """Its heading, figures, chart and overpasses."""
    row, known = site_row(site, totals.settings.warming), meanings()
    parts = [element("h2", site.name), fact_table(_facts(site, row))]
    if remarks := sorted(site.verdict.remarks):
        parts.append(caption(" ".join(f"{known[flag]} ({flag})." for flag in remarks)))
    parts += [*_chart(site), _overpass_list(site, opened=len(totals.sites) == 1)]
    if published and site.group.place:
        ours = [(each.time, _found(each)) for each in site.overpasses if each.time]
        parts += published.beside(*site.group.place, ours)
    return parts


def assumption_parts(totals: Totals) -> list[Markup]:
    rows = (row for site in totals.sites for each in site.overpasses for row in each.rows)
    title = element("h2", tr("Assumptions"))
    return [title, bullets(assumptions(totals)), *map(caption, credits(rows))]


def _facts(site: Site, row: Row) -> list[tuple[str, str]]:
    counts = tr(
        "{detections} with a plume, {clear} without. Not counted: {doubtful} doubtful, {failed} "
        "cloudy or failed",
        clear=row["overpasses"] - row["detections"] if site.complete else "?",
        **{name: row[name] for name in ("detections", "doubtful", "failed")},
    )
    facts = [(tr("Overpasses"), counts)]
    if place := site.group.place:
        facts.insert(0, (tr("Longitude, latitude"), f"{place[0]:.4f}, {place[1]:.4f}"))
    if row.get("first_time"):
        period = _between(row["first_time"][:10], row["last_time"][:10])
        facts.append((tr("Period"), period))
    if "persistence" in row:
        share, low, high = (_percent(row[f"persistence{end}"]) for end in ("", "_low", "_high"))
        facts.append((tr("Persistence"), f"{share} ({_between(low, high)})"))
    if site.complete and site.mean:
        gwp = f"GWP {row['gwp']:g} ({row['gwp_name']})"
        facts += [
            (tr("Mean rate"), _span(row, "rate", " kg/h")),
            (tr("Methane, t a year"), _span(row, "tonnes_per_year")),
            (tr("CO2 equivalent, t a year"), f"{_span(row, 'co2e_tonnes_per_year')}; {gwp}"),
        ]
    if "rate_when_seen" in row:
        own = describe_number(row["rate_when_seen"]) if site.complete else _span(row, "rate")
        facts.append((tr("Mean rate while seen, kg/h"), own))
        facts.append((tr("Error that all overpasses share"), _percent(row["shared_error"])))
    if "rate_ceiling" in row and site.looks.limits.size:
        facts.append((tr("Non-detections at zero, kg/h"), describe_number(row["rate_floor"])))
        facts.append(
            (tr("Non-detections at their limit, kg/h"), describe_number(row["rate_ceiling"]))
        )
    if site.with_doubtful:
        facts.append((tr("With the doubtful plumes, kg/h"), describe_number(site.with_doubtful)))
    if site.inventory:
        facts.append((tr("Inventory, kg/h"), _against_inventory(site.inventory, site, row)))
    return [*facts, (tr("Verdict"), _verdict(site))]


def _verdict(site: Site) -> str:
    doubts = ", ".join(sorted(site.verdict.doubts))
    return f"{tr('doubtful')}: {doubts}" if doubts else tr("good")


def _against_inventory(inventory: tuple[float, float], site: Site, row: Row) -> str:
    if "inventory_z" in row:
        gap = row["inventory_difference"]
        text = tr(
            "The site differs by {gap}, or {z:.1f} standard deviations.",
            gap="+" * (gap > 0) + describe_number(gap),
            z=abs(row["inventory_z"]),
        )
        beyond = abs(row["inventory_z"]) > Z_95
        text += " " + (tr("That is significant at 95 %.") if beyond else tr("That may be chance."))
    elif site.complete and site.mean:
        above = inventory[0] > site.mean.high
        text = tr("It is above the upper limit.") if above else tr("It is below the upper limit.")
    else:
        text = tr("There is no yearly mean to compare it with.")
    return f"{describe_measured(*inventory)}. {text}"


def _chart(site: Site) -> list[Markup]:
    curves, mean = [], site.mean
    for kind, label, style, colour in (
        ("detection", tr("Detections"), "dot", 0),
        ("doubtful", tr("Doubtful"), "diamond", 1),
        ("non-detection", tr("Non-detections, at their limit"), "limit", 6),
    ):
        points = [
            (each.time, *((own.rate, own.sigma) if (own := each.measured) else (each.limit, 0)))
            for each in site.overpasses
            if each.kind == kind and each.time and (each.measured or each.limit)
        ]
        if points:
            times, rates, sigmas = zip(*points)
            curves.append(
                Series(label, times, rates, sigmas if any(sigmas) else None, style, colour)
            )
    if sum(len(curve.x) for curve in curves) < 2:
        return []
    level = (mean.rate, mean.low, mean.high) if mean and mean.rate else None
    picture = Picture("", tr("Emission rate (kg/h)"), curves, level=level, from_zero=True)
    text = tr(
        "Bars are one standard deviation. The line and the band are the mean and its 95 % interval."
    )
    return [captioned(picture, text) if level else inline(picture)]


def _overpass_list(site: Site, opened: bool) -> Markup:
    rows = [
        (
            describe_time(each.time),
            _found(each),
            _chance(row.get("chance_above_100")),
            _clean(row),
        )
        for each, row in zip(site.overpasses, overpass_rows(site))
    ][-_MOST_OVERPASSES:]
    header = tr("Time, UTC"), tr("Result, kg/h"), tr("Chance of over 100 kg/h")
    own = table((*header, tr("Last clean overpass before it")), rows)
    title = tr(
        "Overpasses: the last {shown} of {count}", shown=len(rows), count=len(site.overpasses)
    )
    summary = element("summary", title if len(rows) < len(site.overpasses) else tr("Overpasses"))
    return element("details", summary, own, **({"open": ""} if opened else {}))


def _found(overpass: Overpass) -> str:
    if overpass.kind == "failed":
        return tr("cloudy or failed")
    if overpass.kind == "non-detection":
        return f"{tr('no plume')} ({_limit(overpass.limit)})"
    own = overpass.measured
    text = describe_measured(own.rate, own.sigma) if own else tr("no rate")
    if overpass.plumes > 1:
        text += f" ({tr('{count} plumes', count=overpass.plumes)})"
    if overpass.kind == "doubtful":
        flags = (str(row.get("flags") or "") for row in overpass.rows if row["detected"])
        text += f" ({': '.join(filter(None, (tr('doubtful'), *dict.fromkeys(flags))))})"
    return text


def _clean(row: Row) -> str:
    if not (time := parse_moment(row.get("last_clean") or "")):
        return GAP if row["plumes"] else ""
    return f"{describe_time(time)} ({_limit(row['last_clean_rate_90'])})"


def _limit(rate: float | None) -> str:
    return tr("limit {rate}", rate=describe_number(rate)) if rate else tr("limit unknown")


def _span(row: Row, name: str, unit: str = "") -> str:
    """With a unit it stands alone, and so says what its brackets hold."""
    if (high := row.get(f"{name}_high")) is None:
        return GAP
    if row.get(name) is None:
        return tr("under {limit}", limit=describe_number(high) + unit)
    ends = _between(describe_number(row[f"{name}_low"]), describe_number(high))
    return f"{describe_number(row[name])}{unit} ({'95 %: ' * bool(unit)}{ends})"


def _between(low: str, high: str) -> str:
    return tr("{low} to {high}", low=low, high=high)


def _percent(share: float | None) -> str:
    return GAP if share is None else f"{100 * share:.{int(0 < share < 0.01)}f}\u00a0%"


def _chance(chance: float | None) -> str:
    if chance is None:
        return ""
    return "> 99 %" if chance > 0.99 else "< 1 %" if chance < 0.01 else _percent(chance)
