"""A picture's curves or bars on matplotlib's axes."""

from __future__ import annotations

from datetime import datetime
from typing import Any

import numpy as np

from .drawing import add_axes, plain
from .figure import ACCENT, COLOURS, Picture, Series

LETTER = 0.068  # inches
_MOST_POINTS, _MOST_NAMED = 3000, 24
_LINES = {"line": ("-", 1.1), "thick": ("-", 2.4), "dashed": ("--", 1.1)}
_POINTS = {"dot": ("o", 5), "dots": ("o", 2.8), "diamond": ("D", 5), "limit": ("v", 6)}


def x_numbers(series: Series) -> np.ndarray:
    from matplotlib.dates import date2num

    return np.asarray(date2num(list(series.x)) if _dated(series) else series.x, float)


def _dated(series: Series) -> bool:
    return len(series.x) > 0 and isinstance(series.x[0], datetime)


def draw_curves(picture: Picture, figure: Any) -> None:
    names = [plain(each.label, 40) for each in picture.curves if each.label and len(each.x)]
    names = names[:_MOST_NAMED]
    room = figure.get_figwidth() - 0.9
    columns = max(1, int(room / (LETTER * max(map(len, names), default=0) + 0.5)))
    top = 0.12 + 0.18 * -(-len(names) // columns) + 0.36 * bool(picture.upper)
    axes = add_axes(figure, 0.75, 0.46, 0.25, top)
    if picture.logarithmic:
        axes.set(xscale="log", yscale="log")
    else:
        axes.locator_params(nbins=6)
    if picture.level:
        axes.axhspan(*picture.level[1:], color=ACCENT, alpha=0.1, linewidth=0)
        axes.axhline(picture.level[0], color=ACCENT, linewidth=1.6)
    handles = []
    for index, each in enumerate(picture.curves):
        if len(each.x):
            handles += [_draw(axes, each, index)] * bool(each.label)
    for mark in picture.marks:
        axes.axvline(mark, color="#777777", linestyle=":", linewidth=1)
    if picture.from_zero:
        axes.axhline(0, color="#888888", linewidth=0.6)
    if any(map(_dated, picture.curves)):
        _date_scale(axes)
    if picture.upper:
        _upper_scale(axes, picture.upper)
    axes.set(xlabel=plain(picture.x_label), ylabel=plain(picture.y_label))
    axes.grid(axis="y")
    if names:
        _legend(figure, handles[: len(names)], names, columns)


def _legend(figure: Any, handles: list[Any], names: list[str], columns: int) -> None:
    corner = 0.75 / figure.get_figwidth(), 1
    look = {"borderaxespad": 0.1, "columnspacing": 1.2, "handlelength": 1.5, "ncol": columns}
    legend = figure.legend(
        handles, ["."] * len(names), loc="upper left", bbox_to_anchor=corner, **look
    )
    # Given at once, a name that starts with an underscore would be dropped.
    for text, name in zip(legend.get_texts(), names):
        text.set_text(name)


def _draw(axes: Any, series: Series, index: int) -> Any:
    own = index if series.colour is None else series.colour
    colour = own if isinstance(own, str) else COLOURS[own % len(COLOURS)]
    x, y = x_numbers(series), np.asarray(series.y, float)
    if series.style == "columns":
        half = np.ptp(x) / (x.size - 1) / 2 if x.size > 1 else 0.5
        edges = np.column_stack([x - half, x + half]).ravel()
        return axes.fill_between(edges, y.repeat(2), color=colour, linewidth=0)
    limits = None if series.limits is None else np.asarray(series.limits, float)
    if limits is None and series.sigma is not None:
        limits = y + np.outer([-1, 1], np.asarray(series.sigma, float))
    if series.style in _POINTS:
        if limits is not None:
            axes.vlines(x, *limits, color=colour, linewidth=1.1)
        marker, size = _POINTS[series.style]
        face = axes.get_facecolor() if series.style in ("diamond", "limit") else colour
        return axes.plot(x, y, marker, color=colour, markersize=size, markerfacecolor=face)[0]
    if limits is not None:
        step = y.size // _MOST_POINTS + 1
        axes.fill_between(x[::step], *limits[:, ::step], color=colour, alpha=0.15, linewidth=0)
    dashes, width = _LINES[series.style]
    return axes.plot(x, y, dashes, color=colour, linewidth=width)[0]


def _date_scale(axes: Any) -> None:
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

    low, high = axes.dataLim.intervalx
    if low == high:
        axes.set_xlim(low - 2, high + 2)
    locator = AutoDateLocator(minticks=3, maxticks=8)
    # In digits, since the names of months would not follow the user's language.
    formats = ["%Y", "%Y-%m", "%Y-%m-%d", "%H:%M", "%H:%M", "%H:%M:%S"]
    zero = [*formats[:3], "%Y-%m-%d", *formats[4:]]
    offsets = ["", "", "", *["%Y-%m-%d"] * 3]
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator, None, formats, offsets, zero))


def _upper_scale(axes: Any, scale: Series) -> None:
    from matplotlib.ticker import MaxNLocator

    x, y = np.asarray(scale.x, float), np.asarray(scale.y, float)
    if not np.isfinite(y).all() or (np.diff(y) <= 0).any():
        return
    axes.update_datalim([(x[0], 0), (x[-1], 0)], updatey=False)
    axes.autoscale_view()
    ticks = [tick for tick in MaxNLocator(6).tick_values(y[0], y[-1]) if y[0] <= tick <= y[-1]]
    upper = axes.secondary_xaxis("top")
    upper.set_xticks(np.interp(ticks, y, x))
    upper.set_xticklabels([f"{tick:g}" for tick in ticks])
    upper.set_xlabel(plain(scale.label))


def draw_bars(picture: Picture, figure: Any) -> None:
    bars = picture.bars
    labels = [plain(bar.label, max(6, int(0.42 * figure.get_figwidth() / LETTER))) for bar in bars]
    axes = add_axes(figure, 0.25 + LETTER * max(map(len, labels)), 0.46, 0.5, 0.08)
    for row, bar in enumerate(bars):
        if bar.limits:
            axes.plot(bar.limits, [row, row], color=bar.colour, linewidth=1.5)
            axes.plot(bar.value, row, "o", color=bar.colour, markersize=5)
        else:
            axes.barh(row, bar.value, 0.62, color=bar.colour)
        end = bar.limits[1] if bar.limits else max(bar.value, 0), row
        beside = {"textcoords": "offset points", "va": "center_baseline"}
        axes.annotate(picture.written(bar), end, (4, 0), **beside)
    axes.axvline(0, color="#888888", linewidth=0.7)
    axes.set(yticks=range(len(bars)), ylim=(len(bars) - 0.4, -0.6), xlabel=plain(picture.x_label))
    axes.set_yticklabels(labels)
    axes.tick_params(axis="y", length=0)
    axes.spines["left"].set_visible(False)
    axes.locator_params(axis="x", nbins=6)
    axes.grid(axis="x")
