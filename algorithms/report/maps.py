"""Column maps as a figure, with coordinates, a scale and one colour bar."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..core.column import ColumnMap
from ..core.cycles import within_180
from ..core.plume import Plume
from ..core.rounding import round_number, rounded
from ..core.text import tr
from ..core.wind import Velocity
from .axes import LETTER
from .colours import RAMP, colours
from .drawing import captioned, plain
from .figure import INK
from .ground_image import ground_image
from .map_view import MapView
from .page import Markup, caption

_OUTLINE, _ARROW, _NO_DATA = "#0072b2", "#00372a", (221, 224, 229)
_DARKEST, _LIGHTEST = 55, 225  # of the ground, which must not pass for the ends of the ramp
_LEFT, _BOTTOM, _TOP, _BAR, _GAP = 0.75, 0.3, 0.24, 0.95, 0.12  # inches
_WIDTH, _MOST_HEIGHT = 7.0, 3.9
_WIDEST_DEG = 45
_BACKING = {"boxstyle": "square,pad=0.2", "facecolor": "#ffffffd0", "linewidth": 0}


@dataclass(frozen=True, eq=False)
class Panel:
    """Lines are (n, 2) columns and rows."""

    scene: ColumnMap
    plume: Plume | None
    title: str = ""
    sections: Sequence[np.ndarray] = ()
    arrows: np.ndarray | None = None  # (n, 2, 2): each tail and head


@dataclass(frozen=True, eq=False)
class MapPicture:
    panels: Sequence[Panel]  # on one grid
    label: str  # of the colour bar
    wind: Velocity | None = None
    apart: bool = False  # Each panel shows its own place.

    @cached_property
    def _plume_values(self) -> np.ndarray:
        own = [p.scene.values[p.plume.rows, p.plume.cols] for p in self.panels if p.plume]
        return np.nan_to_num(np.concatenate(own))

    @cached_property
    def top(self) -> float:
        """The value at which the colours saturate."""
        return abs(float(f"{np.percentile(self._plume_values, 98):.2g}")) or 1.0

    @cached_property
    def views(self) -> list[MapView]:
        grid = self.panels[0].scene.grid
        if self.apart:
            return [MapView(grid, _shown([panel])) for panel in self.panels]
        tallest = {1: 1.15, 2: 1.5}.get(len(self.panels), 2.1)
        return [MapView(grid, _shown(self.panels), tallest)] * len(self.panels)

    @cached_property
    def _layout(self) -> tuple[int, int, np.ndarray, np.ndarray]:
        """Columns, rows, a panel's size and the step from one to the next, in inches."""
        shape = max(view.metres[1] / view.metres[0] for view in self.views)
        count = len(self.panels)
        columns = min(count, 2 if shape < 0.8 or self.apart else 4 if count == 4 else 3)
        gap = np.array([_LEFT, _BOTTOM + _TOP] if self.apart else [_GAP, _TOP + 0.04])
        width = min((_WIDTH - _LEFT - _BAR + gap[0]) / columns - gap[0], _MOST_HEIGHT / shape)
        size = np.array([width, width * shape])
        return columns, -(-count // columns), size, size + gap

    @property
    def _pixels_across(self) -> int:
        return round(150 * self._layout[2][0])

    @cached_property
    def _grounds(self) -> list[np.ndarray | None]:
        return [
            ground_image(panel.scene, partial(view.resampled, width=self._pixels_across))
            for panel, view in zip(self.panels, self.views)
        ]

    @property
    def inches(self) -> tuple[float, float]:
        columns, rows, size, step = self._layout
        width, height = size + step * [columns - 1, rows - 1]
        return _LEFT + width + _BAR, _BOTTOM + height + _TOP

    def figure(self, *sentences: str) -> Markup:
        """For a page, with a caption that ends on the colours."""
        if any(view.extent[1] - view.extent[0] > _WIDEST_DEG for view in self.views):
            return caption(tr("So near a pole, no map in longitude and latitude is true to scale."))
        return captioned(self, *sentences, self._describe())

    def _describe(self) -> str:
        scene, peak = self.panels[0].scene, float(self._plume_values.max())
        top, most = (f"{rounded(x)} {scene.units or ''}".strip() for x in (self.top, peak))
        saturated = tr(
            "The colours saturate at {top}; the plume's peak is {peak}.", top=top, peak=most
        )
        bands = [len(each) for each in self._grounds if each is not None]
        rest = [tr("Grey has no data.")]
        if bands:
            rest = [
                tr("Beneath lies the product's own image of the ground, in true colour.")
                if min(bands) > 1
                else tr("Beneath lies the product's own image of the ground."),
                tr("Outside the outline, only the methane that stands out is drawn."),
            ]
        return " ".join([tr("North is up."), *[saturated] * (peak > self.top), *rest])

    def draw(self, figure: Any) -> None:
        columns, rows, size, step = self._layout
        whole = np.tile(self.inches, 2)
        for index, (panel, view) in enumerate(zip(self.panels, self.views)):
            row, column = divmod(index, columns)
            corner = [_LEFT, _BOTTOM] + step * [column, rows - 1 - row]
            axes = figure.add_axes(np.r_[corner, size] / whole)
            image = _image(panel, view, self.top, self._pixels_across, self._grounds[index])
            axes.imshow(image, extent=view.extent, interpolation="none")
            _overlay(axes, panel, view, wide=columns == 1)
            lowest = index + columns >= len(self.panels)
            _coordinates(axes, view, size, self.apart or not column, self.apart or lowest)
            axes.set_title(plain(panel.title, int(size[0] / LETTER)), loc="left", pad=4)
            if self.apart or not index:
                _scale_bar(axes, view)
            if self.wind and self.wind.speed and not index:
                _wind_arrow(axes, self.wind, _emptiest_side(panel, view))
        height = min(whole[1] - _BOTTOM - _TOP, _MOST_HEIGHT)
        self._colour_bar(figure, np.array([whole[0] - _BAR + _GAP, _BOTTOM, 0.13, height]) / whole)

    def _colour_bar(self, figure: Any, box: np.ndarray) -> None:
        from matplotlib.cm import ScalarMappable
        from matplotlib.colors import LinearSegmentedColormap, Normalize

        ramp = LinearSegmentedColormap.from_list("methane", RAMP / 255)
        beyond = "max" if self._plume_values.max() > self.top else "neither"
        scale = ScalarMappable(Normalize(0, self.top), ramp)
        bar = figure.colorbar(scale, cax=figure.add_axes(box), extend=beyond)
        bar.set_label(plain(self.label))


def _shown(panels: Sequence[Panel]) -> np.ndarray:
    plumes = [panel.plume for panel in panels if panel.plume]
    parts = [np.column_stack([plume.cols, plume.rows]) for plume in plumes]
    parts += [np.array([plume.origin]) for plume in plumes if np.isfinite(plume.origin).all()]
    return np.concatenate(parts).astype(float)


def _image(
    panel: Panel, view: MapView, top: float, width: int, ground: np.ndarray | None
) -> np.ndarray:
    scene = panel.scene
    own = panel.plume.mask(scene.grid.shape) if panel.plume else np.zeros(scene.grid.shape, bool)
    values, own = view.resampled([scene.values, own], width)
    image = np.moveaxis(colours(values / top), 0, -1)
    image[np.isnan(values)] = _NO_DATA
    if ground is not None:
        beside = values[np.isfinite(values) & (own == 0)]
        below, level = np.percentile(beside, [15.9, 50]) if beside.size else (0, 0)
        least = max(level + 3 * (level - below), top / 5)
        gas = ((own == 1) | (values > least)) & ~np.isnan(values)
        bare = ~gas & np.isfinite(ground).all(axis=0)
        image[bare] = _DARKEST + (_LIGHTEST - _DARKEST) * ground[:, bare].T
    return image


def _overlay(axes: Any, panel: Panel, view: MapView, wide: bool) -> None:
    if len(panel.sections):
        lines = view.joined(list(panel.sections)).T
        axes.plot(*lines, color="white", linewidth=1.5, alpha=0.6)
        axes.plot(*lines, color=INK, linewidth=0.6, dashes=(4, 2))
    if plume := panel.plume:
        axes.plot(*view.outline(plume).T, color=_OUTLINE, linewidth=1.1 if wide else 0.6)
        if np.isfinite(plume.origin).all():
            place = view.lonlat(np.array([plume.origin])).T
            axes.plot(*place, "o", color=INK, markerfacecolor="white", markersize=5, zorder=4)
    if panel.arrows is not None and len(panel.arrows):
        tails, heads = np.moveaxis(view.lonlat(panel.arrows), 1, 0)
        true = {"angles": "xy", "scale_units": "xy", "scale": 1, "units": "inches", "width": 0.011}
        look = {"color": _ARROW, "edgecolor": "white", "linewidth": 0.25, "zorder": 3}
        axes.quiver(*tails.T, *(heads - tails).T, **true, **look)


def _coordinates(axes: Any, view: MapView, size: np.ndarray, left: bool, bottom: bool) -> None:
    west, east, south, north = view.extent
    for axis, low, high, room, sides, named in (
        (axes.xaxis, west, east, size[0] / 0.8, (tr("{degrees}°W"), tr("{degrees}°E")), bottom),
        (axes.yaxis, south, north, size[1] / 0.5, (tr("{degrees}°S"), tr("{degrees}°N")), left),
    ):
        least = (high - low) / max(room, 2.5)
        steps = (round_number(least * factor) for factor in (1, 2, 2.6))
        step = min(each for each in steps if each >= least)
        ticks = step * np.arange(np.ceil(low / step), np.floor(high / step) + 1)
        places = max(0, -int(np.floor(np.log10(step) + 1e-9)))
        degrees = within_180(ticks).tolist()
        axis.set_ticks(ticks)
        names = [sides[each >= 0].format(degrees=f"{abs(each):.{places}f}") for each in degrees]
        axis.set_ticklabels(names if named else [], fontsize="small")
    axes.set(xlim=(west, east), ylim=(south, north), aspect=view.degree[1] / view.degree[0])
    for spine in axes.spines.values():
        spine.set_visible(True)


def _scale_bar(axes: Any, view: MapView) -> None:
    metres = round_number(view.metres[0] / 4)
    ends = np.array([0.96 - metres / view.metres[0], 0.96])
    for colour, width in (("white", 4), (INK, 2)):
        axes.plot(ends, [0.05, 0.05], color=colour, linewidth=width, transform=axes.transAxes)
    text = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
    places = (ends.mean(), 0.05), (0, 5), "axes fraction", "offset points"
    axes.annotate(text, *places, ha="center", fontsize="small", bbox=_BACKING)


def _emptiest_side(panel: Panel, view: MapView) -> int:
    """0 if the plume leaves more room in the upper left corner, and 1 if in the right."""
    if not panel.plume:
        return 0
    lon, lat = view.lonlat(_shown([panel])[:: panel.plume.rows.size // 500 + 1]).T
    gaps = [
        np.hypot((lon - x) * view.degree[0], (lat - view.extent[3]) * view.degree[1]).min()
        for x in view.extent[:2]
    ]
    return int(gaps[1] > 1.2 * gaps[0])


def _wind_arrow(axes: Any, wind: Velocity, side: int) -> None:
    from matplotlib.transforms import ScaledTranslation

    inches = axes.figure.dpi_scale_trans
    frame = inches + ScaledTranslation(side, 1, axes.transAxes)
    middle = np.array([0.32 - 0.64 * side, -0.22])
    half = 0.16 * np.array([wind.east, wind.north]) / wind.speed
    look = {"facecolor": INK, "edgecolor": "white", "linewidth": 0.6, "shrinkA": 0, "shrinkB": 0}
    look["arrowstyle"] = "simple,head_length=0.9,head_width=0.8,tail_width=0.25"
    axes.annotate("", middle + half, middle - half, frame, frame, look, annotation_clip=False)
    words = {"ha": "center", "va": "top", "fontsize": "small", "bbox": _BACKING}
    axes.text(middle[0], -0.42, f"{wind.speed:.1f} m/s", transform=frame, **words)
