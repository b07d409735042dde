"""HTML in which text stays text: whatever is not ``Markup`` is escaped."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ..core.feedback import Feedback
from ..core.provenance import Provenance
from ..core.text import tr

_STYLE = """
body{font:15px/1.45 system-ui,sans-serif;color:#1d1d24;background:#fff;max-width:920px;
margin:2em auto;padding:0 1em}
h1{font-size:1.6em;margin-bottom:.2em}h2{font-size:1.15em;margin:1.6em 0 .4em}
table{border-collapse:collapse;margin:.6em 0}th,td{padding:.2em 1.2em .2em 0;text-align:left;
border-bottom:1px solid #ddd;vertical-align:top}td+td{overflow-wrap:anywhere}
.headline{font-size:1.35em;margin:.2em 0}.caption{color:#555;font-size:.9em;margin:.3em 0}
.warnings{background:#fff4dc;border-left:4px solid #d98e04;padding:.6em 1em .6em 2em}
.maps{display:flex;flex-wrap:wrap;gap:10px}svg{max-width:100%;font:12px system-ui,sans-serif}
pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#f3f3f6;padding:.6em;font-size:.8em}
svg,table,pre{break-inside:avoid}h2{break-after:avoid}
@media print{body{margin:0;zoom:.78;print-color-adjust:exact}}
"""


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


def report_page(
    title: str,
    headline: str,
    parts: Iterable[Markup],
    provenance: Provenance,
    feedback: Feedback,
    methods: Iterable[str] = (),
) -> str:
    """With the warnings above the parts, and below them how the result was made."""
    about = provenance.as_dict()
    settings = [
        (name, ", ".join(map(str, value)) if isinstance(value, list) else value)
        for name, value in about["parameters"].items()
    ]
    return page(
        title,
        [
            element("p", element("strong", headline), class_="headline"),
            *([bullets(feedback.warnings, "warnings")] if feedback.warnings else []),
            *parts,
            element("h2", tr("How it was made")),
            bullets([*methods, *feedback.notes]),
            table((tr("Parameter"), tr("Value")), settings),
            *_about_command(provenance),
            element("pre", provenance.command()),
            caption(f"{about['software']}, {about['algorithm']}"),
        ],
    )
