"""Keeps a Python process on 127.0.0.1. With this folder on its path, it loads at the start."""

import os
import socket
import sys

ALLOWED = ("127.0.0.1", "localhost", "::1")
_NAMES = (*ALLOWED, None, "", "0.0.0.0", "::", socket.gethostname())


def note(target):
    with open(os.environ["PLUMEFLUX_GUARD_LOG"], "a") as log:  # noqa: PTH123
        log.write(f"{target}\n")


def _audit(event, arguments):
    if event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host, allowed = arguments[0], _NAMES
    elif event in ("socket.connect", "socket.sendto") and isinstance(arguments[1], tuple):
        if event == "socket.connect" and arguments[0].type == socket.SOCK_DGRAM:
            return  # It sends nothing. Dask learns its own address so.
        host, allowed = arguments[1][0], ALLOWED
    else:
        return
    if (host.decode() if isinstance(host, bytes) else host) not in allowed:
        note(host)
        raise PermissionError(f"a test may not connect to {host}")


if "PLUMEFLUX_GUARD_LOG" in os.environ:
    sys.addaudithook(_audit)
