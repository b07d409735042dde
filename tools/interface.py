"""Pins the public names in tests/interface.json. It adds what is new, and refuses a break."""

from __future__ import annotations

import inspect
import json
import runpy
import sys
from dataclasses import fields
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
TARGET = ROOT / "tests" / "interface.json"

Interface = dict[str, dict[str, Any]]


def _parameter(own: Any) -> dict[str, Any]:
    default = own.defaultValue()
    default = default if isinstance(default, (str, float, int)) else None
    optional = bool(own.flags() & own.Flag.FlagOptional) or default is not None
    about = {"type": own.type(), "default": default, "required": not optional}
    return about | ({"choices": own.options()} if own.type() == "enum" else {})


def interface() -> Interface:
    from qgis.core import QgsApplication

    from plumeflux.algorithms import api

    found: Interface = {}
    for algorithm in QgsApplication.processingRegistry().providerById("plumeflux").algorithms():
        own = {each.name(): _parameter(each) for each in algorithm.parameterDefinitions()}
        outputs = (each.name() for each in algorithm.outputDefinitions())
        found[algorithm.name()] = own | {f"> {name}": {} for name in outputs}
    for name in api.__all__:
        member = getattr(api, name)
        found[f"api.{name}"] = {each.name: {} for each in fields(member)} if name == "Rate" else {}
        if inspect.isfunction(member):
            for place, each in enumerate(inspect.signature(member).parameters.values()):
                required = each.default is each.empty
                about = {"place": place} if required else {"default": each.default}
                found[f"api.{name}"][each.name] = about | {"required": required}
    return found


def breaks(pinned: Interface, now: Interface) -> list[str]:
    """Choices may be added at the end, and a parameter may be added if it can be left out."""
    found = []
    for name, members in pinned.items():
        if name not in now:
            found.append(name)
        for key, new in now.get(name, {}).items():
            if new.get("required") and not members.get(key, {}).get("required"):
                found.append(f"{name} {key}")
        for key, old in members.items():
            new = now.get(name, {}).get(key)
            choices = old.get("choices", [])
            if (
                new is None
                or any(new.get(part) != old.get(part) for part in ("type", "default", "place"))
                or new.get("choices", [])[: len(choices)] != choices
            ):
                found.append(f"{name} {key}")
    return found


if __name__ == "__main__":
    plugin = runpy.run_path(str(ROOT / "tools" / "reference.py"))["start_plugin"]()
    current = interface()
    if broken := breaks(json.loads(TARGET.read_text()) if TARGET.exists() else {}, current):
        sys.exit("These would break users' models: " + ", ".join(broken))
    blocks = [
        f"{json.dumps(name)}: {{\n"
        + ",\n".join(f" {json.dumps(k)}: {json.dumps(v)}" for k, v in own.items())
        + "}"
        for name, own in sorted(current.items())
    ]
    TARGET.write_text("{" + ",\n".join(blocks) + "}\n")
    plugin[1].unload()
