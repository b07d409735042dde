"""Collects every ``tr`` literal into the Qt Linguist files in i18n/.

    python3 tools/translations.py          update every .ts file, keeping its translations
    python3 tools/translations.py de       also start plumeflux_de.ts

Qt's own pylupdate skips a module-level ``tr``, which is the only kind that the core can have.
"""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
TEMPLATE = ROOT / "i18n" / "plumeflux.ts"


def messages() -> list[str]:
    found = set()
    for package in ("algorithms", "processing", "plugin"):
        for path in (ROOT / package).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                    if not isinstance(node.args[0], ast.Constant):
                        raise SystemExit(f"{path}:{node.lineno}: tr() takes a literal")
                    found.add(str(node.args[0].value))
    return sorted(found)


def catalogue(path: Path) -> str:
    """What the file should hold: today's messages, with the translations that it already has."""
    known = {}
    if path.exists():
        for message in ElementTree.parse(path).iter("message"):
            known[message.findtext("source")] = message.find("translation")
    root = ElementTree.Element("TS", version="2.1", sourcelanguage="en")
    if language := path.stem.partition("_")[2]:
        root.set("language", language)
        root.append(ElementTree.Comment(" Machine-translated. No native speaker has checked it. "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "PlumeFlux"
    for text in messages():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        old = known.get(text)
        message.append(
            ElementTree.Element("translation", type="unfinished") if old is None else old
        )
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


def main(languages: list[str]) -> None:
    new = [TEMPLATE.with_name(f"plumeflux_{language}.ts") for language in languages]
    for path in {TEMPLATE, *new, *TEMPLATE.parent.glob("*.ts")}:
        path.write_text(catalogue(path), encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
