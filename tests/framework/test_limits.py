"""Files that claim too much, expand without end, or are damaged."""

import tracemalloc

import pytest
from fuzzing import fuzz
from hostile import CASES
from running import refusal


@pytest.mark.parametrize("case", CASES)
def test_it_is_refused_by_name_before_it_takes_memory(case):
    algorithm, name, path, more = CASES[case]()
    tracemalloc.start()
    try:
        message = refusal(algorithm, **{name: path}, **more)
        assert tracemalloc.get_traced_memory()[1] < 100e6
    finally:
        tracemalloc.stop()
    assert path.name in message


def test_damaged_files_never_give_a_traceback(data):
    assert fuzz(data, rounds=80) == {}
