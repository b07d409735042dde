"""What one run keeps for the next, where runs follow each other as the dock's do."""

from __future__ import annotations

import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any


class Memory:
    """Forgets what was used longest ago. It must never change a result, only hasten it."""

    def __init__(self, most_bytes: int) -> None:
        self._most, self._lock = most_bytes, threading.Lock()
        self._kept: dict[Hashable, tuple[Any, int]] = {}

    def recall(self, key: Hashable) -> Any:
        with self._lock:
            if key not in self._kept:
                return None
            self._kept[key] = self._kept.pop(key)
            return self._kept[key][0]

    def keep(self, key: Hashable, value: object, size: int) -> None:
        with self._lock:
            self._kept.pop(key, None)
            if size <= self._most:
                self._kept[key] = value, size
            while sum(size for _, size in self._kept.values()) > self._most:
                del self._kept[next(iter(self._kept))]

    def clear(self) -> None:
        with self._lock:
            self._kept.clear()

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """By the runs of this thread."""
        token = _in_use.set(self)
        try:
            yield
        finally:
            _in_use.reset(token)


_in_use: ContextVar[Memory | None] = ContextVar("memory", default=None)


def memory_in_use() -> Memory | None:
    return _in_use.get()
