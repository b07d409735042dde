"""Translatable text without Qt. ``tools/translations.py`` collects every ``tr`` literal."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def translate(text: str) -> str:
    """For a text that is a ``tr`` literal somewhere else."""
    return _translate(text)


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, then fill its ``{placeholders}``."""
    translated = _translate(text)
    return translated.format(**values) if values else translated
