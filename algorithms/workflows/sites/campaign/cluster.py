"""The same jobs on a Dask cluster. ``distributed`` is optional."""

from __future__ import annotations

import time
from collections.abc import Mapping
from itertools import islice
from typing import Any

from ....core.errors import PlumeFluxError
from ....core.feedback import Feedback
from ....core.provenance import version
from ....core.text import language, tr
from .job import run_job
from .local import Done, crashed
from .manifest import Job

_CONNECT_S, _PATIENCE_S, _QUEUED_PER_WORKER = 15, 120, 4


def run_on_cluster(jobs: Mapping[str, Job], address: str, done: Done, feedback: Feedback) -> None:
    try:
        import distributed
    except ImportError:
        raise PlumeFluxError(
            tr(
                "A scheduler needs the Python package distributed. Install it with QGIS's own "
                "Python, or leave Scheduler empty."
            )
        ) from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_S, set_as_default=False)
    except (OSError, ValueError, TypeError):
        raise _lost(address) from None
    try:
        _drive(client, jobs, done, feedback)
    except (distributed.comm.CommClosedError, distributed.CancelledError, TimeoutError):
        raise _lost(address) from None
    finally:
        client.close(timeout=2 * _CONNECT_S)


def _lost(address: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "No Dask scheduler with workers answers at {address}. Start them, and run again: "
            "finished jobs are kept.",
            address=address,
        )
    )


def _drive(client: Any, jobs: Mapping[str, Job], done: Done, feedback: Feedback) -> None:
    from distributed import KilledWorker

    waiting, running = iter(jobs.items()), dict[Any, str]()
    finished, workers, asked, staffed = 0, 0, 0.0, time.monotonic()
    while finished < len(jobs):
        feedback.progress(finished / len(jobs))
        if time.monotonic() > asked + 1:
            asked, earlier, workers = time.monotonic(), workers, _workers(client)
            staffed = asked if workers else staffed
            if asked > staffed + _PATIENCE_S:
                raise TimeoutError
            if workers > earlier:
                _check_versions(client)
        for key, job in islice(waiting, max(_QUEUED_PER_WORKER * workers - len(running), 0)):
            running[client.submit(run_job, job, language(), pure=False)] = key
        for future in [each for each in running if each.done()]:
            try:
                outcome = future.result()
            except KilledWorker:
                outcome = crashed()
            done(running.pop(future), outcome)
            finished += 1
        time.sleep(0.01)


def _workers(client: Any) -> int:
    if client.status != "running":
        raise TimeoutError
    try:
        return sum(client.nthreads().values())
    except OSError:
        raise TimeoutError from None


def _check_versions(client: Any) -> None:
    answers = client.run(version, on_error="return").values()
    # A worker that has just died cannot answer, and its jobs go to another.
    if any(each != version() and not isinstance(each, OSError) for each in answers):
        raise PlumeFluxError(
            tr(
                "Every Dask worker needs the wheel of PlumeFlux {version}. Install it there.",
                version=version(),
            )
        )
