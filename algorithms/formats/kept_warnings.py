"""A map keeps the warnings of the runs that made it, for whoever reports on it later."""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import suppress

from ..core.errors import PlumeFluxError
from ..core.provenance import Provenance
from ..core.text import tr
from .dataset import open_dataset, tags_of

_TAG = "PLUMEFLUX_WARNINGS"


def warnings_in(tags: Mapping[str, str]) -> list[str]:
    """``tags`` are in lower case. What another program has garbled is shown as it is."""
    text = tags.get(_TAG.lower(), "[]")
    with suppress(ValueError, RecursionError):
        if isinstance(found := json.loads(text), list):
            return [str(each) for each in found]
    return [text]


def inherited_warnings(provenance: Provenance) -> list[str]:
    found: list[str] = []
    # Only these can be our own, and a product is slow to open.
    for path in (x for x in provenance.scenes if x.lower().endswith((".tif", ".tiff", ".vrt"))):
        with suppress(PlumeFluxError):
            found += warnings_in(tags_of(open_dataset(path), 1))
    return list(dict.fromkeys(found))


def warning_tags(provenance: Provenance) -> dict[str, str]:
    every = list(dict.fromkeys([*inherited_warnings(provenance), *provenance.warnings]))
    return {_TAG: json.dumps(every, ensure_ascii=False)} if every else {}


def as_inherited(warning: str) -> str:
    return tr("When the map was made: {warning}", warning=warning)
