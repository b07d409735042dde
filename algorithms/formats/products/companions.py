"""The files that come with a product: its angles, masks and positions."""

from __future__ import annotations

import os
import re
from difflib import SequenceMatcher
from functools import lru_cache
from pathlib import Path

# A time stamp, after which AVIRIS numbers the scenes of a line, or AVIRIS-Classic's run.
_STAMP = re.compile(r"(\d{8}t\d{6}|f\d{6}t\d\dp\d\dr\d\d)(?:_(\d{3})(?![\da-z]))?")
_ENMAP = re.compile(r"(.*)-(metadata\.xml|spectral_image|ql_)")
_WORD = re.compile(r"rdn|(?<![a-z])(?:rad(?:iance)?|obs|(?:band)?mask|loc|glt|igm|geo)(?![a-z])")
_KINDS = re.compile(
    r"(?<![a-z])(obs|(band)?mask|loc|glt|igm|geo|gain)(?![a-z])|" + _ENMAP.pattern, re.I
)

Scene = tuple[str, str]  # the flight line or overpass, and the part of it if there are several


def scene_of(path: Path) -> Scene:
    """What a file's name shares with those of its companions."""
    name = path.name.lower()
    if enmap := _ENMAP.match(name):
        return enmap[1], ""
    if stamp := _STAMP.search(name):
        return stamp[1], stamp[2] or ""
    stem = re.sub(r"(\.[a-z][a-z\d]{1,3})+$", "", name)
    first, *rest = _WORD.split(stem, maxsplit=1)
    return first.strip("_.- "), " ".join(re.findall(r"\d+", "".join(rest)))


def companions(path: Path, kind: str) -> list[Path]:
    """Those of ``every_companion`` whose names match ``kind``, the most alike first."""
    own = _of_scene(path, _by_scene(path.parent))
    found = [other for other in own if re.search(kind, other.name, re.I)]
    return sorted(found, key=lambda other: -SequenceMatcher(None, path.name, other.name).ratio())


def methane_companions(path: Path) -> dict[str, Path]:
    """EMIT's L2B uncertainty and sensitivity, whose names differ from the map's in one word."""
    found = {}
    if word := re.search("(?i)CH4ENH", path.name):
        for what, own in (("uncertainty", "CH4UNCERT"), ("sensitivity", "CH4SENS")):
            other = path.with_name(
                path.name.replace(word[0], own.lower() if word[0].islower() else own)
            )
            if os.path.isfile(other):  # noqa: PTH113 (never raises)
                found[what] = other
    return found


def every_companion(path: Path) -> list[Path]:
    """Of any kind. Quick for thousands of products in one folder, which is listed once."""
    return _of_scene(path, _remembered(path.parent, path.parent.stat().st_mtime_ns))


def _of_scene(path: Path, listed: dict[Scene, list[Path]]) -> list[Path]:
    """A file of the whole line serves each of its scenes. That of another scene never does."""
    line, part = scene_of(path)
    scenes = dict.fromkeys([(line, part), (line, "")])
    return [other for scene in scenes for other in listed.get(scene, []) if other != path]


def _by_scene(folder: Path) -> dict[Scene, list[Path]]:
    found: dict[Scene, list[Path]] = {}
    for path in sorted(folder.iterdir()):
        if _KINDS.search(path.name) and not path.name.endswith(".aux.xml"):
            found.setdefault(scene_of(path), []).append(path)
    return found


@lru_cache(maxsize=8)
def _remembered(folder: Path, _changed: int) -> dict[Scene, list[Path]]:
    return _by_scene(folder)
