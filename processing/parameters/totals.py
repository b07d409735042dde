"""How the overpasses of a site become its total."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ...algorithms.core.warming import POTENTIALS, warming_of
from ..framework.inputs import OptionalNumber, Text
from ..framework.run import Run
from ..framework.table_input import TableInput

if TYPE_CHECKING:
    from ...algorithms.workflows.sites.total.totals import Settings

GWP = Text(
    "GWP",
    tr("Global warming potential"),
    tr(
        "A number, or one of: {words}.",
        words=", ".join(f"{word} ({each.value:g})" for word, each in POTENTIALS.items()),
    ),
    default="ar6",
)
INVENTORY = OptionalNumber(
    "INVENTORY",
    tr("Inventory's rate (kg/h)"),
    tr("The figure to compare the site with. Tonnes a year divided by 8.76 are kg/h."),
    low=0,
)
INVENTORY_SIGMA = OptionalNumber(
    "INVENTORY_SIGMA",
    tr("Inventory's error (kg/h)"),
    tr("One standard deviation. By default the inventory is taken as exact."),
    advanced=True,
    low=0,
)
INVENTORIES = TableInput(
    "INVENTORIES",
    tr("Inventory of many sites"),
    tr("A table with site, rate and perhaps rate_sigma. A title may state a unit, such as t/yr."),
    advanced=True,
    expected=("site name", "rate inventory"),
    optional=True,
)
SHARED_ERROR = OptionalNumber(
    "SHARED_ERROR",
    tr("Shared error (%)"),
    tr("The bias that all overpasses may have in common. By default the rows' errors give it."),
    advanced=True,
    low=0,
    high=100,
)
TOTALS = (GWP, INVENTORY, INVENTORY_SIGMA, INVENTORIES, SHARED_ERROR)


def settings(run: Run) -> Settings:
    from ...algorithms.formats.plume_lists.overpass_rows import read_inventories
    from ...algorithms.workflows.sites.total.totals import Settings

    rate, sigma, many = run[INVENTORY], run[INVENTORY_SIGMA], run[INVENTORIES]
    if rate is None and sigma is not None:
        raise PlumeFluxError(tr("The inventory has an error but no rate. Give its rate too."))
    percent = run[SHARED_ERROR]
    return Settings(
        warming_of(run[GWP]),
        shared_error=None if percent is None else percent / 100,
        inventory=None if rate is None else (rate, sigma or 0.0),
        inventories=read_inventories(many) if many else {},
    )
