"""The way to a Dask scheduler, and whether its cluster can run our jobs."""

from __future__ import annotations

from typing import Any

from ....core.errors import PlumeFluxError
from ....core.packages import broken_package
from ....core.provenance import version
from ....core.text import tr
from .errand import readiness

CONNECT_S = 15


def connect(address: str) -> Any:
    try:
        import distributed
    except Exception as error:
        if getattr(error, "name", None) != "distributed":
            raise broken_package("distributed", error) from None
        raise PlumeFluxError(
            tr(
                "A scheduler needs the Python package distributed. Install it with QGIS's own "
                "Python, or leave Scheduler empty."
            )
        ) from None
    try:
        return distributed.Client(address, timeout=CONNECT_S, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise _why_not(address, error) from None


def _why_not(address: str, error: Exception) -> PlumeFluxError:
    from distributed.comm.core import CommClosedError

    # Dask retries until its time is up, and gives the last attempt's error as the cause.
    unanswered = str(error).startswith("Timed out") and "SSL" not in str(error.__cause__)
    malformed = type(error) is ValueError
    secure = address.startswith(("tls:", "ssl:", "wss:"))
    if "encryption required" in str(error) or (secure and not (unanswered or malformed)):
        return PlumeFluxError(
            tr(
                "The TLS settings for {address} are missing or wrong ({cause}). Begin the address "
                "with tls://, and in Dask's configuration set ca-file, client.cert and client.key "
                "under distributed.comm.tls. Then restart QGIS.",
                address=address,
                cause=str(error) or type(error).__name__,
            )
        )
    if isinstance(error, CommClosedError):
        return PlumeFluxError(
            tr(
                "{address} answers, but ends the connection. If the scheduler uses TLS, begin the "
                "address with tls://. Otherwise check the port.",
                address=address,
            )
        )
    return lost(address)


def lost(address: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "No Dask scheduler with workers answers at {address}. Start them, and run again: "
            "finished jobs are kept.",
            address=address,
        )
    )


def check_scheduler(client: Any) -> None:
    """It unpacks each task, and so imports the function that the task names."""
    try:
        found = client.run_on_scheduler(version)
    except (ImportError, AttributeError):
        found = None
    if found != version():
        raise PlumeFluxError(
            tr(
                "The Dask scheduler needs the wheel of PlumeFlux {version}, as the workers do. "
                "Install it there, and restart the scheduler.",
                version=version(),
            )
        )


def check_workers(client: Any) -> None:
    for worker, answer in client.run(readiness, on_error="return").items():
        # A worker that has just died cannot answer, and its jobs go to another.
        if answer != version() and not isinstance(answer, OSError):
            raise PlumeFluxError(
                tr(
                    "Every Dask worker needs the wheel of PlumeFlux {version} and GDAL's Python "
                    "bindings, but {worker} answers '{answer}'. Install them there.",
                    version=version(),
                    worker=worker,
                    answer=answer,
                )
            )
