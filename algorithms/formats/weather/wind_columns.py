"""Which columns of a table hold the wind, and their values."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core.cycles import within_180
from ...core.errors import PlumeFluxError
from ...core.quantities import DIRECTIONS, SPEEDS
from ...core.text import tr
from ..tables.cells import TextTable
from ..tables.heading import Heading, called, plain

# For each part, names that can only mean the wind, and then those that may mean a vehicle too.
_NAMES = {
    "east": (r"u|u_?winds?|wind_?u|eastward_wind|u_?component(_of_wind)?|ugrd", r"east|ux"),
    "north": (r"v|v_?winds?|wind_?v|northward_wind|v_?component(_of_wind)?|vgrd", r"north|uy"),
    "speed": (
        r"wi?nd_?(speed|spd|vel(ocity)?)|w_?s|wns|wspd|wspeed|ff|sknt|sped|windgeschwindigkeit",
        r"wind|lidar",
        r"speed|spd",
    ),
    "from": (
        r"wi?nd_?(dir(ection)?|from(_direction)?)|w_?d|wnd|wdir|drct|windrichtung",
        r"dir(ection)?|from(_direction)?|dd",
    ),
}
_MEAN = r"avg|ave|average|mean|smp|set_1|(?:s|u|d1|du)_wvt|wvt|\d+_?min|at|true|horizontal"
_HEIGHT = r"(?<![\d])(\d+)(?:_(\d)(?=_?m))?_?(m|ft)?(?:_agl)?(?![a-z\d])"
#: What a header of winds is recognised by.
EXPECTED = [
    rf"((\d+(_?(m|ft))?|{_MEAN})_){{0,3}}({'|'.join(forms)})"
    rf"(_?\d+(?!\d)(_?(m|ft))?|_({_MEAN})){{0,4}}"
    for forms in _NAMES.values()
]
_VEHICLE = "heading course hdg cog"
_PRESSURE_LEVELS = (250, 500, 700, 850, 925)
_FILLS = (99, 99.9, 99.99, 999, 999.9, 6999, 7999, 9999, 32767, 65535)
_FASTEST = 98.0  # m/s
_VARIABLE = re.compile(r"(?i)vrb|var(iable)?|calm")
_METAR = re.compile(r"\b(\d{3}|VRB)(\d{2,3})(?:G\d+)?(KT|MPS|KMH)\b")


def as_exported(table: TextTable) -> TextTable:
    """With the units that some services imply, and the wind out of a column of METAR reports."""
    implied = {"sknt": "kt", "sped": "mph"}
    for gust, unit in (("wpgt", "km/h"), ("wgst", "kt")):  # Meteostat; Aviation Weather Center
        if table.find(gust) is not None:
            implied["wspd"] = unit
    header = [
        replace(head, stated=(implied[head.name],))
        if head.name in implied and not head.stated
        else head
        for head in table.header
    ]
    table, reports = replace(table, header=header), table.find("metar raw_?(text|ob) report")
    if reports is None or any(_meaning(head)[0] == "speed" for head in header):
        return table
    # A trend or a remark may hold another wind.
    found = [_METAR.search(re.split(" (?:RMK|TEMPO|BECMG)", t)[0]) for t in table.texts(reports)]
    table = table.with_column(
        Heading.of("wind_speed"), (f"{m[2]} {m[3]}" if m else "" for m in found)
    )
    return table.with_column(Heading.of("wind_direction"), (m[1] if m else "" for m in found))


def wind_columns(table: TextTable, field: str) -> dict[float | None, dict[str, int]]:
    """The column of each part, by the height in their names."""
    meanings = {index: _meaning(head) for index, head in enumerate(table.header)}
    if field:
        own = [i for i, head in enumerate(table.header) if plain(head.label) == plain(field)]
        chosen = own[0] if len(own) == 1 else table.find(called(field))
        meanings = {i: meaning for i, meaning in meanings.items() if meaning[0] == "from"}
        if chosen is not None:
            meanings[chosen] = "speed", 0, _meaning(table.header[chosen])[2]
    meanings = {i: meaning for i, meaning in meanings.items() if meaning[0]}
    numbered = any(
        height == 1 and not _has_height(table.header[i]) for i, (_, _, height) in meanings.items()
    )
    sure = any(part == "speed" and rank < 2 for part, rank, _ in meanings.values())
    sure |= {("east", 0), ("north", 0)} <= {(part, rank) for part, rank, _ in meanings.values()}
    ranked: dict[tuple[float | None, str], list[tuple[float, int]]] = {}
    for index, (part, rank, height) in meanings.items():
        if numbered and not field and not _has_height(table.header[index]):
            height = None  # WS1 and WS2 count the sensors.
        vague = part != "from" and rank >= len(_NAMES[part]) - 1
        if vague and part == "speed" and not sure and table.find(_VEHICLE) is not None:
            raise PlumeFluxError(
                tr(
                    "In {file} the column '{column}' may be a vehicle's own speed. If it is the "
                    "wind's, give it as Wind field.",
                    file=table.name,
                    column=table.header[index].label,
                )
            )
        # Beside a sure name, a vague one counts only as a speed at a stated height.
        if not (vague and sure) or (part == "speed" and height):
            ranked.setdefault((height, part), []).append((rank, index))
    found: dict[float | None, dict[str, int]] = {}
    for (height, part), candidates in ranked.items():
        found.setdefault(height, {})[part] = _best(table, part, candidates)
    # One vane may serve the cups at every height.
    vane = {k: v for k, v in found.get(None, {}).items() if k == "from"}
    return {
        h: vane | own for h, own in found.items() if "speed" in own or {"east", "north"} <= set(own)
    }


def wind_values(table: TextTable, columns: dict[str, int]) -> tuple[np.ndarray, list[int]]:
    """(rows, 2) east and north or (rows, 1) speed, with NaN in gaps; and the columns used."""
    if {"east", "north"} <= set(columns):
        used = [columns["east"], columns["north"]]
        values = np.stack([_speeds(table, column) for column in used], axis=1)
        values[np.hypot(*values.T) > _FASTEST] = np.nan
        if np.isfinite(values).any() or "speed" not in columns:
            return values, used
    speed = _speeds(table, columns["speed"])
    speed[speed < 0] = np.nan
    angle = np.radians(_directions(table, columns["from"])) if "from" in columns else np.nan
    if not np.isfinite(angle).any():
        return speed[:, None], [columns["speed"]]
    angle = np.where(speed == 0, 0, angle)  # A calm has no direction.
    values = -speed[:, None] * np.stack([np.sin(angle), np.cos(angle)], axis=1)
    return values, [columns["speed"], columns["from"]]


def _has_height(heading: Heading) -> bool:
    return bool(re.search(r"\d_?(m|ft)(?![a-z])", heading.name))


def _meaning(heading: Heading) -> tuple[str, float, float | None]:
    """The part, how good the name is (0 is best), and the height."""
    name, means = re.subn(rf"(?:^|_)(?:{_MEAN})(?=_|$)", "", heading.name)
    number, height = re.search(_HEIGHT, name), None
    if number:
        height = float(f"{number[1]}.{number[2] or 0}") * (0.3048 if number[3] == "ft" else 1)
        if not number[3] and height in _PRESSURE_LEVELS:
            return "", 0, None
    name = plain(re.sub(_HEIGHT, "_", name))
    for part, forms in _NAMES.items():
        for rank, form in enumerate(forms):
            if re.fullmatch(form, name):
                return part, rank + 0.5 * bool(means), height
    return "", 0, height


def _best(table: TextTable, part: str, candidates: list[tuple[float, int]]) -> int:
    """Equally good names must hold the same wind, as one speed in two units does."""
    tied = [index for rank, index in candidates if rank == min(candidates)[0]]
    if len(tied) == 1:
        return tied[0]
    values = {i: (_directions if part == "from" else _speeds)(table, i) for i in tied}
    first, *others = [i for i in tied if np.isfinite(values[i]).any()] or tied[:1]
    for other in others:
        apart = np.abs(within_180(values[first] - values[other]))
        apart = apart[np.isfinite(apart)]
        if apart.size and np.quantile(apart, 0.9) > (12 if part == "from" else 0.3):
            remedy = tr("Give the right one as Wind field.") if part == "speed" else ""
            raise table.two_columns(first, other, remedy)
    return first


def _worded(table: TextTable, column: int, instead: str) -> TextTable:
    """With "Calm" and "VRB" replaced."""
    words = {text for text in set(table.texts(column)) if _VARIABLE.fullmatch(text)}
    if not words:
        return table
    rows = [
        (line, [*row[:column], instead, *row[column + 1 :]] if row[column] in words else row)
        for line, row in table.rows
    ]
    return replace(table, rows=rows)


def _speeds(table: TextTable, column: int) -> np.ndarray:
    speeds = _worded(table, column, "0").measures(column, SPEEDS)
    factors = table.factors(column, SPEEDS)
    # In cm/s or tenths, 99 is an ordinary wind.
    filled = np.isin(np.abs(speeds / factors).round(2), _FILLS) & (np.abs(speeds) > 20)
    return np.where(filled | (np.abs(speeds) > _FASTEST), np.nan, speeds)


def _directions(table: TextTable, column: int) -> np.ndarray:
    angles = _worded(table, column, "").measures(column, DIRECTIONS)
    if set(angles[angles < 0]) <= {-1, -9, -99, -99.9}:  # Others would show a range of -180 to 180.
        angles[angles < 0] = np.nan
    return np.where(np.abs(angles) <= 360.5, angles, np.nan)
