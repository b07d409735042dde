"""The files that come with a product: its angles, masks and positions."""

from __future__ import annotations

import os
import re
from difflib import SequenceMatcher
from functools import lru_cache
from pathlib import Path

_SCENE = re.compile(r"\d{8}t\d{6}|f\d{6}t\d\dp\d\dr\d\d")  # a time stamp, or AVIRIS-Classic's run
_KINDS = re.compile(r"_(obs|mask|loc|glt|igm)")


def scene_of(path: Path) -> str:
    """The part of a file's name, in lower case, that its companions share."""
    found = _SCENE.search(path.name.lower())
    return found[0] if found else re.split(r"rdn|rad|obs", path.stem.lower())[0]


def companions(path: Path, kind: str, scene: str | None = None) -> list[Path]:
    """Files of the same scene beside ``path`` whose names match ``kind``, the most alike first."""
    scene = scene_of(path) if scene is None else scene.lower()
    found = [
        other
        for other in sorted(path.parent.iterdir())
        if other != path and scene in other.name.lower() and re.search(kind, other.name, re.I)
    ]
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
    return _by_scene(path.parent, path.parent.stat().st_mtime_ns).get(scene_of(path), [])


@lru_cache(maxsize=8)
def _by_scene(folder: Path, _changed: int) -> dict[str, list[Path]]:
    found: dict[str, list[Path]] = {}
    for path in sorted(folder.iterdir()):
        if _KINDS.search(path.name.lower()) and path.suffix != ".xml":
            found.setdefault(scene_of(path), []).append(path)
    return found
