"""What a worker is asked to do. A Dask scheduler imports this too, so the rest comes late."""

from __future__ import annotations

import platform
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from ....core.provenance import version
from ....core.text import tr, use_language

if TYPE_CHECKING:
    from .job import Outcome
    from .manifest import Job


def readiness() -> str:
    """The version, once all that a job needs has been imported."""

    return version()


def run_errand(job: Job, language: str) -> Outcome:
    """A result counts only if this machine saw the campaign's own files, before and after."""
    from .job import failure, run_job

    use_language(language)
    if not (unseen := _unseen(job["sizes"])):
        outcome = run_job(job, language)
        if not (unseen := _unseen(job["sizes"])):
            return outcome
    text = tr(
        "The worker on {machine} cannot see {file}, or sees another version of it. Give every "
        "worker the data under the same path, and run again.",
        machine=platform.node(),
        file=unseen,
    )
    return failure(text, passing=True)


def _unseen(sizes: Mapping[str, int]) -> str | None:
    for path, size in sizes.items():
        try:
            if Path(path).stat().st_size != size:
                return path
        except OSError:
            return path
    return None
