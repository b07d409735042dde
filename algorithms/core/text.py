"""Translatable text without Qt. ``tools/translations.py`` collects every ``tr`` literal."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from xml.etree import ElementTree  # nosec B405 # it reads only our own files

_I18N = Path(__file__).parents[2] / "i18n"
_language = ""


def language() -> str:
    return _language


def use_language(locale: str) -> None:
    """As in "de" or "es_MX". Any that we lack gives English."""
    global _language
    _language = locale[:2].lower()


@cache
def catalogue(code: str) -> dict[str, str]:
    """Qt Linguist's own file is read, so that nothing needs compiling."""
    path = _I18N / f"plumeflux_{code}.ts"
    if not path.is_file():
        return {}
    messages = ElementTree.parse(path).iter("message")  # nosec B314 # a file that we ship
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def translate(text: str) -> str:
    """For a text that is a ``tr`` literal somewhere else."""
    return catalogue(_language).get(text) or text


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, then fill its ``{placeholders}``."""
    return translate(text).format(**values) if values else translate(text)


def listed(names: Sequence[str], between: str = ", ", most: int = 6) -> str:
    return between.join([*names[:most], *["…"] * (len(names) > most)])
