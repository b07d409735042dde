"""Plain layers as an imager's bands: which band is which, and how counts become reflectance."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy import ndimage

from ..core.errors import PlumeFluxError
from ..core.feedback import Feedback
from ..core.layer_ref import Span
from ..core.product import Product
from ..core.text import tr
from .products.archive import beside, member_text
from .products.imagers import describe_offset, sentinel_scaling
from .products.plain import GdalProduct

_SENTINEL, _LANDSAT, _EITHER = ("b11", "b12"), ("b0?6", "b0?7"), ("swir_?16?", "swir_?22?")
_DEEPEST = 5  # folders from a band up to the root of a SAFE
_BRIGHTEST = 2.0  # a median above it is no reflectance
# Counts that hold Sentinel-2's offset of 1000 fall below it only by noise, and rarely by more.
_OFFSET, _NOISE, _RARE = 1000, 100, 0.02
_LEAST_COUNT = 10  # Below it, a count may be fill.


def swapped(name: str) -> PlumeFluxError:
    return PlumeFluxError(
        tr(
            "The bands of {file} seem to be swapped. SWIR1 is at 1.6 um (B11, or Landsat B6), and "
            "is the brighter over most ground. SWIR2 is at 2.2 um (B12 or B7).",
            file=name,
        )
    )


def band_of(product: Product, index: int, asked: int, sensor: str) -> int:
    """The band, from 0, that is SWIR1 (``index`` 0) or SWIR2."""
    names = product.bands.names
    if len(names) == 1:
        names = [f"{product.name} {names[0]}"]
    # Sentinel-2 has a B6 and a B7 too, and Landsat a B11, but only Sentinel-2 has a B12 or a B8A.
    sentinel = sensor.startswith("S2") or (len(names) > 1 and _named(names, "b12|b8a"))
    own, foreign = (_SENTINEL, _LANDSAT) if sentinel else (_LANDSAT, _SENTINEL)
    if len(names) == 1 and not sensor:
        own, foreign = (f"{own[0]}|{foreign[0]}", f"{own[1]}|{foreign[1]}"), ("$^", "$^")
    found, other = (_named(names, f"{own[n]}|{_EITHER[n]}") for n in (index, 1 - index))
    chosen = [asked - 1] if asked else [0] if len(names) == 1 else found
    if len(chosen) == 1 and chosen[0] < len(names):
        band = chosen[0]
        if band in other and band not in found and not asked:
            raise swapped(product.name)
        if band in found or band not in _named(names, "|".join(foreign)):
            return band
    raise PlumeFluxError(
        tr(
            "The bands of {file} are: {names}. Set SWIR{number} band to the one that is "
            "{sentinel} of Sentinel-2 or {landsat} of Landsat, and check Sensor.",
            file=product.name,
            names=", ".join(f"{n} {name}".strip() for n, name in enumerate(names[:30], 1)),
            number=index + 1,
            sentinel=f"B{11 + index}",
            landsat=f"B{6 + index}",
        )
    )


def scale_by_metadata(product: Product, index: int, feedback: Feedback) -> None:
    """Makes a band file of Sentinel-2 give reflectance, if its product's metadata is at hand."""
    if (
        not isinstance(product, GdalProduct)
        or len(product.bands.names) > 1
        or is_scaled(product, 0)
    ):
        return
    found = _metadata_of(product.dataset.GetDescription())
    if not found or product.fetch(slice(0, 1), slice(0, 1), np.arange(1)).dtype != np.uint16:
        return
    _, unit, offsets = sentinel_scaling(Path(found[0]).name, found[1])
    gain = np.array([1 / unit])
    product.bands = replace(product.bands, gain=gain, offset=gain * offsets[index])
    product.hidden = [*product.hidden, Span(0, 0, 0), Span(0, 65535, 65535)]
    feedback.note(describe_offset(product.name, offsets[index], found[0]))


def is_scaled(product: Product, band: int) -> bool:
    return bool(product.bands.gain[band] != 1 or product.bands.offset[band])


