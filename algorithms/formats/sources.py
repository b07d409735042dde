"""The files that a run reads, however they are spelt, so that no output takes their place."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Hashable, Iterable
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote

from ..core.errors import PlumeFluxError
from ..core.text import tr

_BEFORE_PATH = re.compile(r"""^|/vsi\w+?(?=/)/|://|[:"'{=,>]""")
_AFTER_PATH = re.compile(r"""[:"'}|?&,<]|$""")
_MOST_MARKS = 8  # of those, within one path
_LAYER = re.compile(r"""(?i)\|layername=([^|]+)|\btable="([^"]+)"|^GPKG:.+:([^:/\\]+)$""")


def identity(path: Path) -> Hashable:
    """Equal for a file's links, and for its names in another case where the disk ignores case."""
    with suppress(OSError, ValueError):
        if (own := path.stat()).st_ino:  # Some network drives number no file.
            return own.st_dev, own.st_ino
    return os.path.normcase(os.path.realpath(path))


def is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 (never raises)


def layer_in(source: str) -> str:
    found = _LAYER.search(source)
    return next(filter(None, found.groups())) if found else ""


def files_behind(source: str, folder: Path = Path()) -> set[Path]:
    """Each driver has its own syntax, so every stretch between two marks is tried as a path."""
    plain = folder / source.split("|")[0]
    if source and os.path.exists(plain) and "|" not in source:  # noqa: PTH110 (never raises)
        return {plain}
    found = {plain / f"{layer_in(source)}.shp"}  # A folder of shapefiles is a source too.
    for text in {source, unquote(source)}:
        for start in _BEFORE_PATH.finditer(text):
            rest = text[start.end() :]
            for end, _ in zip(_AFTER_PATH.finditer(rest), range(_MOST_MARKS)):
                path = folder / re.sub(r"^/(?=\w:)", "", rest[: end.start()])
                found |= {path, *(path.parents if "/vsi" in text else ())}
    return set(filter(is_file, found))


def files_named_in(cells: Iterable[str], folder: Path) -> set[Path]:
    """Those of a manifest, even in a row that is otherwise at fault."""
    names = {name.strip() for cell in set(cells) for name in cell.split("|")}
    names = {name for name in names if name.strip("./\\")}  # "/" may stand for a gap.
    names |= {name.replace("\\", "/") for name in names}
    names |= {unicodedata.normalize(form, name) for name in names for form in ("NFC", "NFD")}
    return {folder / name for name in names if os.path.exists(folder / name)}  # noqa: PTH110


class Sources:
    """Nothing is looked up until an output is checked."""

    def __init__(self, *sources: str) -> None:
        self._sources = set(sources)
        self._indexed: set[str] = set()
        self._layers: dict[Hashable, set[str]] = {}  # of each file; "" where none is named

    def add(self, source: str) -> None:
        self._sources.add(source)

    def layers_read(self, file: Path) -> set[str]:
        """In lower case. Empty unless ``file`` is an input, or a part of one."""
        if not is_file(file):  # A journal, which is read too, may be yet to come.
            named = (Path(each) for each in self._sources if each.endswith(file.name))
            return {"" for path in named if identity(path) == identity(file)}
        from .parts import parts_of

        for source in self._sources - self._indexed:
            for path in files_behind(source):
                self._indexed.add(source)
                for part in parts_of(path):
                    layer = layer_in(source).lower() if part == path else ""
                    self._layers.setdefault(identity(part), set()).add(layer)
        return self._layers.get(identity(file), set())

    def protect(self, file: Path) -> None:
        if self.layers_read(file):
            raise PlumeFluxError(
                tr(
                    "{file} is an input, or a part of one, and an output would overwrite it. Give "
                    "the output another name.",
                    file=file,
                )
            )
