"""All of a run's files, or none."""

from __future__ import annotations

import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from ..core.errors import PlumeFluxError
from ..core.text import tr

SIDE_SUFFIX = ".ancillary"
# Left beside a replaced file, these would describe the old one.
_STALE_SUFFIXES = (".aux.xml", ".ovr", "-wal", "-shm", SIDE_SUFFIX)
_DRAFT_PREFIX = ".plumeflux-"


class Staging:
    """Files are written to a hidden folder beside their destination, and moved on ``commit``."""

    def __init__(self) -> None:
        self._drafts: dict[Path, Path] = {}  # by destination folder
        self._claimed: set[Path] = set()
        self._created: list[Path] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        for draft in self._drafts.values():
            shutil.rmtree(draft, ignore_errors=True)
        for folder in reversed(self._created):
            with suppress(OSError):  # It holds what was committed.
                folder.rmdir()

    def file(self, destination: Path) -> Path:
        """Where to write the file meant for ``destination``. Sidecars move with it."""
        destination = destination.resolve()
        if destination in self._claimed or destination.is_dir():
            raise PlumeFluxError(
                tr(
                    "{file} is a folder, or is named for two outputs. Give each output a file of "
                    "its own.",
                    file=destination,
                )
            )
        self._claimed.add(destination)
        return self.folder(destination.parent) / destination.name

    def folder(self, destination: Path) -> Path:
        """Where to write the files meant for the folder ``destination``."""
        destination = destination.resolve()
        if destination not in self._drafts:
            try:
                self._make(destination)
                draft = Path(tempfile.mkdtemp(prefix=_DRAFT_PREFIX, dir=destination))
            except OSError as error:
                raise _unwritable(destination, error) from error
            (draft / "new").mkdir()
            self._drafts[destination] = draft
        return self._drafts[destination] / "new"

    def commit(self) -> None:
        """Move everything into place. If one move fails, the earlier ones are undone."""
        done: list[tuple[Path, Path]] = []

        def move(source: Path, target: Path) -> None:
            source.replace(target)
            done.append((source, target))

        def set_aside(old: Path, place: Path, replaced: bool) -> None:
            """By a second link where possible, so that even a killed run leaves one whole file."""
            with suppress(OSError, NotImplementedError):
                if replaced:
                    os.link(old, place)
                    done.append((old, place))
                    return
            move(old, place)

        for folder, draft in self._drafts.items():
            for new in sorted(path for path in (draft / "new").rglob("*") if path.is_file()):
                target = folder / new.relative_to(draft / "new")
                try:
                    self._make(target.parent)
                    for old in (Path(f"{target}{suffix}") for suffix in ("", *_STALE_SUFFIXES)):
                        if old.is_file():
                            set_aside(old, draft / f"old-{len(done)}", old == target)
                    move(new, target)
                except OSError as error:
                    for source, moved in reversed(done):
                        moved.replace(source)
                    raise _unwritable(target, error) from error

    def _make(self, folder: Path) -> None:
        missing = [path for path in (folder, *folder.parents) if not path.exists()]
        for path in reversed(missing):
            path.mkdir()
            self._created.append(path)


def destination_of(draft: Path) -> Path:
    """Where a staged file will be. Any other is there already."""
    draft = draft.resolve()
    for folder in draft.parents:
        if folder.name == "new" and folder.parent.name.startswith(_DRAFT_PREFIX):
            return folder.parents[1] / draft.relative_to(folder)
    return draft


def _unwritable(path: Path, error: OSError) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "Cannot write {path} ({cause}). Close it if it is open elsewhere, or choose another "
            "place.",
            path=path,
            cause=error.strerror,
        )
    )
