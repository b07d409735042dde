"""Workers on this machine: plain Python processes that speak lines of JSON.

multiprocessing will not do. It would fork QGIS with its threads, or start a second QGIS.
"""

from __future__ import annotations

import json
import os
import queue
import subprocess  # nosec B404 # it starts only our own worker
import sys
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ....core.errors import PlumeFluxError
from ....core.feedback import Feedback
from ....core.text import language, tr
from .interpreter import own_python
from .job import Outcome, failure
from .journal import with_sizes
from .manifest import Job

Done = Callable[[str, Outcome], None]
_ATTEMPTS = 3


def crashed() -> Outcome:
    return failure(
        tr("Its worker died each time, perhaps for lack of memory. Try fewer workers."), True
    )


class _Worker:
    def __init__(
        self,
        jobs: queue.Queue[tuple[str, Job]],
        results: queue.Queue[object],
        environment: Mapping[str, str],
    ) -> None:
        self._environment = environment
        self._jobs, self._results, self._stopped = jobs, results, False
        self._process: subprocess.Popen[str] | None = None
        self._thread = threading.Thread(target=self._work, daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._stopped = True
        while self._thread.is_alive():
            if process := self._process:
                process.kill()
            self._thread.join(0.05)

    def _work(self) -> None:
        try:
            while not self._stopped:
                key, job = self._jobs.get_nowait()
                self._results.put((key, self._attempt(job)))
        except queue.Empty:
            pass
        except (OSError, PlumeFluxError) as error:
            self._results.put(error)
        finally:
            self._end()

    def _attempt(self, job: Job) -> Outcome:
        started = False
        for _ in range(_ATTEMPTS):
            if self._stopped:
                return crashed()
            if self._process is None:
                self._process = _start(self._environment)
                if not self._ask(""):
                    last_words = self._end()
                    continue
            started = True
            if answer := self._ask(json.dumps([job, language()]) + "\n"):
                return dict(json.loads(answer))
            self._end()
        if started:
            return crashed()
        raise PlumeFluxError(
            tr(
                "The workers cannot start ({cause}). Check that {python} can import numpy, scipy, "
                "GDAL and pyproj.",
                cause=last_words,
                python=own_python(),
            )
        )

    def _ask(self, line: str) -> str:
        """Empty if the worker has died."""
        if not (self._process and self._process.stdin and self._process.stdout):
            return ""
        with suppress(OSError):
            self._process.stdin.write(line)
            self._process.stdin.flush()
            answer = self._process.stdout.readline()
            return answer if answer.endswith("\n") else ""
        return ""

    def _end(self) -> str:
        process, self._process = self._process, None
        if process is None:
            return ""
        process.kill()
        with suppress(OSError):
            return process.communicate()[1].strip().rpartition("\n")[2]
        return ""


def _start(environment: Mapping[str, str]) -> subprocess.Popen[str]:
    single = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    return subprocess.Popen(  # nosec B603 # our own script, and nothing of the user's
        [own_python(), str(Path(__file__).with_name("worker.py"))],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
        env={
            **os.environ,
            **single,
            **environment,
            "PYTHONPATH": os.pathsep.join(filter(None, sys.path)),
        },
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def run_locally(
    jobs: Mapping[str, Job],
    count: int,
    done: Done,
    feedback: Feedback,
    environment: Mapping[str, str],
) -> None:
    waiting, results = queue.Queue[tuple[str, Job]](), queue.Queue[Any]()
    for item in with_sizes(jobs):
        waiting.put(item)
    workers = [_Worker(waiting, results, environment) for _ in range(min(count, len(jobs)))]
    try:
        left = len(jobs)
        while left:
            with suppress(queue.Empty):
                result = results.get(timeout=0.1)
                if isinstance(result, Exception):
                    raise result
                done(*result)
                left -= 1
            if results.empty():  # so that cancelling loses no finished job
                feedback.progress(1 - left / len(jobs))
    finally:
        for worker in workers:
            worker.stop()
