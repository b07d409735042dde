"""Requests that follow redirects, back off, and notice a partial answer."""

from __future__ import annotations

import http.client
import json
import re
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from email.message import Message
from email.utils import parsedate_to_datetime
from functools import partial
from typing import Any, TypeVar
from urllib.parse import parse_qs, urljoin, urlsplit

from ..core.errors import ServiceError
from ..core.feedback import Feedback
from ..core.provenance import version
from ..core.text import tr
from .access import Access, no_login, origin_of, setting
from .cache import Cache
from .wire import Again, Answer, Wire, broken

T = TypeVar("T")

_TRIES, _FIRST_WAIT_S, _LONGEST_WAIT_S = 5, 0.25, 120
_MOST_REDIRECTS, _MOST_OUTAGES, _MOST_BYTES = 8, 3, 64_000_000


class _Moved(Exception):
    pass


class NoRanges(ServiceError):
    """The server offers only the whole file."""


class Client:
    """For one run, on one thread."""

    def __init__(self, access: Access | None = None, feedback: Feedback | None = None) -> None:
        self.access, self.feedback = access or Access(), feedback or Feedback()
        self.cache = Cache(self.feedback)
        self.received = 0  # bytes of files, as opposed to catalogues
        self.fraction = 0.0  # of the step that ``feedback`` stands for
        self._wire, self._outages = Wire(setting("PLUMEFLUX_TIMEOUT", 30)), Counter[object]()

    @contextmanager
    def step(self, part: Feedback) -> Iterator[None]:
        """Within it, a file's progress fills this part of the bar."""
        whole, self.feedback, self.fraction = self.feedback, part, 0.0
        try:
            yield
        finally:
            self.feedback, self.fraction = whole, 0.0

    def host(self, url: str) -> str:
        """For messages. The rest of an address may hold a key or a signature."""
        return origin_of(self.access.address(url))[1]

    def json(
        self, url: str, headers: Mapping[str, str] | None = None, body: object = None
    ) -> tuple[Any, Message]:
        def take(answer: Answer) -> tuple[Any, Message]:
            if "true" in (answer.headers.get(name) for name in ("CMR-Time-Out", "CMR-Timed-Out")):
                raise Again(tr("it gave only a part of the answer"))
            try:
                return json.loads(b"".join(pieces(answer, _MOST_BYTES))), answer.headers
            except (ValueError, RecursionError):
                raise Again(tr("its answer is not of the kind asked for")) from None

        data = None if body is None else json.dumps(body).encode()
        own = {**(headers or {}), **({"Content-Type": "application/json"} if data else {})}
        return self.ask(url, take, lambda: own, data)

    def text(self, url: str) -> str:
        data = self.ask(url, lambda answer: b"".join(pieces(answer, _MOST_BYTES)))
        self.received += len(data)
        return data.decode("utf-8", "replace")

    def part(self, url: str, start: int, end: int | None, login: bool = False) -> tuple[bytes, int]:
        """The bytes from ``start`` to before ``end`` or the file's own, and the file's length."""

        def take(answer: Answer) -> tuple[bytes, int]:
            if answer.status != 206:
                text = tr("{host} does not serve parts of a file. Try again later.")
                raise NoRanges(text.format(host=self.host(url)))
            first, total = range_of(answer)
            data = b"".join(pieces(answer, _MOST_BYTES))
            if first != start or len(data) != min(end or total, total) - start:
                raise Again(tr("it gave only a part of the answer"))
            return data, total

        wanted = {"Range": f"bytes={start}-{'' if end is None else end - 1}"}
        data, total = self.ask(url, take, lambda: wanted, login=login)
        self.received += len(data)
        return data, total

    def ask(
        self,
        url: str,
        take: Callable[[Answer], T],
        headers: Callable[[], Mapping[str, str]] = dict,
        body: bytes | None = None,
        login: bool = False,
    ) -> T:
        """``take`` reads a successful answer, and may raise ``Again``."""
        url = self.access.address(url)
        origin, tries, cause = origin_of(url), 0, tr("it has failed time after time")
        secret = self.access.login_for(url) if login else {}
        while self._outages[origin] < _MOST_OUTAGES:
            before = self.received
            try:
                result = self._follow(url, take, headers(), body, secret, login)
            except Again as again:
                # A long download may break often, and still get on.
                tries += 0 if self.received > before + 1e6 else 3 if again.silent else 1
                cause = str(again)
                wait_s = _FIRST_WAIT_S * 2 ** (tries - 1) if again.wait_s is None else again.wait_s
                if tries >= _TRIES or wait_s > _LONGEST_WAIT_S:
                    self._outages[origin] += 1
                    break
                self._pause(wait_s)
            else:
                self._outages[origin] = 0
                return result
        raise ServiceError(
            tr(
                "{host} gave no whole answer ({cause}). Check the connection and the proxy, and "
                "run again: what has arrived is kept.",
                host=origin[1],
                cause=cause,
            )
        )

    def _follow(
        self,
        url: str,
        take: Callable[[Answer], T],
        headers: Mapping[str, str],
        body: bytes | None,
        secret: Mapping[str, str],
        login: bool,
    ) -> T:
        own = {"User-Agent": f"PlumeFlux/{version()}", "Client-Id": "PlumeFlux", **headers}
        for _ in range(_MOST_REDIRECTS):
            judge, proxy = partial(_judged, url, login, take), self.access.proxy_for(url)
            try:
                return self._wire.exchange(url, proxy, {**own, **secret}, body, judge, self._tick)
            except _Moved as moved:
                url, secret = self.access.address(str(moved)), {}
        if login:
            raise no_login(origin_of(url)[1])
        raise Again(tr("it redirects without end"))

    def _tick(self) -> None:
        self.feedback.progress(self.fraction)

    def _pause(self, seconds: float) -> None:
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            self._tick()
            time.sleep(min(left, 0.1))


