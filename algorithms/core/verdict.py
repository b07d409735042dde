"""Whether we vouch for a plume and its rate, and why not."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from .feedback import Feedback
from .table import Field
from .text import tr

# In standard deviations. Real clutter has longer tails than Gaussian noise.
SURE_SCORE = 7.0
VERDICT_FIELDS = (Field("verdict", str), Field("flags", str))


@dataclass(frozen=True)
class Verdict:
    """Flags are the fixed words of ``meanings``. Programs read them, so they are not translated."""

    doubts: frozenset[str] = frozenset()
    remarks: frozenset[str] = frozenset()  # The interval allows for these.

    @classmethod
    def doubt(cls, flag: str, holds: object = True) -> Verdict:
        return cls(doubts=frozenset([flag] if holds else []))

    @classmethod
    def remark(cls, flag: str, holds: object = True) -> Verdict:
        return cls(remarks=frozenset([flag] if holds else []))

    @classmethod
    def of_all(cls, verdicts: Iterable[Verdict]) -> Verdict:
        """A sum or a mean is no better than its worst part."""
        result = cls()
        for verdict in verdicts:
            result |= verdict
        return result

    @classmethod
    def stored(cls, word: str, flags: str) -> Verdict:
        """From the fields of an earlier output."""
        own = frozenset(filter(None, (flag.strip().lower() for flag in flags.split(","))))
        if word.strip().lower() in ("", "good"):
            return cls(remarks=own)
        return cls(doubts=own or frozenset(["unchecked"]))

    def __or__(self, other: Verdict) -> Verdict:
        return Verdict(self.doubts | other.doubts, self.remarks | other.remarks)

    @property
    def good(self) -> bool:
        return not self.doubts

    @property
    def word(self) -> str:
        return "good" if self.good else "doubtful"

    @property
    def flags(self) -> str:
        """Doubts come first."""
        return ",".join([*sorted(self.doubts), *sorted(self.remarks - self.doubts)])

    def row(self) -> dict[str, str]:
        return {"verdict": self.word, "flags": self.flags}

    def without(self, flag: str) -> Verdict:
        return Verdict(self.doubts - {flag}, self.remarks - {flag})

    def announce(self, feedback: Feedback, name: str = "") -> None:
        (feedback.note if self.good else feedback.warn)(f"{name}: " * bool(name) + self.describe())

    def describe(self) -> str:
        known = meanings()
        flags = filter(None, self.flags.split(","))
        reasons = [f"{known[flag]} ({flag})." if flag in known else f"{flag}." for flag in flags]
        return " ".join([self.describe_word(), *reasons])

    def describe_word(self) -> str:
        return tr("Verdict: good.") if self.good else tr("Verdict: doubtful.")


def meanings() -> dict[str, str]:
    return {
        "weak": tr("It does not stand clear of the scene's noise and clutter"),
        "noise": tr("Much of the mass inside the outline is noise"),
        "surface": tr("It follows the brightness of the ground"),
        "spectrum": tr("Its spectrum is not methane's"),
        "static": tr("It stands still between the frames"),
        "motion": tr("The frames match only weakly"),
        "outline": tr("The whole scene was taken for the plume"),
        "wind-direction": tr("It does not lie with the wind"),
        "offset": tr("The background around it is not zero, and was not taken off"),
        "neighbour": tr("Other gas joins it or lies around it"),
        "upwind": tr("Gas reaches the source from upwind"),
        "apart": tr("It begins far from the source, and may be another's"),
        "calm": tr("The wind is nearly calm"),
        "unsteady": tr("The source or the wind has changed much while this gas left it"),
        "puff": tr("Gas has gathered in a calm or at a turn of the wind"),
        "old": tr("The gas has travelled for hours, which one wind does not describe"),
        "reference": tr("The reference passes seem to hold gas too, so the rate is too low"),
        "picture": tr("The file is a picture, whose values have no known scale"),
        "cut": tr("The scene's edge or no-data hides a part of it"),
        "saturated": tr("Its highest values are clipped"),
        "unchecked": tr("There was nothing to check it against"),
    }
