"""HTML in which text stays text: whatever is not ``Markup`` is escaped."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ..core.feedback import Feedback
from ..core.provenance import Provenance
from ..core.text import tr
from ..formats.kept_warnings import as_inherited, inherited_warnings

_STYLE = """
body{font:14px/1.5 system-ui,"Helvetica Neue",Arial,sans-serif;color:#1d1d24;background:#fff;
max-width:780px;margin:2em auto;padding:0 1em;counter-reset:figure}
h1{font-size:1.5em;margin:0 0 .2em}h2{font-size:1.1em;margin:1.6em 0 .4em}h3{font-size:1em}
table{border-collapse:collapse;margin:.7em 0;border-top:1.5px solid;border-bottom:1.5px solid;
font-variant-numeric:tabular-nums}th,td{padding:.15em 1.4em .15em 0;text-align:left;
vertical-align:top}th{border-bottom:1px solid}td{overflow-wrap:break-word}
td+td{overflow-wrap:anywhere}.facts{width:100%}.facts th{border:0}.facts td{width:72%}
.headline{font-size:1.3em;margin:.2em 0}
.caption,figcaption{color:#444;font-size:.9em;margin:.3em 0}figure{margin:1em 0}
figcaption:before{counter-increment:figure;content:attr(data-word) " " counter(figure) ". ";
font-weight:bold}
.warnings{background:#fff4dc;border-left:4px solid #d98e04;padding:.6em 1em .6em 2em}
.made{font-size:.9em}svg{display:block;max-width:100%;margin:.4em 0}
@supports(aspect-ratio:1){svg{height:auto}}
pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#f3f3f6;padding:.6em;font-size:.85em}
figure,svg,tr,pre{page-break-inside:avoid}h2{page-break-after:avoid}@page{margin:16mm}
@media print{body{margin:0;padding:0;font-size:9.5pt;-webkit-print-color-adjust:exact;
print-color-adjust:exact}}
"""
Facts = Sequence[tuple[str, str]]


class Markup(str):
    """Text that is already HTML."""


def element(name: str, /, *children: object, **attributes: object) -> Markup:
    """In an attribute's name ``_`` stands for ``-``, and is dropped at the end (``class_``)."""
    opening = name
    for key, value in attributes.items():
        text = f"{value:.6g}" if isinstance(value, float) else str(value)
        opening += f' {key.rstrip("_").replace("_", "-")}="{escape(text)}"'
    inside = "".join(c if isinstance(c, Markup) else escape(str(c)) for c in children)
    return Markup(f"<{opening}>{inside}</{name}>")


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> Markup:
    body = [element("tr", *(element("td", cell) for cell in row)) for row in rows]
    return element("table", element("tr", *(element("th", cell) for cell in header)), *body)


def bullets(items: Iterable[str], kind: str = "") -> Markup:
    return element("ul", *(element("li", item) for item in items), class_=kind)


def caption(text: str) -> Markup:
    return element("p", text, class_="caption")


def fact_table(facts: Facts) -> Markup:
    rows = [element("tr", element("th", name), element("td", text)) for name, text in facts]
    return element("table", *rows, class_="facts")


def page(title: str, parts: Iterable[Markup]) -> str:
    head = (
        Markup('<meta charset="utf-8">'),
        element("title", title),
        element("style", Markup(_STYLE)),
    )
    body = element("body", element("h1", title), *parts)
    return "<!DOCTYPE html>\n" + element("html", element("head", *head), body)


def _about_command(provenance: Provenance) -> list[Markup]:
    if not provenance.unrepeatable:
        return [element("p", tr("This command repeats it."))]
    text = tr(
        "This command cannot repeat it, because it lacks what is listed here. Save each such "
        "input as a file, with these settings applied, and name that file instead."
    )
    lacking = [f"{name}: {why}" for name, why in provenance.unrepeatable.items()]
    return [element("p", text), bullets(lacking)]


def _setting(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(_setting, value))
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _settings(provenance: Provenance) -> Markup:
    """In the dialog's order."""
    titles, given = provenance.titles, provenance.parameters
    names = [name for name in {**titles, **given} if name in given]
    rows = [(titles.get(name, name), _setting(given[name])) for name in names]
    return table((tr("Parameter"), tr("Value")), rows)


def report_page(
    title: str,
    headline: str,
    parts: Iterable[Markup],
    provenance: Provenance,
    feedback: Feedback,
    methods: Iterable[str] = (),
    facts: Facts = (),
) -> str:
    """``facts`` say what, where and when. Then come the warnings, the parts and the making."""
    about, said = provenance.as_dict(), {f"{name}: {text}" for name, text in facts}
    warnings, notes = (
        [text for text in texts if text not in said]
        for texts in (feedback.warnings, feedback.notes)
    )
    warnings = [*map(as_inherited, inherited_warnings(provenance)), *warnings]
    making = (
        bullets([*methods, *notes]),
        _settings(provenance),
        *_about_command(provenance),
        element("pre", provenance.command()),
        caption(f"{about['software']}, {about['algorithm']}"),
    )
    return page(
        title,
        [
            element("p", element("strong", headline), class_="headline"),
            *([fact_table(facts)] if facts else []),
            *([bullets(warnings, "warnings")] if warnings else []),
            *parts,
            element("h2", tr("How it was made")),
            element("div", *making, class_="made"),
        ],
    )
