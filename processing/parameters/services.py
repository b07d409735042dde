"""Parameters of what is fetched from a service, and QGIS's own way to the network."""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsProcessingParameterAuthConfig,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterString,
    QgsSettings,
)

from ...algorithms.core.errors import PlumeFluxError
from ...algorithms.core.text import tr
from ..framework.inputs import Choice, Input, Number
from ..framework.run import Run
from ..framework.values import as_text

if TYPE_CHECKING:
    from ...algorithms.services.access import Access
    from ...algorithms.services.client import Client


class _Day(Input[date]):
    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label)

    def _parse(self, run: Run, raw: Any) -> date:
        text = raw.toString("yyyy-MM-dd") if hasattr(raw, "toString") else as_text(raw).strip()
        try:
            return date.fromisoformat(text.replace("T", " ").partition(" ")[0])
        except ValueError:
            raise self.refuse(raw, tr("a day such as 2025-01-31")) from None

    def _recorded(self, value: date) -> object:
        return value.isoformat()


class _Login(Input[str]):
    """The id of an entry in QGIS's store, which is no secret."""

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterAuthConfig(self.name, self.label, optional=True)

    def _parse(self, run: Run, raw: Any) -> str:
        if raw is not None and raw not in QgsApplication.authManager().configIds():
            # What was typed may be the token itself, so it is not repeated.
            raise self.refuse("...", tr("the id of an authentication that is stored in QGIS"))
        return raw or ""


START = _Day("START", tr("First day"), tr("As in 2025-01-31, in UTC."))
END = _Day("END", tr("Last day"), tr("It is included."))
COLLECTION = Choice(
    "COLLECTION",
    tr("Collection"),
    tr("EMIT's methane maps, its radiance (1.8 GB a scene), or Sentinel-2 at level 1C."),
    words=("emit-methane", "emit-radiance", "sentinel-2"),
)
MOST_CLOUD = Number(
    "MOST_CLOUD",
    tr("Most cloud (%)"),
    tr("Of the whole scene, as the catalogue states it."),
    default=100,
    low=0,
    high=100,
)
LOGIN = _Login(
    "LOGIN",
    tr("Earthdata login"),
    tr("For EMIT: a Basic authentication whose password is your token. Or set EARTHDATA_TOKEN."),
)


def client(run: Run, login: bool = False) -> Client:
    from ...algorithms.services.client import Client

    return Client(access(run[LOGIN] if login else ""), run.feedback)


def access(login: str = "") -> Access:
    """With the proxy of QGIS's options, and the token stored under the id ``login``."""
    from ...algorithms.services.access import Access

    settings, proxy = QgsSettings(), ""
    kind, host, port, user, password, stored = (
        as_text(settings.value(f"proxy/{name}"))
        for name in ["proxyType", "proxyHost", "proxyPort", "proxyUser", "proxyPassword", "authcfg"]
    )
    if settings.value("proxy/proxyEnabled", False, bool) and kind != "DefaultProxy" and host:
        if stored:
            user, password = _stored(stored)
        who = f"{quote(user, '')}:{quote(password, '')}@" if user else ""
        proxy = f"{'http' if kind.startswith('Http') or not kind else 'other'}://{who}{host}:{port}"
    listed = settings.value("proxy/noProxyUrls") or []
    direct = [each for each in ([listed] if isinstance(listed, str) else listed) if each.strip()]
    return Access(proxy, direct, lambda: _stored(login)[1] if login else "")


def _stored(name: str) -> tuple[str, str]:
    config = QgsAuthMethodConfig()
    QgsApplication.authManager().loadAuthenticationConfig(name, config, True)
    secret = config.config("password") or config.config("token")
    if not secret:
        raise PlumeFluxError(
            tr(
                "The authentication {name} in QGIS is locked, or has no password. Give the master "
                "password, or edit the entry.",
                name=name,
            )
        )
    return config.config("username"), secret