def _judged(url: str, login: bool, take: Callable[[Answer], T], answer: Answer) -> T:
    status, host = answer.status, origin_of(url)[1]
    if status in (301, 302, 303, 307, 308):
        with suppress(ValueError):
            raise _Moved(urljoin(url, answer.headers.get("Location", "")))
    if status in (408, 429) or status >= 500:
        raise Again(f"HTTP {status}", _asked_wait(answer.headers.get("Retry-After", "")))
    page = status == 200 and answer.headers.get_content_type() == "text/html"
    if login and (page or status in (401, 403)):
        raise no_login(host)
    if page:
        raise ServiceError(
            tr("{host} sent a web page instead of data. Check the network's login.", host=host)
        )
    if status not in (200, 206):
        raise ServiceError(
            tr(
                "{host} refused the request (HTTP {status}). Check the place and the dates.",
                host=host,
                status=status,
            )
            + ("" if login else _reason(answer, url)),
            status,
        )
    return take(answer)


def _reason(answer: Answer, url: str) -> str:
    with suppress(ValueError, Again, ServiceError, AttributeError, RecursionError):
        said = json.loads(b"".join(pieces(answer, 10_000)))
        text = str(said.get("reason") or said.get("description") or said.get("errors") or "")
        for key in parse_qs(urlsplit(url).query).get("apikey", []):
            text = text.replace(key, "...")
        return f" ({text[:200]})" if text else ""
    return ""


def _asked_wait(text: str) -> float | None:
    with suppress(ValueError, TypeError):
        return (
            int(text) if text.isdigit() else parsedate_to_datetime(text).timestamp() - time.time()
        )
    return None


def range_of(answer: Answer) -> tuple[int, int]:
    """Where a partial answer starts, and the length of the whole."""
    found = re.fullmatch(r"bytes (\d+)-\d+/(\d+)", answer.headers.get("Content-Range", ""))
    if not found:
        raise Again(tr("its answer is not of the kind asked for"))
    return int(found[1]), int(found[2])


def pieces(answer: Answer, most: int) -> Iterator[bytes]:
    count = 0
    while count + (answer.length or 0) <= most:
        try:
            piece = answer.read1(1 << 20)
        except (OSError, http.client.HTTPException) as error:
            raise broken(error) from None
        if not piece:
            if answer.length:
                raise Again(tr("the connection broke"))
            answer.read()  # which frees the connection for the next request
            return
        count += len(piece)
        if count <= most:
            yield piece
    raise ServiceError(
        tr("A service's answer is longer than the {size:,} bytes allowed for it.", size=most)
    )


def misshapen(host: str) -> ServiceError:
    return ServiceError(
        tr(
            "The answer of {host} is not laid out as PlumeFlux expects. Try again later, and "
            "report it if it stays so.",
            host=host,
        )
    )


#: What picking through JSON of another shape raises.
SHAPE_ERRORS = (KeyError, IndexError, TypeError, ValueError, AttributeError, OverflowError)
