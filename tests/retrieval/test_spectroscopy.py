from pathlib import Path

import numpy as np
import pytest
from running import refusal, run

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.spectroscopy import cross_sections
from plumeflux.algorithms.spectroscopy.air import Profile
from plumeflux.algorithms.spectroscopy.lines import read_lines
from plumeflux.algorithms.workflows.retrieval.atmosphere import Air

HAPI = {(1013.25, 296): (1.6367e-20, 1.0325e-22), (500, 250): (1.6711e-20, 6.5325e-23)}
LIDAR = 1e7 / np.array([1645.55, 1645.86])


def lines_of(data, name):
    return next((data / "spectroscopy").glob(f"{name}*.par.gz"))


@pytest.mark.parametrize("air", HAPI)
def test_the_core_and_both_kinds_of_table_give_hapis_cross_sections(data, air):
    lines = read_lines(lines_of(data, "CH4_5882"))
    assert [lines.at(each, *air) for each in LIDAR] == pytest.approx(HAPI[air], rel=1e-3, abs=0)
    run(
        "buildcrosssections",
        INPUT=lines_of(data, "CH4_5882"),
        START=1645,
        END=1647,
        OUTPUT=Path("own.npz"),
    )
    for table in (
        cross_sections.table_for("CH4", 6070, 6080),
        cross_sections.read_cross_sections(Path("own.npz")),
    ):
        assert table.at(LIDAR, *np.array([air]).T)[0] == pytest.approx(HAPI[air], rel=0.01, abs=0)


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [
        ("CH4_5882", 6000, 6100),
        ("CO2", 6180, 6260),
        ("H2O_59", 6000, 6300),
        ("CH4_2833", 2900, 3150),
    ],
)
def test_shipped_tables_follow_the_core_between_their_nodes(data, name, low, high):
    lines, rng = read_lines(lines_of(data, name)), np.random.default_rng(0)
    table, errors = cross_sections.table_for(lines.gas, low, high), []
    for at, hpa, kelvin in rng.uniform([low, 460, 200], [high, 1050, 320], (40, 3)):
        errors.append(
            table.at(*np.array([[at], [hpa], [kelvin]]))[0, 0] / lines.at(at, hpa, kelvin) - 1
        )
    assert np.quantile(np.abs(errors), 0.9) < (0.02 if lines.gas == "H2O" else 0.01)


def test_the_shipped_tables_are_small():
    folder = Path(cross_sections.__file__).parent
    assert sum(path.stat().st_size for path in folder.rglob("*.npz")) < 10e6


def test_the_standard_atmosphere_holds_the_known_column():
    layers = Profile.standard("us-standard").scaled({"CH4": 1900e-9}, 0).layers(0)
    assert layers.gases["CH4"].sum() == pytest.approx(4.07e19, rel=0.003)


def test_a_profiles_gases_are_read_in_their_stated_units_or_refused():
    def lowest(title, value):
        rows = f"0,1013,288,{value}\n2000,795,275,{value}\n"
        Path("air.csv").write_text(f"altitude,pressure,temperature,{title}\n{rows}")
        return Air(profile_file=Path("air.csv")).profile(0).fractions[title[:3].upper()][0]

    for title in ("ch4 (ppb)", "ch4_ppb", "ch4_ppbv", "ch4 (nmol/mol)"):
        assert lowest(title, 2100) == pytest.approx(2.1e-6)
    assert [lowest("h2o", 15_000), lowest("h2o (mol/mol)", 0.015)] == pytest.approx([0.015] * 2)
    for column in (("h2o (%)", 60), ("h2o (g/kg)", 90), ("ch4", 1900), ("co2", -5)):
        with pytest.raises(PlumeFluxError, match=r"air\.csv"):
            lowest(*column)


def test_what_no_table_or_list_holds_is_refused(data):
    with pytest.raises(PlumeFluxError, match="No table has CH4"):
        cross_sections.table_for("CH4", 4200, 4300)
    options = {"OUTPUT": Path("own.npz"), "START": 2200, "END": 2300}
    assert "has lines from" in refusal("buildcrosssections", INPUT=lines_of(data, "CO2"), **options)
    Path("notes.par").write_text("not a line list\n")
    assert "notes.par" in refusal("buildcrosssections", INPUT=Path("notes.par"), **options)
