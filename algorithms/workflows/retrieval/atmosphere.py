"""The atmosphere and the cross-sections that a retrieval assumes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...formats.tables.reading import read_table
from ...spectroscopy.air import Profile
from ...spectroscopy.cross_sections import CrossSections, read_cross_sections


@dataclass(frozen=True)
class Air:
    standard: str = "us-standard"
    profile_file: Path | None = None
    xch4_ppb: float = 1900.0
    xco2_ppm: float = 425.0
    table_files: Sequence[Path] = ()

    def profile(self, ground: float) -> Profile:
        means = {"CH4": 1e-9 * self.xch4_ppb, "CO2": 1e-6 * self.xco2_ppm}
        standard = Profile.standard(self.standard).scaled(means, ground)
        if self.profile_file is None:
            return standard
        return standard.under(
            read_table(self.profile_file, ("alt(itude)? z", "p(ressure)?", "t(emp.*)?"))
        )

    def tables(self) -> list[CrossSections]:
        return [read_cross_sections(path) for path in self.table_files]
