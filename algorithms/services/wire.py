"""One request and its answer. A thread waits on the socket, so that cancelling is prompt."""

from __future__ import annotations

import base64
import http.client
import socket
import ssl
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import TypeVar
from urllib.parse import quote, unquote, urlsplit

from ..core.errors import Cancelled, ServiceError
from ..core.text import tr
from .access import origin_of

T = TypeVar("T")
Answer = http.client.HTTPResponse


class Again(Exception):
    """A failure that may pass. Its text is the cause."""

    def __init__(self, cause: str, wait_s: float | None = None, silent: bool = False) -> None:
        super().__init__(cause)
        self.wait_s, self.silent = wait_s, silent  # The wait is the one that the server asks for.


def broken(error: Exception) -> Again:
    if isinstance(error, socket.timeout):
        return Again(tr("it stayed silent"), silent=True)
    by_proxy = str(error) if str(error).startswith("Tunnel") else ""
    return Again(getattr(error, "strerror", None) or by_proxy or tr("the connection broke"))


class Wire:
    """Keeps its last connection open, since a window of a scene takes many small requests."""

    def __init__(self, timeout_s: float) -> None:
        self._timeout_s, self._route = timeout_s, ("", "", 0, "")
        self._connection: http.client.HTTPConnection | None = None
        self._socket: socket.socket | None = None

    def __del__(self) -> None:
        self.close()

    def close(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None

    def exchange(
        self,
        url: str,
        proxy: str,
        headers: Mapping[str, str],
        body: bytes | None,
        take: Callable[[Answer], T],
        tick: Callable[[], None],
    ) -> T:
        """``tick`` is called while waiting, and may raise ``Cancelled``."""
        connection, target, more = self._open(url, proxy)
        results: list[T] = []
        errors: list[BaseException] = []
        stop = threading.Event()

        def work() -> None:
            try:
                try:
                    connection.request("POST" if body else "GET", target, body, {**headers, **more})
                    self._socket = connection.sock
                    if stop.is_set():
                        raise Cancelled
                    answer = connection.getresponse()
                except (OSError, http.client.HTTPException) as error:
                    raise broken(error) from None
                with answer:
                    results.append(take(answer))
                    if not answer.isclosed():
                        connection.close()
            except BaseException as error:
                connection.close()
                errors.append(error)

        thread = threading.Thread(target=work, daemon=True)
        thread.start()
        try:
            while thread.is_alive():
                thread.join(0.1)
                tick()
        except BaseException:
            stop.set()
            self._connection = None
            with suppress(OSError):
                if self._socket:
                    self._socket.shutdown(socket.SHUT_RDWR)
            thread.join(1)
            raise
        if errors:
            raise errors.pop()  # Left in the list, it would keep the run's layers alive.
        return results[0]

    def _open(self, url: str, proxy: str) -> tuple[http.client.HTTPConnection, str, dict[str, str]]:
        scheme, host, port = origin_of(url)
        via, login = _proxy(proxy) if proxy else ((host, port), {})
        if self._connection is None or self._route != (scheme, host, port, proxy):
            self.close()
            self._route = scheme, host, port, proxy
            if scheme == "http":
                self._connection = http.client.HTTPConnection(*via, timeout=self._timeout_s)
            else:
                self._connection = http.client.HTTPSConnection(
                    *via, timeout=self._timeout_s, context=ssl.create_default_context()
                )
                if proxy:
                    self._connection.set_tunnel(host, port, login)
        parts, relayed = urlsplit(url)._replace(fragment=""), proxy and scheme == "http"
        target = (parts if relayed else parts._replace(scheme="", netloc="")).geturl() or "/"
        return self._connection, quote(target, "%/:?&=@[]+,;$!*'()"), login if relayed else {}


def _proxy(address: str) -> tuple[tuple[str, int], dict[str, str]]:
    with suppress(ValueError):
        parts = urlsplit(address if "://" in address else f"http://{address}")
        if parts.scheme == "http" and parts.hostname:
            secret = unquote(f"{parts.username}:{parts.password or ''}").encode()
            login = {"Proxy-Authorization": "Basic " + base64.b64encode(secret).decode()}
            return (parts.hostname, parts.port or 80), login if parts.username else {}
    raise ServiceError(
        tr("Only an HTTP proxy can be used. Set one under Network in QGIS's options, or none.")
    )
