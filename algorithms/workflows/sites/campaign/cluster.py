"""The same jobs on a Dask cluster. ``distributed`` is optional."""

from __future__ import annotations

import time
from collections.abc import Mapping
from itertools import islice
from typing import Any

from ....core.feedback import Feedback
from ....core.text import language, tr
from .errand import run_errand
from .job import Outcome, failure
from .journal import with_sizes
from .local import Done, crashed
from .manifest import Job
from .scheduler import CONNECT_S, check_scheduler, check_workers, connect, lost

_PATIENCE_S, _QUEUED_PER_THREAD = 900, 4  # A batch system may take minutes to give a worker.


def run_on_cluster(jobs: Mapping[str, Job], address: str, done: Done, feedback: Feedback) -> None:
    client = connect(address)
    from distributed import CancelledError

    try:
        _drive(client, jobs, done, feedback)
    except (CancelledError, _Gone):
        raise lost(address) from None
    finally:
        client.close(timeout=2 * CONNECT_S)


class _Gone(Exception):
    """The scheduler, or for too long every worker."""


class _Staff:
    """The workers, as they come and go."""

    def __init__(self, client: Any, feedback: Feedback) -> None:
        self._client, self._feedback = client, feedback
        self._workers: dict[str, int] = {}
        self._asked, self._staffed = -float("inf"), time.monotonic()
        self._call: Any = None
        self._scheduler_checked = False

    def threads(self) -> int:
        if time.monotonic() > self._asked + 1:
            try:
                self._count()
            except OSError:
                raise _Gone from None
        return sum(self._workers.values())

    def _count(self) -> None:
        client, self._asked = self._client, time.monotonic()
        if client.status != "running":
            raise _Gone
        if not self._scheduler_checked:
            check_scheduler(client)
            self._scheduler_checked = True
        earlier, self._workers = self._workers, client.nthreads()
        if self._workers.keys() - earlier.keys():
            check_workers(client)
        if self._workers:
            self._staffed = self._asked
        elif self._asked > self._staffed + _PATIENCE_S:
            raise _Gone
        elif earlier or self._call is None:
            self._feedback.note(tr("The cluster has no workers. Waiting for one."))
            # An adaptive cluster starts a worker only for a task. This one needs nothing of ours,
            # so that the worker can be checked before it gets a job.
            self._call = client.submit(int, pure=False)


def _drive(client: Any, jobs: Mapping[str, Job], done: Done, feedback: Feedback) -> None:
    waiting = iter(with_sizes(jobs))
    staff, running, finished = _Staff(client, feedback), dict[Any, str](), 0
    while finished < len(jobs):
        feedback.progress(finished / len(jobs))
        room = max(_QUEUED_PER_THREAD * staff.threads() - len(running), 0)
        for key, job in islice(waiting, room):
            running[client.submit(run_errand, job, language(), pure=False)] = key
        for future in [each for each in running if each.done()]:
            done(running.pop(future), _outcome(future))
            finished += 1
        time.sleep(0.01)


def _outcome(future: Any) -> Outcome:
    """A job returns its own failures, so whatever is raised is the cluster's."""
    from distributed import CancelledError, KilledWorker

    try:
        return dict(future.result())
    except KilledWorker:
        return crashed()
    except CancelledError:
        raise
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"
        return failure(tr("The cluster failed ({cause}). Run again.", cause=cause), passing=True)
