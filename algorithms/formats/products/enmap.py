"""EnMAP level 1B: a folder with one XML file and a GeoTIFF for each spectrometer."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import unreadable
from ...core.product import Bands, Positions, Product
from ...core.text import tr
from ...core.times import parse_moment
from ...core.user_input import Surface
from .common import incomplete, zenith_pair
from .companions import companions
from .plain import GdalProduct
from .rpc import rpc_positions

_GAIN = 100.0  # from W/(m2 sr nm)
_MOST_XML_BYTES = 50_000_000
_PART = re.compile(r"(?i)(.*)-(METADATA\.XML|SPECTRAL_IMAGE_(VNIR|SWIR)\.\w+)$")
_RPC_AXES = {"LINE": "row", "SAMP": "col", "LAT": "lat", "LONG": "long", "HEIGHT": "height"}


def open_enmap(path: Path) -> Product | None:
    """The SWIR spectrometer, unless the VNIR image is named: the two do not share their pixels."""
    part = _PART.match(path.name)
    if not part:
        return None
    arm = (part[3] or "SWIR").upper()

    def member(pattern: str) -> Path:
        found = (
            [path] if re.search(pattern, path.name, re.I) else companions(path, pattern, part[1])
        )
        if not found:
            raise incomplete(path.name, pattern.replace("\\", "").rstrip("$"))
        return found[0]

    xml = _parse(member(r"METADATA\.XML$"))
    image = GdalProduct.open(str(member(rf"SPECTRAL_IMAGE_{arm}\.TIFF?$")))
    count = len(image.bands.names)
    tags = ("wavelengthcenterofband", "fwhmofband", "gainofband", "offsetofband")
    listed = [band for band in xml.iter("bandid") if band.find(tags[0]) is not None]
    listed = listed[-count:] if arm == "SWIR" else listed[:count]
    numbers = [[_number(band, tag) for band in listed] for tag in tags]
    if len(listed) != count or any(None in column for column in numbers):
        raise incomplete(path.name, "bandID")
    centre, fwhm, gain, offset = np.array(numbers, float)
    product = _Enmap(
        image.name,
        "EnMAP",
        image.shape,
        Bands.spectral(centre, fwhm, _GAIN * gain, _GAIN * offset),
        time=parse_moment(xml.findtext(".//temporalcoverage/starttime") or ""),
        no_data=0,
        saturation=image.saturation,
        lines_per_read=image.lines_per_read,
    )
    product.image, product.xml, product.path, product.prefix = image, xml, path, part[1]
    product.band_number = listed[count * 3 // 4].get("number", "")
    return product


@dataclass(eq=False)
class _Enmap(Product):
    image: Product = field(init=False)
    xml: Element = field(init=False)
    path: Path = field(init=False)
    prefix: str = field(init=False)
    band_number: str = field(init=False)  # whose camera model serves for all

    def read(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
        return self.image.read(lines, samples, bands)

    def zeniths(self) -> tuple[float, float] | None:
        def middle(tag: str) -> float | None:
            values = [_number(each, ".") for node in self.xml.iter(tag) for each in node.iter()]
            known = [value for value in values if value is not None]
            return float(np.mean(known)) if known else None

        elevation = middle("sunelevationangle")
        return zenith_pair(
            None if elevation is None else 90 - elevation, middle("acrossoffnadirangle")
        )

    def flags(self, bands: np.ndarray) -> dict[str, np.ndarray]:
        for path in companions(self.path, r"QL_QUALITY_CLOUD\.TIFF?$", self.prefix):
            cloud = GdalProduct.open(str(path))
            if cloud.shape == self.shape:
                return {"cloud": cloud.values(np.arange(1))[0] == 1}
        return {}

    def positions(self, surface: Surface) -> Positions:
        models = self.xml.findall(".//navigation/rpc/bandid")
        if not models:
            raise incomplete(self.name, "RPC")
        model = next(
            (each for each in models if each.get("number") == self.band_number), models[-1]
        )
        terms = {}
        for name, axis in _RPC_AXES.items():
            for kind in ("off", "scale"):
                terms[f"{name}_{kind.upper()}"] = _terms(model, rf"{axis}_?{kind}")
            if axis in ("row", "col"):
                for kind in ("num", "den"):
                    terms[f"{name}_{kind.upper()}_COEFF"] = _terms(model, rf"{axis}_?{kind}")
        if not all(terms.values()):
            raise incomplete(self.name, "RPC")
        height = _number(self.xml, ".//meangroundelevation") or float(terms["HEIGHT_OFF"])
        return rpc_positions(self.name, self.shape, terms, surface, height)


def _parse(path: Path) -> Element:
    """With every tag in lower case, since their case varies between versions."""
    if path.stat().st_size > _MOST_XML_BYTES or b"<!ENTITY" in (data := path.read_bytes()).replace(
        b"\0", b""
    ):
        raise PlumeFluxError(unreadable(path.name)(tr("it is no EnMAP metadata")))
    try:
        root = fromstring(data)  # nosec: entities are refused above
    except ParseError as error:
        raise PlumeFluxError(unreadable(path.name)(str(error))) from None
    for node in root.iter():
        node.tag = node.tag.rpartition("}")[2].lower()
    return root


def _number(node: Element, path: str) -> float | None:
    try:
        return float(node.findtext(path) or "")
    except ValueError:
        return None


def _terms(model: Element, pattern: str) -> str:
    nodes = [node for node in model.iter() if re.match(pattern, node.tag)]
    return " ".join(text for node in nodes if (text := (node.text or "").strip()))
