"""Parameters that hold plain values. Each declares itself to QGIS and reads itself back."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Generic, Optional, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProperty,
)

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from .run import Run
from .values import as_text

T = TypeVar("T")
_TRUE, _FALSE = ("true", "t", "1", "yes", "y", "on"), ("false", "f", "0", "no", "n", "off")


@dataclass(frozen=True)
class Input(Generic[T]):
    name: str
    label: str
    help: str
    advanced: bool = False

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = self._define()
        optional = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
        needed = optional and getattr(self, "required", False)
        definition.setHelp(f"{tr('It must be given.')} {self.help}" if needed else self.help)
        if self.advanced:
            advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            definition.setFlags(definition.flags() | advanced)
        return definition

    def read(self, run: Run) -> T:
        value = self._parse(run, run.raw(self.name))
        if value not in (None, [], ""):
            run.record[self.name] = self._recorded(value)
        return value

    def check(self, run: Run) -> None:
        """Raise what reading would, before the run starts."""
        if not isinstance(run.parameters.get(self.name), QgsProperty):
            self.read(run)

    def refuse(self, raw: object, wanted: str) -> PlumeFluxError:
        if raw is None:
            text = tr("{name} ({label}) is missing. Give {wanted}.")
        else:
            text = tr("{name} ({label}) cannot be '{value}'. Give {wanted}.")
        return PlumeFluxError(
            text.format(name=self.name, label=self.label, value=raw, wanted=wanted)
        )

    def _define(self) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def _parse(self, run: Run, raw: Any) -> T:
        raise NotImplementedError

    def _recorded(self, value: Any) -> object:
        return value


Inputs = tuple[Input[Any], ...]


def is_path(value: Any) -> bool:
    return isinstance(value, str) and os.path.exists(value)  # noqa: PTH110 (never raises)


def warn_of_both(run: Run, used: Input[Any], other: Input[Any]) -> None:
    """For two ways to give one thing."""
    if run.raw(used.name) is not None and run.raw(other.name) is not None:
        text = tr("{used} takes the place of {other}, which is also given.")
        run.feedback.warn(text.format(used=used.name, other=other.name))


def advanced(*parameters: Input[Any]) -> list[Input[Any]]:
    """Shared parameters, for an algorithm in which they are rarely needed."""
    return [replace(parameter, advanced=True) for parameter in parameters]


def first(names: str, *parameters: Input[Any]) -> list[Input[Any]]:
    """For a long list: all but those named go under Advanced."""
    return [replace(each, advanced=each.name not in names.split()) for each in parameters]


@dataclass(frozen=True)
class _Numeric(Input[T]):
    default: float | None = None
    low: float = -math.inf
    high: float = math.inf
    above: float | None = None  # a lower limit that is itself not allowed

    def _number(self, whole: bool, optional: bool) -> QgsProcessingParameterDefinition:
        kinds = QgsProcessingParameterNumber.Type
        definition = QgsProcessingParameterNumber(
            self.name, self.label, kinds.Integer if whole else kinds.Double, self.default, optional
        )
        low = self.low if self.above is None else self.above
        if math.isfinite(low):
            definition.setMinimum(low)
        if math.isfinite(self.high):
            definition.setMaximum(self.high)
        return definition

    def _value(self, raw: Any) -> float:
        try:
            value = float(self.default if raw is None else raw)  # type: ignore[arg-type]
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise self.refuse(raw, tr("a number, with a point as its decimal mark"))
        if self.above is not None and value <= self.above:
            raise self.refuse(raw, tr("a number above {low:g}", low=self.above))
        if value < self.low:
            raise self.refuse(raw, tr("at least {low:g}", low=self.low))
        if value > self.high:
            raise self.refuse(raw, tr("at most {high:g}", high=self.high))
        return value


class Number(_Numeric[float]):
    """Required, unless it has a default."""

    @property
    def required(self) -> bool:
        return self.default is None

    def _define(self) -> QgsProcessingParameterDefinition:
        # QGIS would prefill a required number with zero, which is a fine angle for the sun.
        return self._number(whole=False, optional=self.required)

    def _parse(self, run: Run, raw: Any) -> float:
        return self._value(raw)


class OptionalNumber(_Numeric[Optional[float]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return self._number(whole=False, optional=True)

    def _parse(self, run: Run, raw: Any) -> float | None:
        return None if raw is None else self._value(raw)


class Integer(_Numeric[int]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return self._number(whole=True, optional=False)

    def _parse(self, run: Run, raw: Any) -> int:
        value = self._value(raw)
        if value % 1:
            raise self.refuse(raw, tr("a whole number"))
        return int(value)


@dataclass(frozen=True)
class Flag(Input[bool]):
    default: bool = False

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.label, self.default)

    def _parse(self, run: Run, raw: Any) -> bool:
        if not isinstance(raw, str):
            return run.algorithm.parameterAsBoolean(run.parameters, self.name, run.context)
        # QGIS would take any text but "false" and "0" for true, even "no".
        if (word := raw.strip().lower()) not in (*_TRUE, *_FALSE):
            raise self.refuse(raw, tr("one of: {words}", words="true, false"))
        return word in _TRUE


@dataclass(frozen=True)
class Text(Input[str]):
    default: str = ""

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(
            self.name, self.label, self.default or None, optional=not self.default
        )

    def _parse(self, run: Run, raw: Any) -> str:
        if isinstance(raw, (list, tuple)):
            return ";".join(map(str, raw))
        return self.default if raw is None else as_text(raw)


class Numbers(Input[list[float]]):
    """With semicolons between them, they may have decimal commas."""

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label, optional=True)

    def _parse(self, run: Run, raw: Any) -> list[float]:
        text = ";".join(map(str, raw)) if isinstance(raw, list) else as_text(raw)
        items = re.findall(
            r"[^;\s]+" if ";" in text or re.fullmatch(r"0,\d+", text) else r"[^,\s]+", text
        )
        try:
            return [float(item.replace(",", ".")) for item in items]
        except ValueError:
            raise self.refuse(raw, tr("numbers, with semicolons between them")) from None


class _File(Input[T]):
    def _path(self, run: Run, raw: Any) -> Path:
        if raw is None or not Path(str(raw)).is_file():
            raise self.refuse(raw, tr("a file that exists"))
        run.uses_file(str(raw))
        return Path(str(raw))

    def _recorded(self, value: Path) -> object:
        return str(value)


class FileInput(_File[Optional[Path]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, self.label, optional=True)

    def _parse(self, run: Run, raw: Any) -> Path | None:
        return None if raw is None else self._path(run, raw)


class RequiredFile(_File[Path]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, self.label, optional=False)

    def _parse(self, run: Run, raw: Any) -> Path:
        return self._path(run, raw)


class FileList(Input[list[Path]]):
    def _define(self) -> QgsProcessingParameterDefinition:
        kind = QgsProcessing.SourceType.TypeFile
        return QgsProcessingParameterMultipleLayers(self.name, self.label, kind, optional=True)

    def _parse(self, run: Run, raw: Any) -> list[Path]:
        paths = [
            Path(str(each)) for each in (raw if isinstance(raw, list) else [raw] if raw else [])
        ]
        for path in paths:
            if not path.is_file():
                raise self.refuse(path, tr("files that exist"))
            run.uses_file(str(path))
        return paths

    def _recorded(self, value: list[Path]) -> object:
        return list(map(str, value))


@dataclass(frozen=True)
class Choice(Input[str]):
    """Takes a word or its index. The order of the words is public."""

    words: Sequence[str] = ()
    default: str = ""

    def _define(self) -> QgsProcessingParameterDefinition:
        default = self.words.index(self.default) if self.default else 0
        return _WordOrIndex(self.name, self.label, list(self.words), defaultValue=default)

    def _parse(self, run: Run, raw: Any) -> str:
        word = (self.default or self.words[0]) if raw is None else _pick(self.words, raw)
        if word is None:
            raise self.refuse(raw, tr("one of: {words}", words=", ".join(self.words)))
        return word


class OptionalChoice(Choice):
    """Gives an empty word if none is chosen."""

    def _define(self) -> QgsProcessingParameterDefinition:
        return _WordOrIndex(self.name, self.label, list(self.words), optional=True)

    def _parse(self, run: Run, raw: Any) -> str:
        return "" if raw is None else super()._parse(run, raw)


def _pick(words: Sequence[str], raw: object) -> str | None:
    text = str(raw).strip().lower().removesuffix(".0")
    return next((word for i, word in enumerate(words) if text in (word.lower(), str(i))), None)


class _WordOrIndex(QgsProcessingParameterEnum):
    """QGIS's own enum takes either words or indexes, never both."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return bool(_pick(self.options(), value)) or super().checkValueIsAcceptable(value, context)

    def valueAsPythonString(self, value: Any, context: Any) -> str:
        word = _pick(self.options(), value)
        index = self.options().index(word) if word else value
        return super().valueAsPythonString(index, context)
