"""How soon the real desktop answers an edit, on a layer of 2000 x 2000 pixels."""

from __future__ import annotations

import json
from pathlib import Path

# isort: split
from xvfb import in_desktop

if __name__ == "__main__":
    errors, output = in_desktop(".", "[timing]")
    if errors != {"timing": ""}:
        raise SystemExit(errors.get("timing") or output)
    for name, (wait, freeze) in json.loads(Path("timing.json").read_text()).items():
        print(f"A plume of {name}: figures in {wait:.0f} ms; the longest freeze is {freeze:.0f} ms")
