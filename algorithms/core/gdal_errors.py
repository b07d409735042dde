"""GDAL failures as our own errors."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext

from osgeo import gdal

from .errors import PlumeFluxError
from .text import tr

# GDAL calls these failures and carries on: a look-up or a point that PROJ declines, another
# format's plugin that does not load, and overviews that do not open.
_REMARK = re.compile(
    r"^PROJ: |Can't load requested DLL|cannot open shared object file|^dlopen\("
    r"|\.ovr: ?TIFF(Fetch|Read)Directory"
)


def unreadable(file: str) -> Callable[[str], str]:
    """The message for a file that cannot be read, given the cause."""
    return lambda cause: tr(
        "Cannot read {file}: it is missing, truncated, damaged or of an unknown kind ({cause}). "
        "Check the path, or download or export the file again.",
        file=file,
        cause=cause,
    )


@contextmanager
def gdal_errors(explain: Callable[[str], str] = str) -> Iterator[None]:
    """Raise ``explain(GDAL's message)`` if GDAL fails in the block.

    GDAL's exception mode belongs to the whole process, other plugins included, so this works in
    either mode. From GDAL 3.7 on a thread can leave that mode, in which a remark would be raised.
    Error handlers are per thread.
    """
    failures: list[str] = []
    remarks: list[str] = []

    def collect(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            (remarks if _REMARK.search(message) else failures).append(message)

    gdal.PushErrorHandler(collect)
    try:
        with warnings.catch_warnings(), _without_exceptions():
            warnings.filterwarnings("ignore", "Neither .*UseExceptions", FutureWarning)
            yield
    except RuntimeError as error:
        failures.append(str(error))
    except (AttributeError, TypeError, ValueError):
        # Without exceptions a failed call returns None, and the next line trips over it.
        failures += remarks
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise PlumeFluxError(explain(failures[0].strip().rstrip("."))) from None


def _without_exceptions() -> AbstractContextManager[object]:
    manager = getattr(gdal, "ExceptionMgr", None)
    return manager(useExceptions=False) if manager else nullcontext()


@contextmanager
def gdal_options(options: Mapping[str, str]) -> Iterator[None]:
    """Configuration for this block alone, and for this thread alone where GDAL offers that."""
    scope = "ThreadLocal" if hasattr(gdal, "GetThreadLocalConfigOption") else ""
    get, put = (getattr(gdal, f"{verb}{scope}ConfigOption") for verb in ("Get", "Set"))
    earlier = {key: get(key, None) for key in options}
    for key, value in options.items():
        put(key, value)
    try:
        yield
    finally:
        for key, value in earlier.items():
            put(key, value)
