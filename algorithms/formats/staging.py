"""All of a run's files, or none."""

from __future__ import annotations

import errno
import filecmp
import os
import shutil
import unicodedata
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..core.errors import PlumeFluxError
from ..core.text import tr
from .sources import Sources, is_file

SIDE_SUFFIX = ".ancillary"
# Left beside a replaced file, these would describe the old one.
_STALE_AFTER_NAME = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal", SIDE_SUFFIX)
_STALE_SUFFIXES = {".shp": ".prj .qpj .qix .sbn .sbx", ".gml": ".gfs", ".tab": ".ind"}
_DRAFT_PREFIX = ".plumeflux-"
_NO_ROOM = errno.ENOSPC, errno.EFBIG, errno.EDQUOT


class Staging:
    """Each output is written to a hidden folder beside its destination, and moved on ``commit``."""

    def __init__(self, sources: Sources | None = None) -> None:
        self._sources = sources or Sources()
        self._drafts: list[Path] = []
        self._layers: dict[Path, dict[str, Path]] = {}  # drafts, by database and layer
        self._created: list[Path] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        for draft in self._drafts:
            shutil.rmtree(draft, ignore_errors=True)
        for folder in reversed(self._created):
            with suppress(OSError):  # It holds what was committed.
                folder.rmdir()

    def file(self, destination: Path) -> Path:
        """Where to write the file meant for ``destination``. Sidecars move with it."""
        destination = destination.resolve()
        if destination.exists() and not destination.is_file():
            raise not_its_own(destination)
        return self.folder(destination.parent) / destination.name

    def folder(self, destination: Path) -> Path:
        """Where to write the files meant for the folder ``destination``."""
        # Not by mkdtemp: on Windows, files would keep its rights, which are the owner's alone.
        draft = destination.resolve() / f"{_DRAFT_PREFIX}{uuid.uuid4().hex[:12]}"
        with writing(draft.parent):
            self._make(draft.parent)
            draft.mkdir()
            self._drafts.append(draft)
            (draft / "new").mkdir()
        return draft / "new"

    def layer(self, database: Path, name: str) -> Path:
        """Where to write a layer that is to join whatever else ``database`` holds."""
        draft = self.file(database)
        draft = draft.parents[1] / f"layer{draft.suffix}"
        self._layers.setdefault(database.resolve(), {})[name] = draft
        return draft

    def commit(self) -> None:
        """Move everything into place. If one step fails, the earlier ones are undone."""
        shared = self._shared_databases()
        moves = [
            (new, destination_of(new), draft)
            for draft in self._drafts
            for new in sorted((draft / "new").rglob("*"))
            if new.is_file()
        ]
        targets = [target for _, target, _ in moves]
        check_distinct([*targets, *shared])
        stale = {old: draft for _, target, draft in moves for old in _stale(target)}
        stale = {old: draft for old, draft in stale.items() if old not in targets}
        for old in stale:
            self._sources.protect(old)
        for new, target, _ in moves:
            self._prepare(new, target)
        undo: list[tuple[Path, Path | None]] = []  # each place, and where its older file is
        try:
            for old, draft in stale.items():
                with writing(old):
                    undo.append((old, old.replace(draft / f"{len(undo)}-{old.name}")))
            for new, target, draft in moves:
                with writing(target):
                    self._make(target.parent)
                    _replace(target, new, draft / f"{len(undo)}-{target.name}", undo)
            if shared:
                from .database import join_layers

                join_layers(shared)
        except BaseException as error:
            if left := self._undo(undo):
                raise PlumeFluxError(" ".join([str(error), *left])) from error
            raise

    def _shared_databases(self) -> dict[Path, dict[str, Path]]:
        """Those that hold other layers. The rest become files like any other."""
        shared = {}
        for path, drafts in self._layers.items():
            from .database import check_room, join_layers, tables_in

            with writing(path):
                if tables_in(path).keys() - {name.lower() for name in drafts}:
                    check_room(path, drafts)
                    shared[path] = drafts
                    continue
                (_, first), *rest = drafts.items()
                whole = first.replace(first.parent / "new" / path.name)
                if rest:
                    join_layers({whole: dict(rest)})
        return shared

    def _prepare(self, new: Path, target: Path) -> None:
        if not is_file(target):
            return
        with writing(target):
            # A shapefile's .prj or .cpg may be an input's as well, and say the same.
            if not (self._sources.layers_read(target) and filecmp.cmp(new, target, shallow=False)):
                self._sources.protect(target)
            with new.open("rb+") as file:  # A network drive may tell of a full disk only now.
                os.fsync(file.fileno())
        with suppress(OSError):
            new.chmod(target.stat().st_mode & 0o777 | 0o600)

    def _undo(self, steps: list[tuple[Path, Path | None]]) -> list[str]:
        """Goes on past a file that is locked. Gives what the user must then be told."""
        left = []
        for place, older in reversed(steps):
            try:
                if older is None:
                    place.unlink()
                elif not (place.exists() and place.samefile(older)):
                    older.replace(place)
            except OSError:
                if older is None:
                    left.append(tr("{file} is from this failed run. Delete it.", file=place))
                    continue
                self._drafts = [draft for draft in self._drafts if draft != older.parent]
                left.append(
                    tr(
                        "The older {file} could not be put back. It is now {place}.",
                        file=place,
                        place=older,
                    )
                )
        return left

    def _make(self, folder: Path) -> None:
        missing = [path for path in (folder, *folder.parents) if not path.exists()]
        for path in reversed(missing):
            path.mkdir(exist_ok=True)
            self._created.append(path)


