"""Figures by matplotlib, which is imported late and may be absent.

There is no pyplot and no backend of Qt's, so that any thread may draw.
"""

from __future__ import annotations

import io
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol

from ..core.errors import PlumeFluxError, missing_package
from ..core.text import tr
from .figure import INK
from .page import Markup, caption, element

KINDS = ("png", "svg", "pdf")
FONT_POINTS = 8.5
# matplotlib's settings belong to the whole process.
_LOCK = threading.RLock()
_UNDATED = {
    "svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
    "pdf": {"CreationDate": None},
}
_STYLE = {
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 7),
    "axes.titlesize": "medium",
    "axes.titley": 1.0,
    "grid.color": "#888888",
    "grid.alpha": 0.22,
    "grid.linewidth": 0.5,
    "lines.solid_capstyle": "butt",  # or a scale bar and an interval would be too long
    "legend.frameon": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "plumeflux",
    "pdf.fonttype": 42,
}


class Drawable(Protocol):
    @property
    def inches(self) -> tuple[float, float]: ...

    def draw(self, figure: Any) -> None: ...


def can_draw() -> bool:
    try:
        import matplotlib.backends.backend_agg
        import matplotlib.figure  # noqa: F401
    except Exception:  # A broken package raises any kind of error.
        return False
    return True


@contextmanager
def drawn(
    picture: Drawable,
    inches: tuple[float, float] | None = None,
    dpi: float = 100,
    ink: str = INK,
    paper: str = "#ffffff",
) -> Iterator[Any]:
    """Gives matplotlib's figure. Neither the user's settings nor another plugin's reach it."""
    if not can_draw():
        raise missing_package("matplotlib")
    import matplotlib
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    inked = "text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"
    style = {
        **{key: value for key, value in matplotlib.rcParamsDefault.items() if "." in key},
        **_STYLE,
        **dict.fromkeys(inked, ink),
        **dict.fromkeys(("figure.facecolor", "axes.facecolor"), paper),
        "font.size": FONT_POINTS,
    }
    with _LOCK, matplotlib.rc_context(style):
        figure = Figure(figsize=inches or picture.inches, dpi=dpi)
        FigureCanvasAgg(figure)
        picture.draw(figure)
        yield figure


def render(picture: Drawable, kind: str, dpi: float = 300) -> bytes:
    file = io.BytesIO()
    with drawn(picture) as figure:
        figure.savefig(file, format=kind, dpi=dpi, metadata=_UNDATED.get(kind))
    return file.getvalue()


def export(picture: Drawable, path: Path) -> None:
    from ..formats.staging import Staging, writing

    kind = path.suffix[1:].lower()
    if kind not in KINDS:
        raise PlumeFluxError(
            tr("A figure cannot be saved as {file}. End it in .png, .svg or .pdf.", file=path.name)
        )
    data = render(picture, kind)
    with Staging() as staging, writing(str(path)):
        staging.file(path).write_bytes(data)
        staging.commit()


def inline(picture: Drawable, dpi: float = 150) -> Markup:
    """For a page. Its text stays text, which can be searched and read aloud."""
    if not can_draw():
        return caption(tr("This figure needs the Python package matplotlib."))
    svg = render(picture, "svg", dpi).decode()
    svg = svg[svg.index("<svg") :].replace("<svg", '<svg role="img"', 1)
    return Markup(re.sub(r'<g id="[\w.]+_\d+"', "<g", svg))


def captioned(picture: Drawable, *sentences: str) -> Markup:
    """A numbered figure."""
    if not can_draw():
        return inline(picture)
    words = element("figcaption", " ".join(filter(None, sentences)), data_word=tr("Figure"))
    return element("figure", inline(picture), words)


def plain(text: str, most: int = 200) -> str:
    """matplotlib takes what lies between dollar signs for a formula."""
    text = "".join(each if each.isprintable() else " " for each in text)
    if len(text) > most:
        text = text[: most // 2] + "…" + text[len(text) - (most - 1) // 2 :]
    return text.replace("$", r"\$")


def add_axes(figure: Any, left: float, bottom: float, right: float, top: float) -> Any:
    """With margins in inches. matplotlib's own layout would draw everything twice."""
    width, height = figure.get_size_inches()
    inside = max(1 - (left + right) / width, 0.05), max(1 - (bottom + top) / height, 0.05)
    return figure.add_axes([left / width, bottom / height, *inside])
