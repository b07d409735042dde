"""What we raise on purpose. Anything else that reaches a user is a bug."""

from __future__ import annotations

from .text import tr


class PlumeFluxError(Exception):
    """A refusal. The message names the file, the cause and the remedy."""


class NoPlume(PlumeFluxError):
    """The scene is sound, and shows no plume."""

    #: The rate in kg/h that would have been found nine times in ten, if the wind is known.
    rate_90: float | None = None
    rate_90_per_speed: float | None = None


class ServiceError(PlumeFluxError):
    """A service or the way to it has failed. The inputs are not at fault, so try again later."""

    def __init__(self, message: str, status: int = 0) -> None:
        super().__init__(message)
        self.status = status  # HTTP's, where the service refused


class Cancelled(Exception):
    """The user asked to stop."""


def explain_system(error: OSError | MemoryError) -> str:
    if isinstance(error, MemoryError):
        return tr("There is not enough memory for this scene. Clip it to the area of interest.")
    return tr(
        "Cannot use {file} ({cause}). Check the path, its permissions and the free space.",
        file=error.filename or tr("a file"),
        cause=error.strerror,
    )


def missing_package(module: str) -> PlumeFluxError:
    pip_name, apt_name = {
        "cv2": ("opencv-python-headless", "python3-opencv"),
        "osgeo": ("gdal", "python3-gdal"),
    }.get(module, (module, f"python3-{module}"))
    return PlumeFluxError(
        tr(
            "This needs the Python package {name}, which QGIS cannot import. On Debian or Ubuntu "
            "run 'sudo apt install {apt}'. Elsewhere, with QGIS's own Python (on Windows, in the "
            "OSGeo4W Shell), run 'python -m pip install {pip} numpy==X', where X is the numpy "
            "version that QGIS already has, so that pip leaves it alone. Then restart QGIS.",
            name="OpenCV" if module == "cv2" else pip_name,
            apt=apt_name,
            pip=pip_name,
        )
    )
