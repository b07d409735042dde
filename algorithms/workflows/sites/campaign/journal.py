"""Finished jobs, a line of JSON each. A line that a crash has cut short is passed over."""

from __future__ import annotations

import glob
import hashlib
import json
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ....core.errors import PlumeFluxError
from ....core.provenance import FORMAT_VERSION, version
from ....core.text import tr
from ....formats.products.companions import every_companion, methane_companions
from ....formats.staging import SIDE_SUFFIX
from .job import Outcome
from .manifest import Job

_HEAD = b'{"plumeflux_journal": '


def fingerprint(job: Job) -> str:
    """Changes with the row, with PlumeFlux's version, and with any file's size or time."""
    states = [(str(file), (own := file.stat()).st_size, own.st_mtime_ns) for file in _files(job)]
    return hashlib.sha256(json.dumps([version(), job, states], sort_keys=True).encode()).hexdigest()


def with_sizes(jobs: Mapping[str, Job]) -> list[tuple[str, Job]]:
    """For a worker to check its view of the files. Their times differ between mounts."""
    return [
        (key, job | {"sizes": {str(file): file.stat().st_size for file in _files(job)}})
        for key, job in jobs.items()
    ]


def _files(job: Job) -> list[Path]:
    paths = (*job["frames"], *job.get("references", ()), job["wind_file"])
    return [file for path in paths if path for file in _files_of(Path(path))]


def _files_of(path: Path) -> list[Path]:
    """With what GDAL reads beside it. A product's metadata file stands for its folder."""
    metadata = re.search(r"(?i)MTD_MSI|_MTL\.|METADATA\.XML", path.name)
    if metadata or os.path.isdir(path):  # noqa: PTH112 (never raises)
        found = sorted((path.parent if metadata else path).rglob("*"))
    else:
        stem = str(path.with_suffix(""))
        endings = ".hdr", ".HDR", ".prj", ".tfw", ".aux.xml", SIDE_SUFFIX
        found = [path, *(Path(start + end) for start in (stem, str(path)) for end in endings)]
        if path.suffix.lower() == ".hdr":
            found += sorted(map(Path, glob.glob(glob.escape(stem) + "*")))  # noqa: PTH207
        with suppress(OSError, ValueError):
            found += [*methane_companions(path).values(), *every_companion(path)]
    return [each for each in found if os.path.isfile(each)]  # noqa: PTH113 (never raises)


class Journal:
    """Only each line's place is held, so that memory stays flat."""

    def __init__(self, path: Path) -> None:
        self._path, self._places = path, dict[str, int]()
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a+b") as file:
            file.seek(0)
            head = file.readline(100)
            if head[: len(_HEAD)] != _HEAD[: len(head)]:
                raise PlumeFluxError(
                    tr(
                        "{file} is not a campaign's journal. Choose another Journal.",
                        file=path.name,
                    )
                )
            end = len(head) * head.endswith(b"\n")
            for line in file:
                if line.endswith(b"\n"):
                    self._index(line, end)
                    end += len(line)
            file.truncate(end)
        if not end:
            self._append(_HEAD + b"%d}\n" % FORMAT_VERSION)

    def __contains__(self, key: str) -> bool:
        return key in self._places

    def __getitem__(self, key: str) -> Outcome:
        with self._path.open("rb") as file:
            file.seek(self._places[key])
            return dict(json.loads(file.readline()))

    def __setitem__(self, key: str, outcome: Outcome) -> None:
        self._places[key] = self._append(json.dumps({"key": key, **outcome}).encode() + b"\n")

    def _index(self, line: bytes, place: int) -> None:
        try:
            entry = json.loads(line)
            if not entry.get("passing"):
                self._places[entry["key"]] = place
        except (ValueError, KeyError, TypeError, AttributeError):
            pass

    def _append(self, line: bytes) -> int:
        try:
            with self._path.open("ab") as file:
                file.write(line)
                file.flush()
                os.fsync(file.fileno())
                return file.tell() - len(line)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(self._path)) from None
