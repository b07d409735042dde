"""A local worker's program. It ends when its input does, and so with its run."""

from __future__ import annotations

import importlib
import importlib.util
import json
import os
import sys
from pathlib import Path


def main() -> None:
    here = Path(__file__).resolve().parent
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != here]
    spec = importlib.util.spec_from_file_location("plumeflux", here.parents[3] / "__init__.py")
    if spec is None:
        raise ImportError("plumeflux")
    sys.modules["plumeflux"] = importlib.util.module_from_spec(spec)
    errand = importlib.import_module("plumeflux.algorithms.workflows.sites.campaign.errand")
    errand.readiness()
    # What a library prints must neither mix with the answers nor fill a pipe.
    answers, nowhere = os.fdopen(os.dup(1), "w", buffering=1), os.open(os.devnull, os.O_WRONLY)
    for stream in (1, 2):
        os.dup2(nowhere, stream)
    answers.write("ready\n")
    for line in sys.stdin:
        answers.write(json.dumps(errand.run_errand(*json.loads(line))) + "\n")


if __name__ == "__main__":
    main()
