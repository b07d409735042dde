"""How an output was made."""

from __future__ import annotations

import configparser
import json
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

FORMAT_VERSION = 1
_SCENE_PARAMETERS = "FRAMES", "INPUT", "MORE_LEGS", "PRODUCT", "SWIR1"


@cache
def version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


@dataclass(frozen=True)
class Provenance:
    """Holds no clock time, so that a repeated run writes the same thing."""

    algorithm: str
    parameters: Mapping[str, Any]
    destinations: Mapping[str, str] = field(default_factory=dict)  # names for a repeat's outputs
    #: For each parameter that the command cannot give as it was, what it leaves out.
    unrepeatable: Mapping[str, str] = field(default_factory=dict)
    titles: Mapping[str, str] = field(default_factory=dict)  # of the parameters, as in their dialog
    warnings: Sequence[str] = ()  # of the run, which may yet add to them

    @property
    def scenes(self) -> list[str]:
        """The images among its inputs."""
        given = (self.parameters.get(name) or [] for name in _SCENE_PARAMETERS)
        return [str(path) for own in given for path in (own if isinstance(own, list) else [own])]

    def command(self) -> str:
        """For a POSIX shell."""
        arguments = [
            f"{name}={item}"
            for name, value in {**self.parameters, **self.destinations}.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        return shlex.join(["qgis_process", "run", self.algorithm, "--", *arguments])

    def as_dict(self) -> dict[str, Any]:
        return {
            "software": f"PlumeFlux {version()}",
            "format": FORMAT_VERSION,
            "algorithm": self.algorithm,
            "parameters": dict(self.parameters),
        }

    def as_json(self) -> str:
        return json.dumps(self.as_dict(), ensure_ascii=False)
