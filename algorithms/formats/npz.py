"""Our own .npz files: arrays, and JSON that states their format and origin."""

from __future__ import annotations

import json
import zipfile
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ..core.errors import PlumeFluxError
from .limits import check_zip

T = TypeVar("T")
_DAMAGE = ValueError, KeyError, TypeError, EOFError, AttributeError, zipfile.BadZipFile


def write_arrays(path: Path, about: Mapping[str, Any], **arrays: Any) -> None:
    with path.open("wb") as file:
        np.savez_compressed(file, about=json.dumps(about), **arrays)


def read_arrays(
    path: Path,
    version: int,
    build: Callable[[Mapping[str, Any], Mapping[str, np.ndarray]], T],
    refusal: str,
) -> T:
    """``build`` gets the JSON and the arrays. A file that it cannot use is refused."""
    if zipfile.is_zipfile(path):
        check_zip(path)
    with suppress(*_DAMAGE), np.load(path, allow_pickle=False) as file:
        about = json.loads(str(file["about"]))
        if about["format"] == version:
            return build(about, file)
    raise PlumeFluxError(refusal)
