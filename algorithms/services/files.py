"""Whole files. One gets its name only when its length, kind and checksum are right."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path

from ..core.errors import ServiceError
from ..core.text import tr
from .access import no_login
from .client import Client, pieces, range_of
from .wire import Again, Answer

TIFF, JPEG_2000 = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"), (b"\0\0\0\x0cjP  ",)
_KINDS = (*TIFF, *JPEG_2000, b"\x89HDF\r\n\x1a\n")
_MOST_BYTES = 8_000_000_000


@dataclass(frozen=True)
class Link:
    name: str
    url: str
    size: int | None = None
    checksum: str = ""  # as in sha512:9f86...
    login: bool = False  # It is behind Earthdata's.


def check_kind(client: Client, link: Link, head: bytes) -> None:
    netcdf = link.name.lower().endswith(".nc")
    if head.startswith(_KINDS[-1:] if netcdf else _KINDS[:-1]):
        return
    if link.login and head.lstrip().startswith(b"<"):
        raise no_login(client.host(link.url))
    raise _spoilt(client, link)


def download(client: Client, link: Link, target: Path) -> None:
    """``target`` lies in an entry of the cache. A broken download goes on where it stopped."""
    part, stamp = (target.with_name(f".{target.name}.{end}") for end in ("part", "stamp"))
    if target.exists() and link.size in (None, target.stat().st_size):
        return
    client.cache.make_room((link.size or 0) - _length(part))
    for _ in range(2):
        try:
            if not part.exists() or _length(part) != link.size:
                _transfer(client, link, part, stamp)
            with part.open("rb") as file:
                head = file.read(64)
        except ServiceError as error:
            if error.status != 416:  # What we hold is as long as the file, or longer.
                raise
        else:
            if _is_whole(client, link, part) or not head.startswith(_KINDS):
                break
        part.unlink(missing_ok=True)
    else:
        raise _spoilt(client, link)
    try:
        check_kind(client, link, head)
        part.replace(target)
    finally:
        part.unlink(missing_ok=True)
        stamp.unlink(missing_ok=True)


def _transfer(client: Client, link: Link, part: Path, stamp: Path) -> None:
    def headers() -> dict[str, str]:
        if not _length(part):
            return {}
        known = stamp.read_text("latin1") if stamp.exists() else ""
        return {"Range": f"bytes={_length(part)}-", **({"If-Range": known} if known else {})}

    def take(answer: Answer) -> None:
        start, total = range_of(answer) if answer.status == 206 else (0, answer.length)
        if start not in (0, _length(part)) or not (total or link.size or answer.chunked):
            raise Again(tr("its answer is not of the kind asked for"))
        total = total or link.size
        if total and not link.size:
            client.cache.make_room(total - start)
        own = answer.headers.get("ETag") or answer.headers.get("Last-Modified") or ""
        stamp.write_text(own if own.isprintable() and not own.startswith("W/") else "", "latin1")
        # A login page may be longer than a small file, and should be known for what it is.
        most = max(link.size, 1 << 20) if link.size else min(_MOST_BYTES, client.cache.most_bytes)
        with part.open("ab" if start else "wb") as file:
            for piece in pieces(answer, most - start):
                file.write(piece)
                client.received += len(piece)
                client.fraction = min(file.tell() / (total or most), 1)
        if _length(part) < (total or 0):
            raise Again(tr("it gave only a part of the answer"))

    client.ask(link.url, take, headers, login=link.login)


def _is_whole(client: Client, link: Link, path: Path) -> bool:
    method, _, wanted = link.checksum.partition(":")
    if link.size not in (None, _length(path)):
        return False
    if method not in ("sha512", "sha256", "md5"):
        return True
    digest = hashlib.new(method, usedforsecurity=False)
    with path.open("rb") as file:
        while piece := file.read(1 << 22):
            digest.update(piece)
            client.feedback.progress(client.fraction)
    return digest.hexdigest() == wanted.lower()


def _length(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0


def _spoilt(client: Client, link: Link) -> ServiceError:
    return ServiceError(
        tr(
            "What {host} sent for {file} has the wrong length, kind or checksum, and is not kept. "
            "Try again later.",
            host=client.host(link.url),
            file=link.name,
        )
    )
