"""Processor time beside wall time, since on a busy machine only the first can be compared."""

from __future__ import annotations

import resource
import time
from collections.abc import Callable

import numpy as np
from headless import cost


def clocked(arguments: list[str], repeats: int = 3) -> np.ndarray:
    """The least wall and processor seconds of a command, and its least peak in MB."""
    runs = []
    for _ in range(repeats):
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        seconds, megabytes = cost(arguments, 1)
        used = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
        runs.append((seconds, used, megabytes))
    return np.min(runs, axis=0)


def processor_seconds(work: Callable[[], object], repeats: int = 3) -> float:
    runs = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        runs.append(time.process_time() - start)
    return min(runs)


def beside(ours: np.ndarray, theirs: np.ndarray) -> str:
    return "; ".join(
        f"{clock} {own:.2f} s against {other:.2f} s, {other / own:.1f} times as fast"
        for clock, own, other in zip(("wall", "processor"), ours, theirs)
    )
