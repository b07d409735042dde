"""Downloads, kept in a folder of bounded size. Those longest unused go first."""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from ..core.errors import ServiceError
from ..core.feedback import Feedback
from ..core.text import tr
from .access import setting

_LOCK = ".lock"


def safe_name(name: str) -> str:
    """A server's name for a file, made fit to be one part of a path anywhere."""
    own = re.sub(r"[^A-Za-z0-9_.-]", "_", name)[-120:].strip(".")
    return f"_{own}" if re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d|)(\.|$)", own) else own


class Cache:
    def __init__(self, feedback: Feedback) -> None:
        usual = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
        own = os.environ.get("PLUMEFLUX_CACHE") or Path(
            usual or Path.home() / ".cache", "plumeflux"
        )
        self.folder, self._feedback = Path(own).absolute() / "downloads", feedback
        self.most_bytes = int(1e9 * setting("PLUMEFLUX_CACHE_GB", 20))
        self._held: dict[Path, int] = {}  # what this run still needs, with its size

    @property
    def half_held(self) -> bool:
        return sum(self._held.values()) > self.most_bytes / 2

    def release(self) -> None:
        self._held.clear()

    @contextmanager
    def entry(self, *key: object, hold: bool = True) -> Iterator[Path]:
        """A folder for this key, in which no other run works meanwhile."""
        folder = self.folder / hashlib.sha256(json.dumps(key).encode()).hexdigest()[:24]
        folder.mkdir(parents=True, exist_ok=True)
        with (folder / _LOCK).open("a+b") as lock:
            while not _locked(lock):
                self._feedback.progress(0)
                time.sleep(0.05)
            os.utime(folder / _LOCK)
            before = _size(folder)
            try:
                yield folder
            finally:
                if hold:
                    self._held[folder] = _size(folder)
                if _size(folder) > before:
                    self._trim(0)

    def make_room(self, size: int) -> None:
        if self._trim(size) > self.most_bytes:
            raise ServiceError(
                tr(
                    "The cache, {folder}, has no room for {size:.3g} GB more. Raise the "
                    "environment variable PLUMEFLUX_CACHE_GB.",
                    folder=self.folder,
                    size=size / 1e9,
                )
            )

    def _trim(self, coming: int) -> int:
        """Gives the size that is left. Only folders that we have made are touched."""
        entries = []
        for folder in self.folder.iterdir():
            with suppress(OSError):
                if re.fullmatch(r"[\da-f]{24}", folder.name):
                    entries.append(((folder / _LOCK).stat().st_mtime_ns, _size(folder), folder))
        total = coming + sum(size for _, size, _ in entries)
        for _, size, folder in sorted(entries):
            if total > self.most_bytes and folder not in self._held:
                with suppress(OSError), (folder / _LOCK).open("a+b") as lock:
                    if _locked(lock):
                        shutil.rmtree(folder, ignore_errors=True)
                        total -= size
        return total


def _size(folder: Path) -> int:
    with suppress(OSError):
        return sum(each.stat().st_size for each in folder.rglob("*") if each.is_file())
    return 0


def _locked(file: IO[bytes]) -> bool:
    """The system frees the lock when the file is closed, or its process killed."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:  # a file system without locks
        pass
    return True


def keep(path: Path, data: bytes) -> None:
    draft = path.with_name(f".{path.name}.draft")
    draft.write_bytes(data)
    draft.replace(path)
