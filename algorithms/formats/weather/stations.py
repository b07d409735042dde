"""A table may hold the winds of several stations, which must not be mixed."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.text import tr
from ..navigation import POSITION
from ..tables.cells import TextTable, is_blank
from .wind_columns import EXPECTED

_STATION = (
    r"(station|stn|site|location|mast|tower|sensor|device|buoy|icao)(_?(id|name|no|code))?|stid"
)
_MOST_SHARED = 0.2  # of the rows, that give another wind at the same time
_MOST_NAMED = 10


def rows_of_station(table: TextTable, station: str) -> np.ndarray:
    """Which rows bear this name. A file that names no station is taken whole."""
    if station:
        for labels in _labels(table, every=True):
            if (own := np.char.lower(labels) == station.strip().lower()).any():
                return own
        if named := list(_labels(table, every=False)):
            raise _choose(table, named[0])
    return np.ones(len(table.rows), bool)


def check_one_station(
    table: TextTable, rows: np.ndarray, seconds: np.ndarray, values: np.ndarray
) -> None:
    for labels in _labels(table, every=False):
        if len({label for label in labels[rows] if not is_blank(label)}) > 1:
            raise _choose(table, labels[rows])
    order = np.argsort(seconds, kind="stable")
    steps, changes = np.diff(seconds[order]), np.abs(np.diff(values[order], axis=0)).max(axis=1)
    if ((steps == 0) & (changes > 0.05)).sum() <= _MOST_SHARED * rows.size:
        return
    stamps = np.unique(seconds).size
    for labels in _labels(table, every=True):
        own = labels[rows].tolist()
        few = stamps > 2 and len(set(own)) <= 1.5 * rows.size / stamps
        if few and len(set(zip(seconds.tolist(), own))) == rows.size:
            raise _choose(table, labels[rows])
    # A fast sensor's times may be cut to the second or the minute.
    step = np.median(steps[steps > 0]) if stamps > 1 else 0
    in_order = (np.diff(seconds) >= 0).all() or (np.diff(seconds) <= 0).all()
    if not (in_order and 0 < step <= (60 if rows.size > 3.5 * stamps else 1)):
        raise PlumeFluxError(
            tr(
                "{file} gives different winds for the same time. If they are of several stations "
                "or heights, add a column 'station' or 'height'.",
                file=table.name,
            )
        )


def _labels(table: TextTable, every: bool) -> Iterator[np.ndarray]:
    """The stations' columns. With ``every``, then the position, and any other but the wind's."""
    named = [i for i, head in enumerate(table.header) if head.is_called(_STATION)]
    yield from (np.array(table.texts(column)) for column in named)
    if every:
        lon, lat = (table.find(POSITION[name]) for name in ("lon", "lat"))
        if lon is not None and lat is not None:
            yield np.array([f"{cells[lon]} {cells[lat]}" for _, cells in table.rows])
        for column, head in enumerate(table.header):
            if not any(map(head.is_called, EXPECTED)):
                yield np.array(table.texts(column))


def _choose(table: TextTable, labels: np.ndarray) -> PlumeFluxError:
    names = list(dict.fromkeys(labels.tolist()))
    return PlumeFluxError(
        tr(
            "{file} holds the winds of these stations: {names}. Choose one as Wind station "
            "(WIND_STATION).",
            file=table.name,
            names="; ".join(names[:_MOST_NAMED]) + "; ..." * (len(names) > _MOST_NAMED),
        )
    )
