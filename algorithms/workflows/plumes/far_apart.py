"""Many sources in a large scene. Those that lie far apart each get a window of their own."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Optional, Protocol, TypeVar

from ...core.column import Frames
from ...core.errors import NoPlume, PlumeFluxError, ServiceError
from ...core.feedback import Feedback
from ...core.grid import Window, overlap
from ...core.text import tr
from ...core.user_input import Place, Shape
from ...geometry.source import locate, within_reach
from ...plume import reach
from . import survey
from .survey import Scene

Origin = Optional[tuple[float, float]]


class _InWindow(Protocol):
    @property
    def frames(self) -> Frames: ...

    @property
    def window(self) -> Window | None: ...


S = TypeVar("S", bound=_InWindow)
T = TypeVar("T")


@dataclass(eq=False)
class _Site:
    """Sources that share a window, by their numbers."""

    numbers: list[int]
    window: Window
    log: Feedback | None = None  # once it is done
    results: Mapping[int, Any] = field(default_factory=dict)
    refusal: PlumeFluxError | None = None


def at_each_site(
    scene: Scene,
    sources: Sequence[Place],
    shapes: Sequence[Shape],
    search: Callable[[Sequence[Place], Feedback], S],
    work: Callable[[S, Feedback], Sequence[tuple[Origin, T]]],
    feedback: Feedback,
    search_share: float,
) -> list[T]:
    """In the order of the sources. A site that gives nothing is left out, unless all do.

    ``work`` gives each result with its source's column and row in the window. Windows that grow
    into each other become one, so that no gas is counted twice. Drawn ``shapes`` belong to no one
    source, and keep all in one window.
    """
    sources = within_reach(sources, scene.grid, scene.name, feedback)
    sites = [] if shapes or scene.is_small else _first_sites(scene, sources)
    if len(sites) < 2:
        steps = feedback.part(0, search_share), feedback.part(search_share, 1)
        return [own for _, own in work(search(sources, steps[0]), steps[1])]
    done = 0.0
    while site := next((each for each in sites if each.log is None), None):
        start, done = done, done + (1 - done) / sum(each.log is None for each in sites)
        log, own = feedback.part(start, done).aside(), [sources[n] for n in site.numbers]
        try:
            searched = search(own, log.part(0, search_share))
            site.window = reach.joined([site.window, searched.window or site.window])
            if any(other is not site and overlap(other.window, site.window) for other in sites):
                sites = _with(site, [other for other in sites if other is not site])
                continue
            places = [locate(each, searched.frames.grid, scene.name) for each in own]
            number = dict(zip(places, site.numbers))
            found = work(searched, log.part(search_share, 1))
            site.results = {number[origin]: each for origin, each in found if origin}
        except ServiceError:
            raise  # It says nothing of the site, and another try may succeed.
        except PlumeFluxError as refusal:
            site.refusal = refusal.with_traceback(None)  # which holds the window's images
        site.log = log
    return _gathered(sorted(sites, key=lambda each: each.numbers), sources, feedback)


def _first_sites(scene: Scene, sources: Sequence[Place]) -> list[_Site]:
    """Empty if one window for all is small."""
    windows = [
        reach.around(scene.grid, x[None], reach.FIRST_MARGIN) for x in scene.origins(sources)
    ]
    sites: list[_Site] = []
    if windows and scene.grid.crop(reach.joined(windows)).pixels > survey.SMALL_SCENE:
        for number, window in enumerate(windows):
            sites = _with(_Site([number], window), sites)
    return sites


def _with(site: _Site, others: list[_Site]) -> list[_Site]:
    """The site takes in all that it meets, and is then to be done anew."""
    while met := [other for other in others if overlap(other.window, site.window)]:
        others = [other for other in others if other not in met]
        numbers = sorted(number for each in (site, *met) for number in each.numbers)
        site = _Site(numbers, reach.joined(each.window for each in (site, *met)))
    return [*others, site]


def _gathered(sites: list[_Site], sources: Sequence[Place], feedback: Feedback) -> list[Any]:
    refusals = [site.refusal for site in sites if site.refusal]
    if len(refusals) == len(sites):
        # That there is no plume holds for all only if each could be seen.
        raise next((each for each in refusals if not isinstance(each, NoPlume)), refusals[0])
    for site in sites:
        feedback.pass_on(site.log or Feedback())
        if site.refusal:
            names = ", ".join(sources[number].name for number in site.numbers)
            feedback.warn(tr("{name} is left out. {reason}", name=names, reason=site.refusal))
    results = {number: each for site in sites for number, each in site.results.items()}
    return [results[number] for number in sorted(results)]
