"""QGIS 3.22's batch dialog lists a report without the time that its own viewer demands.

The dialog then fails before it has finished, and QGIS cannot quit.
"""

from __future__ import annotations

import sys
import time
from typing import Any

_MODULE = "processing.core.ProcessingResults"


def mend_result_list() -> None:
    """Makes the time optional, where the Processing plugin is loaded."""
    results = getattr(sys.modules.get(_MODULE), "resultsList", None)
    if results is None or "addResult" in vars(results):
        return

    def add_result(icon: Any, name: str, timestamp: Any = None, result: Any = None) -> None:
        type(results).addResult(results, icon, name, timestamp or time.localtime(), result)

    results.addResult = add_result


def restore_result_list() -> None:
    results = getattr(sys.modules.get(_MODULE), "resultsList", None)
    if results is not None and results.addResult.__module__ == __name__:
        del results.addResult
