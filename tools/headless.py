"""Runs an algorithm through ``qgis_process``, in the profile that environment.sh has set up."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("PLUMEFLUX_TEST_DATA", ROOT.parent / "shared" / "data"))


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
    # A child inherits its parent's peak memory, so a small process stands between.
    measure = [sys.executable, __file__, *arguments]
    seconds, megabytes = zip(
        *(json.loads(subprocess.check_output(measure)) for _ in range(repeats))
    )
    return min(seconds), max(megabytes)


def peer_python(name: str, *packages: str) -> Path:
    """A venv of its own for a tool that we compare with."""
    venv = ROOT / ".venv" / name
    if not list(venv.glob(f"lib/*/site-packages/{name}")):
        subprocess.run([sys.executable, "-m", "venv", venv], check=True)
        subprocess.run([venv / "bin" / "pip", "install", "--quiet", *packages], check=True)
    return venv / "bin" / "python"


def start_up() -> tuple[float, float]:
    """What QGIS costs before it does any work: its own most trivial algorithm."""
    return cost(command("native:raisewarning", {"MESSAGE": "baseline"}), repeats=7)


if __name__ == "__main__":
    start = time.perf_counter()
    process = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"Failed: {' '.join(sys.argv[1:])}")
    print([time.perf_counter() - start, usage.ru_maxrss / 1024])
