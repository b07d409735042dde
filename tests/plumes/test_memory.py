"""Runs that share their searches, as the dock's do, give what each gives alone."""

import numpy as np
import pytest
from running import attempt
from scenes import gaussian_plume, noise, point, write

from plumeflux.algorithms.core.memory import Memory

SHAPE = 90, 140
EMIT = "EMIT_L2B_CH4PLM_001_20240130T051816_002511.tif"


def answers(path, source, **more):
    one, frames = {"INPUT": path, "SOURCE": source}, {"FRAMES": [path], "SOURCE": source}
    jobs = (
        ("plumemask", one),
        ("plumemask", one | {"METHOD": "jpl"}),
        ("quantify", frames | {"WIND_SPEED": 4} | more),
        ("quantify", frames | {"WIND_SPEED": 4, "THRESHOLD": 150}),
    )
    done = (attempt(name, **own) for name, own in jobs)
    return [(own.error, {k: v for k, v in own.items() if k != "OUTPUT"}) for own in done]


@pytest.mark.parametrize("kind", ["cut out", "clipped", "empty", "with errors"])
def test_a_kept_search_changes_no_answer(data, kind):
    values = gaussian_plume(SHAPE, (20, 45), length=900) * (kind != "empty") + noise(SHAPE, 30)
    job, more = (write("a.tif", values.clip(0) if kind == "clipped" else values), point(20, 45)), {}
    if kind == "cut out":
        job = data / "emit" / EMIT, "113.26966,37.96002 [EPSG:4326]"
    if kind == "with errors":
        errors = np.broadcast_to(np.linspace(10, 300, SHAPE[1]), SHAPE)
        more = {"UNCERTAINTY": [write("errors.tif", errors.copy())]}
    alone = answers(*job, **more)
    with Memory(10**8).in_use():
        assert answers(*job, **more) == alone


def test_what_was_used_longest_ago_is_forgotten():
    memory = Memory(10)
    for key in "abc":
        memory.keep(key, key, 4)
        memory.recall("a")
    memory.keep("vast", "vast", 11)
    assert [memory.recall(key) for key in (*"abc", "vast")] == ["a", None, "c", None]
