"""Independent pieces of array work on several cores. numpy and scipy release the interpreter."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar, cast

from ..core.feedback import Feedback

T = TypeVar("T")
R = TypeVar("R")

_MOST_THREADS = 4  # Each holds its own working arrays.


_alone = ContextVar("alone", default=False)


def core_count() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return usable or 1


def thread_count() -> int:
    return 1 if _alone.get() else min(core_count(), _MOST_THREADS)


@contextmanager
def one_thread() -> Iterator[None]:
    """For work that has other workers beside it on the remaining cores."""
    token = _alone.set(True)
    try:
        yield
    finally:
        _alone.reset(token)


def in_parallel(
    work: Callable[[T, Feedback], R], items: Sequence[T], feedback: Feedback
) -> list[R]:
    """Results in order. Messages are passed on in that order too, from the calling thread."""
    if min(len(items), thread_count()) < 2:
        return [work(item, part) for item, part in feedback.each(items)]
    logs = [Feedback(is_cancelled=feedback.is_cancelled) for _ in items]
    results = []
    with ThreadPoolExecutor(thread_count()) as pool:
        futures = [pool.submit(work, item, log) for item, log in zip(items, logs)]
        try:
            for (future, log), _ in feedback.each(list(zip(futures, logs))):
                results.append(future.result())
                feedback.pass_on(log)
        finally:
            pool.shutdown(cancel_futures=True)
    return results


def side_by_side(
    first: Callable[[Feedback], T], second: Callable[[Feedback], R], feedback: Feedback
) -> tuple[T, R]:
    one, other = in_parallel(lambda work, part: work(part), [first, second], feedback)
    return cast(T, one), cast(R, other)