def to_reflectance(
    layers: Sequence[tuple[Product, int, np.ndarray]],
    scale: float,
    offset: float | None,
    feedback: Feedback,
) -> None:
    """Scales, in place, the layers of one pass whose files do not say how."""
    counted = [each for each in layers if _is_counts(each[2])]
    for product, _, values in layers:
        if offset and any(values is each[2] for each in counted):
            values[values == 0] = np.nan
            values += offset
            feedback.note(describe_offset(product.name, offset, "REFLECTANCE_OFFSET"))
        values *= scale
        if _is_counts(values):
            raise PlumeFluxError(
                tr(
                    "{file} holds raw counts (median {median:.0f}), not reflectance from 0 to 1. "
                    "Give the product itself. Or for Sentinel-2 set Reflectance scale to 0.0001, "
                    "and Reflectance offset to -1000 for baseline 04.00 or later, or to 0 for "
                    "older products and Earth Engine's harmonized ones.",
                    file=product.name,
                    median=np.median(_sample(values)),
                )
            )
        if offset and _often_within(values, -np.inf, -_NOISE * scale):
            raise PlumeFluxError(
                tr(
                    "Reflectance offset makes much of {file} negative, so its counts do not hold "
                    "that offset. Set it to 0, or give the products themselves.",
                    file=product.name,
                )
            )
    if counted and offset is None:
        _check_no_offset(counted, scale, feedback)


def _check_no_offset(
    layers: list[tuple[Product, int, np.ndarray]], scale: float, feedback: Feedback
) -> None:
    product, band, _ = layers[0]
    dark = _LEAST_COUNT * scale, (_OFFSET - _NOISE) * scale
    if any(_often_within(values, *dark) for *_, values in layers):
        feedback.note(tr("{file} is too dark to hold an offset of 1000.", file=product.name))
        return
    question = tr(
        "{file} does not say whether its counts hold Sentinel-2's offset of 1000, which would hide "
        "most of the methane. Set Reflectance offset to -1000 for baseline 04.00 or later, or to 0 "
        "for older products and Earth Engine's harmonized ones. Of Landsat, give the product "
        "itself.",
        file=product.name,
    )
    names = product.bands.names
    if len(names) == 1 or not re.fullmatch(r"B1[12](_\w+)?", names[band]):
        raise PlumeFluxError(question)
    feedback.warn(f"{question} " + tr("Its bands are named as Earth Engine's, so 0 is taken."))


def _sample(values: np.ndarray) -> np.ndarray:
    sample = values[:: 1 + len(values) // 300]
    return sample[np.isfinite(sample) & (sample != 0)]


def _is_counts(values: np.ndarray) -> bool:
    sample = _sample(values)
    return bool(sample.size and np.median(sample) > _BRIGHTEST)


def _often_within(values: np.ndarray, low: float, high: float) -> bool:
    """Away from the rim of the data, where resampling may have mixed in zeros."""
    part = values[:: 1 + len(values) // 300]
    inner = ndimage.binary_erosion(np.isfinite(part) & (part != 0), iterations=3, border_value=1)
    return bool(inner.any() and np.mean((part[inner] > low) & (part[inner] < high)) > _RARE)


def _named(names: Sequence[str], pattern: str) -> list[int]:
    word = re.compile(rf"(?i)(?<![a-z\d])({pattern})(?![a-z\d])")
    return [band for band, name in enumerate(names) if word.search(name)]


def _metadata_of(path: str) -> tuple[str, str] | None:
    """Its path and text. It must list the file, or hold it as a product holds its bands."""
    stem, here = Path(path).stem, path if path.startswith("/vsi") else str(Path(path).absolute())
    original = Path(path).suffix.lower() == ".jp2" and not re.search(r"\d{8}T\d{6}", stem)
    for depth in range(_DEEPEST):
        for member in beside(here):
            if re.search(r"(?i)MTD_MSIL(1C|2A)\.xml$", member):
                text = member_text(member)
                inside = "GRANULE" in Path(path).absolute().parts[-depth - 1 :][:1]
                if f"/{stem}<" in text or (original and (inside or not depth)):
                    return member, text
        here = os.path.dirname(here)  # noqa: PTH120 (Path would spoil an archive's double slash)
        if here.lower().endswith(".zip") or here == os.path.dirname(here):  # noqa: PTH120
            break
    return None
