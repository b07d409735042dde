"""The manual that ships with the plugin, as pages that a browser shows without a network."""

from __future__ import annotations

import html
import re
import textwrap
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QTextDocument

from .topics import page_of

_DOCS = Path(__file__).resolve().parents[2] / "docs"
_STYLE = (
    "body{font:15px/1.5 system-ui,sans-serif;max-width:860px;margin:2em auto;padding:0 1em}"
    "table{border-collapse:collapse;border:0}td{border:1px solid #ccc;padding:0 .6em}"
    "td p{margin:.3em 0}pre{margin:0;padding:.1em .6em;background:#f3f3f6;white-space:pre-wrap}"
    "img{max-width:100%}"
)

# Qt makes a paragraph of each line of code, which cannot be pasted into a shell.
_CODE = re.compile(
    r"(?m)^```\w*\n(?P<fenced>(?s:.*?))^```\n"
    r"|(?<=\n\n)(?P<plain>(?P<indent> {3})? {4}\S.*\n(?: {4,}.*\n)*)"
)


def help_url(name: str) -> str:
    """For an algorithm's id. Without a desktop, it is the page's Markdown."""
    page = page_of(name)
    anchor = f"#{name}" * (page == "reference/algorithms")
    if QgsApplication.platform() == "desktop" and hasattr(QTextDocument, "setMarkdown"):
        try:
            folder = render_manual(Path(QgsApplication.qgisSettingsDirPath(), "plumeflux-manual"))
            return (folder / f"{page}.html").as_uri() + anchor
        except OSError:
            pass
    return (_DOCS / f"{page}.md").as_uri() + anchor


def render_manual(folder: Path) -> Path:
    """Writes the pages, unless those of this very installation are there."""
    sources, stamp = sorted(_DOCS.rglob("*.md")), folder / "source.txt"
    state = ascii([(str(each), each.stat().st_mtime_ns) for each in sources])
    if not stamp.is_file() or stamp.read_text() != state:
        for source in sources:
            target = folder / source.relative_to(_DOCS).with_suffix(".html")
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_text(_as_html(source), encoding="utf-8")
        stamp.write_text(state)
    return folder.absolute()


def _as_html(source: Path) -> str:
    def link(found: re.Match[str]) -> str:
        path = (source.parent / found[2]).resolve()
        if path.suffix == ".md" and _DOCS in path.parents:
            return f'{found[1]}="{found[2].removesuffix(".md")}.html'
        return f'{found[1]}="{path.as_uri()}'

    def heading(found: re.Match[str]) -> str:
        words = html.unescape(re.sub("<[^>]*>", "", found[2]))
        anchor = re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-")
        return f'<h{found[1]} id="{anchor}">{html.escape(words)}</h{found[1]}>'

    def set_aside(found: re.Match[str]) -> str:
        code.append(html.escape(textwrap.dedent(found["fenced"] or found["plain"]).rstrip()))
        return f"{found['indent'] or ''}CODE{len(code) - 1}BLOCK\n"

    code: list[str] = []
    document = QTextDocument()
    document.setMarkdown(_CODE.sub(set_aside, source.read_text(encoding="utf-8")))
    body = re.sub(r"(?s).*?<body[^>]*>", "", document.toHtml(), count=1)
    body = re.sub(r"<(p|pre|td|table|li)\b[^>]*>", r"<\1>", body)  # Qt's own look
    body = re.sub(r"<h(\d)[^>]*>(.*?)</h\1>", heading, body)
    body = re.sub(r'\b(href|src)="([^"#:]+)(?=["#])', link, body)
    body = re.sub(
        r"(?:<p>)?CODE(\d+)BLOCK(?:</p>)?", lambda n: f"<pre>{code[int(n[1])]}</pre>", body
    )
    head = f'<meta charset="utf-8"><title>PlumeFlux</title><style>{_STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>{body}"
