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
    assert spec is not None
    sys.modules["plumeflux"] = importlib.util.module_from_spec(spec)
    run_job = importlib.import_module("plumeflux.algorithms.workflows.sites.campaign.job").run_job
    # What a library prints must neither mix with the answers nor fill a pipe.
    answers, nowhere = os.fdopen(os.dup(1), "w", buffering=1), os.open(os.devnull, os.O_WRONLY)
    for stream in (1, 2):
        os.dup2(nowhere, stream)
    answers.write("ready\n")
    for line in sys.stdin:
        answers.write(json.dumps(run_job(*json.loads(line))) + "\n")


if __name__ == "__main__":
    main()
