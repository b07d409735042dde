"""The steps of tools/package."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_FILES = "__init__.py", "metadata.txt", "LICENSE", "README.md"
_FOLDERS = "algorithms", "processing", "plugin", "i18n", "docs"
_MOST_BYTES = 25_000_000
_FOR_THE_PUBLISHER = "email", "homepage", "tracker", "repository"


def members() -> list[Path]:
    inside = (path.relative_to(ROOT) for name in _FOLDERS for path in (ROOT / name).rglob("*"))
    own = [p for p in inside if not any(part.startswith((".", "__pycache__")) for part in p.parts)]
    return sorted(path for path in (*map(Path, _FILES), *own) if (ROOT / path).is_file())


def scan(paths: list[Path]) -> None:
    """With Bandit's default rules, as the plugin repository does."""
    code = [path for path in paths if path.suffix == ".py"]
    if subprocess.run(
        [sys.executable, "-P", "-m", "bandit", "--quiet", *code], cwd=ROOT
    ).returncode:
        raise SystemExit("The plugin repository would block this code. Nothing was built.")


def build_zip(target: Path) -> None:
    """With one fixed date, so that the same files give the same bytes."""
    with zipfile.ZipFile(target, "w") as file:
        for path in members():
            entry = zipfile.ZipInfo(f"plumeflux/{path.as_posix()}", (2000, 1, 1, 0, 0, 0))
            entry.external_attr = 0o100644 << 16
            file.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    if target.stat().st_size > _MOST_BYTES:
        target.unlink()
        raise SystemExit("The zip is over the plugin repository's limit of 25 MB.")


def build_wheel(folder: Path) -> None:
    """From a copy, so that the build leaves nothing in the checkout."""
    with tempfile.TemporaryDirectory() as copy:
        for path in (*members(), Path("pyproject.toml")):
            (copy / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(ROOT / path, copy / path)
        options = "--quiet", "--no-deps", "--no-build-isolation", "--no-index", "--wheel-dir"
        subprocess.run(
            [sys.executable, "-m", "pip", "wheel", *options, folder, copy], check=True, cwd=folder
        )


def main(folder: Path) -> None:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    scan(members())
    folder.mkdir(parents=True, exist_ok=True)
    build_zip(folder / f"plumeflux.{metadata['general']['version']}.zip")
    build_wheel(folder)
    for path in sorted(folder.glob("plumeflux*")):
        print(f"{path} ({path.stat().st_size / 1e6:.1f} MB)")
    if missing := [key for key in _FOR_THE_PUBLISHER if not metadata["general"].get(key)]:
        print(f"Before uploading, fill in metadata.txt: {', '.join(missing)}.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
