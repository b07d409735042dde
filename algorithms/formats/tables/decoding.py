"""From the bytes of a file to its text."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from unicodedata import normalize

from ...core.errors import PlumeFluxError
from ...core.text import tr
from ..limits import read_bytes

_PLAIN = {
    **dict.fromkeys((0, 0x1A, 0xFEFF, 0x200B), ""),
    **dict.fromkeys((0xA0, 0x2009, 0x202F), " "),
    0x2212: "-",
}


def read_text(path: Path) -> str:
    return decoded(path)[0]


def decoded(path: Path, code_page: str = "") -> tuple[str, bool]:
    """The text, and whether its code page had to be assumed.

    What is not Unicode is in ``code_page``, or that of a .cpg file beside it, or in 1252.
    """
    data, fallback = read_bytes(path), _codec(path, code_page)
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif data[:200].count(0) > len(data[:200]) / 4:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    else:
        encoding = "utf-8-sig"
    try:
        return tidy(data.decode(encoding)), False
    except UnicodeDecodeError:
        text = data.decode("utf-8-sig", "surrogateescape")
    stray = re.findall("[\udc80-\udcff]", text)
    if fallback is None and 2 * len(stray) < len(re.findall("[^\0-\x7f]", text)):
        # UTF-8, with a few letters from an older editor.
        letters = {ord(c): bytes([ord(c) - 0xDC00]).decode("cp1252", "replace") for c in stray}
        return tidy(text.translate(letters)), True
    return tidy(data.decode(fallback or "cp1252", "replace")), fallback is None


def tidy(text: str) -> str:
    """Without invisible marks, and with plain spaces and minus signs."""
    return (
        text if text.isascii() and text.isprintable() else normalize("NFC", text.translate(_PLAIN))
    )


def _codec(path: Path, name: str) -> str | None:
    beside = path.with_suffix(".cpg")
    if not name and beside.is_file():
        name = read_bytes(beside).decode("ascii", "ignore").upper().removeprefix("ANSI").strip()
    if not name:
        return None
    codec = f"cp{name}" if name.isdigit() else name
    try:
        b" ".decode(codec, "replace")
    except (LookupError, ValueError):
        raise PlumeFluxError(
            tr(
                "The code page '{name}' of {file} is unknown. Name one such as 1250 or GBK.",
                name=name[:40],
                file=path.name,
            )
        ) from None
    return codec
