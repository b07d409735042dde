"""Where the services are, the way to them, and who may see which secret."""

from __future__ import annotations

import json
import os
import re
import urllib.request
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlsplit

from ..core.errors import PlumeFluxError, ServiceError
from ..core.text import tr

HOSTS = {
    "cmr": "https://cmr.earthdata.nasa.gov",
    "earthdata": "https://data.lpdaac.earthdatacloud.nasa.gov",
    "earth-search": "https://earth-search.aws.element84.com",
    "sentinel-2": "https://sentinel-s2-l1c.s3.amazonaws.com",
    "google": "https://storage.googleapis.com",
    "open-meteo": "https://archive-api.open-meteo.com",
    "open-meteo-paid": "https://customer-archive-api.open-meteo.com",
    "hrrr": "https://noaa-hrrr-bdp-pds.s3.amazonaws.com",
}

Origin = tuple[str, str, int]  # scheme, host and port


def origin_of(url: str) -> Origin:
    try:
        parts = urlsplit(url)
        if parts.hostname and parts.hostname.encode("idna") and "@" not in parts.netloc:
            usual = {"http": 80, "https": 443}[parts.scheme]
            return parts.scheme, parts.hostname, parts.port or usual
    except (ValueError, KeyError):
        pass
    raise ServiceError(tr("A service gave a link that is no web address. Try again later."))


def _replacements() -> dict[str, str]:
    path = os.environ.get("PLUMEFLUX_SERVICES")
    try:
        found = dict(json.loads(Path(path).read_text(encoding="utf-8-sig"))) if path else {}
        for name, url in found.items():
            if name not in HOSTS or not isinstance(url, str) or not origin_of(url):
                raise ValueError
    except (OSError, ValueError, TypeError, ServiceError):
        raise PlumeFluxError(
            tr(
                "PLUMEFLUX_SERVICES names {file}, which must be a JSON file that gives an http or "
                "https address for any of: {names}.",
                file=path,
                names=", ".join(HOSTS),
            )
        ) from None
    # A stand-in for a service also takes the place of its twin, so that nothing slips past it.
    for name, twin in (("open-meteo", "open-meteo-paid"), ("sentinel-2", "google")):
        if name in found:
            found.setdefault(twin, found[name])
    return {name: url.rstrip("/") for name, url in found.items()}


@dataclass(frozen=True, repr=False)
class Access:
    """By default all comes from the environment. QGIS adds its proxy and its stored token."""

    proxy: str = ""  # as in http://user:password@host:port
    direct: Sequence[str] = ()  # addresses that begin so go round that proxy
    stored_token: Callable[[], str] = str  # asked late, since it may want a master password
    replaced: Mapping[str, str] = field(default_factory=_replacements)

    def address(self, url: str) -> str:
        """With the scheme and host that PLUMEFLUX_SERVICES gives in place of the service's own."""
        origin, parts = origin_of(url), urlsplit(url)
        for name, other in self.replaced.items():
            if origin == origin_of(HOSTS[name]):
                return other + parts._replace(scheme="", netloc="").geturl()
        if origin[0] == "http" and not any(u.startswith("http:") for u in self.replaced.values()):
            raise ServiceError(
                tr("The link to {host} is not encrypted, and is not followed.", host=origin[1])
            )
        return url

    def proxy_for(self, url: str) -> str:
        if self.proxy:
            return "" if url.startswith(tuple(self.direct)) else self.proxy
        parts = urlsplit(url)
        proxy = urllib.request.getproxies().get(parts.scheme, "")
        return "" if not proxy or urllib.request.proxy_bypass(parts.netloc) else proxy

    def environment(self) -> dict[str, str]:
        """What gives a child process the same proxy."""
        direct = ",".join(urlsplit(each).netloc for each in self.direct)
        own = {"http_proxy": self.proxy, "https_proxy": self.proxy, "no_proxy": direct}
        return own if self.proxy else {}

    def login_for(self, url: str) -> dict[str, str]:
        """Earthdata's token, for its data host alone. A stand-in for CMR may serve files too."""
        own = self.replaced.get("earthdata") or self.replaced.get("cmr") or HOSTS["earthdata"]
        if origin_of(url) not in (origin_of(own), origin_of(HOSTS["earthdata"])):
            return {}
        token = (self.stored_token() or os.environ.get("EARTHDATA_TOKEN", "")).strip()
        if token and not re.fullmatch(r"[!-~]+", token):
            raise no_login(origin_of(url)[1])
        return {"Authorization": f"Bearer {token}"} if token else {}


def no_login(host: str) -> ServiceError:
    return ServiceError(
        tr(
            "{host} wants an Earthdata login. Make a token at urs.earthdata.nasa.gov, accept LP "
            "DAAC's terms there, and give the token as Earthdata login or in the environment "
            "variable EARTHDATA_TOKEN. If you have done so, it may have expired.",
            host=host,
        )
    )


def setting(name: str, default: float) -> float:
    """A positive number from the environment."""
    text = os.environ.get(name) or str(default)
    if not re.fullmatch(r"\d*\.?\d+(e-?\d\d?)?", text) or not float(text):
        raise PlumeFluxError(
            tr("The environment variable {name} must be a number above 0.", name=name)
        )
    return float(text)
