"""Log, progress and cancellation for long work."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from .errors import Cancelled

T = TypeVar("T")


def _ignore(_: object) -> None:
    pass


@dataclass(frozen=True)
class Feedback:
    """Silent by default. Notes and warnings are also kept, for the report and the outputs."""

    on_note: Callable[[str], None] = _ignore
    on_warning: Callable[[str], None] = _ignore
    on_progress: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)
            self.on_note(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            self.on_warning(message)

    def pass_on(self, other: Feedback) -> None:
        """Repeats what was said to another, such as a thread's or a trial's."""
        for note in other.notes:
            self.note(note)
        for warning in other.warnings:
            self.warn(warning)

    def progress(self, fraction: float) -> None:
        """Report progress from 0 to 1. Raises ``Cancelled`` if the user has asked to stop."""
        if self.is_cancelled():
            raise Cancelled
        self.on_progress(fraction)

    def part(self, start: float, end: float) -> Feedback:
        """Feedback for a step that takes this stretch of the progress bar."""
        return replace(
            self, on_progress=lambda done: self.on_progress(start + done * (end - start))
        )

    def each(self, items: Sequence[T]) -> Iterator[tuple[T, Feedback]]:
        """Share the progress bar equally among items."""
        for index, item in enumerate(items):
            self.progress(index / len(items))
            yield item, self.part(index / len(items), (index + 1) / len(items))

    def aside(self) -> Feedback:
        """Feedback that keeps what is said to itself, until that is passed on."""
        return Feedback(on_progress=self.on_progress, is_cancelled=self.is_cancelled)

    def branch(self) -> Feedback:
        """Feedback whose ``warnings`` hold only its own, while still passing them up."""
        return replace(self, on_warning=self.warn, warnings=[])
