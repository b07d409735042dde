"""Qt's values as text. Nothing is imported, so that this can be tried with any Qt."""

from __future__ import annotations

from typing import Any


def as_text(value: Any) -> str:
    if value is None or (hasattr(value, "isNull") and value.isNull()):
        return ""
    if hasattr(value, "toUTC"):  # Qt takes a time with no zone as local, and we as UTC.
        zoned = value.timeSpec() != type(value)().timeSpec()
        return str((value.toUTC() if zoned else value).toString("yyyy-MM-ddTHH:mm:ss.zzz")) + "Z"
    if hasattr(value, "toJulianDay"):
        return str(value.toString("yyyy-MM-dd"))
    return str(value.toString("HH:mm:ss.zzz") if hasattr(value, "msec") else value)
