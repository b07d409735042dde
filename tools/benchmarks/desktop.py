"""How soon the real desktop answers an edit."""

from __future__ import annotations

import json
from pathlib import Path

# isort: split
from xvfb import in_desktop

if __name__ == "__main__":
    errors, output = in_desktop(".", "[timing]", module="desk_timing")
    if errors != {"timing": ""}:
        raise SystemExit(errors.get("timing") or output)
    for name, (wait, freeze, cpu) in json.loads(Path("timing.json").read_text()).items():
        print(f"A plume of {name}: figures in {wait:.0f} ms ({cpu:.0f} ms of CPU)")
        print(f"    The longest freeze is {freeze:.0f} ms")
