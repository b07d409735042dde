"""Runs an algorithm through ``qgis_process``, in the profile that environment.sh has set up."""

from __future__ import annotations

import json
import os
import subprocess
import time
from typing import Any


def command(algorithm: str, parameters: dict[str, Any]) -> list[str]:
    arguments = [
        f"{name}={item}"
        for name, value in parameters.items()
        for item in (value if isinstance(value, list) else [value])
    ]
    return [os.environ["QGIS_PROCESS"], "--json", "run", algorithm, "--", *arguments]


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    done = subprocess.run(
        command(f"plumeflux:{algorithm}", parameters), capture_output=True, text=True, check=False
    )
    if done.returncode:
        raise SystemExit(f"{algorithm} failed:\n{done.stdout}{done.stderr}")
    return json.loads(done.stdout)["results"]


def cost(arguments: list[str], repeats: int = 3) -> tuple[float, float]:
    """The best wall time in seconds, and the peak memory in MB, of a command."""
    seconds, megabytes = [], []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"Failed: {' '.join(arguments)}")
        seconds.append(time.perf_counter() - start)
        megabytes.append(usage.ru_maxrss / 1024)
    return min(seconds), max(megabytes)


def start_up() -> tuple[float, float]:
    """What QGIS costs before it does any work: its own most trivial algorithm."""
    return cost(command("native:raisewarning", {"MESSAGE": "baseline"}), repeats=7)
