"""Tables of plumes: a campaign's results, or a list that someone has published."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ...algorithms.core.text import tr
from ...algorithms.formats.plume_lists import EXPECTED
from ..framework.inputs import is_path
from ..framework.run import Run
from ..framework.table_input import RequiredTable, TableInput

if TYPE_CHECKING:
    from ...algorithms.formats.tables.cells import TextTable
    from ...algorithms.workflows.rates.published import Published


class _List(TableInput):
    """Also takes the files that QGIS does not open as one table."""

    def _table(self, run: Run) -> TextTable:
        raw = run.raw(self.name)
        if is_path(raw) and Path(raw).is_file():
            from ...algorithms.formats.plume_lists.opening import open_packed

            if table := open_packed(Path(raw), self.expected):
                run.record[self.name] = raw
                run.uses_file(raw)
                return table
        return super()._table(run)


class ListInput(_List, RequiredTable):
    """A list that must be given."""


PUBLISHED = _List(
    "PUBLISHED",
    tr("Published plumes"),
    tr("A list as Import published plumes takes or gives it. The report shows its rates too."),
    advanced=True,
    expected=EXPECTED,
    optional=True,
)


def published(run: Run) -> Published | None:
    if (table := run[PUBLISHED]) is None:
        return None
    from ...algorithms.workflows.rates.published import read_beside

    return read_beside(table)