def _stale(target: Path) -> Iterator[Path]:
    yield from filter(is_file, (Path(f"{target}{ending}") for ending in _STALE_AFTER_NAME))
    if is_file(target):
        suffixes = _STALE_SUFFIXES.get(target.suffix.lower(), "").split()
        yield from filter(is_file, map(target.with_suffix, suffixes))


def _replace(target: Path, new: Path, aside: Path, undo: list[tuple[Path, Path | None]]) -> None:
    if not is_file(target):
        undo.append((new.replace(target), None))
        return
    # With a second link, even a killed run leaves one whole file. Windows would lock that link too.
    if os.name == "posix" and not target.is_symlink():
        with suppress(OSError):
            os.link(target, aside)
    undo.append((target, aside if aside.exists() else target.replace(aside)))
    new.replace(target)


def destination_of(draft: Path) -> Path:
    """Where a staged file will be. Any other is there already."""
    draft = draft.resolve()
    for folder in draft.parents:
        if folder.name == "new" and folder.parent.name.startswith(_DRAFT_PREFIX):
            return folder.parents[1] / draft.relative_to(folder)
    return draft


def check_distinct(places: Iterable[Path]) -> None:
    """Letter case does not tell files apart on Windows or macOS."""
    seen = set()
    for place in places:
        if (key := unicodedata.normalize("NFC", str(place)).casefold()) in seen:
            raise not_its_own(place)
        seen.add(key)


def not_its_own(place: Path) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "{file} is a folder, or is named for two outputs. Give each output a file of its own.",
            file=place,
        )
    )


@contextmanager
def writing(path: Path | str, also_reading: bool = False) -> Iterator[None]:
    """Names ``path`` in a failure. If the block reads too, only a lack of room is surely its."""
    try:
        yield
    except OSError as error:
        if error.errno in _NO_ROOM:
            text = tr("Cannot write {file} ({cause}). Check the folder and the free space.")
        elif also_reading:
            raise
        else:
            text = tr(
                "Cannot write {path} ({cause}). Close it if it is open elsewhere, or choose "
                "another place."
            )
        raise PlumeFluxError(text.format(file=path, path=path, cause=error.strerror)) from error
