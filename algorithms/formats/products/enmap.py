"""EnMAP levels 1B and 1C: one XML file, with the images and masks beside it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring  # nosec B405 # no entities

import numpy as np

from ...core.errors import PlumeFluxError
from ...core.gdal_errors import unreadable
from ...core.product import Bands, Positions, Product
from ...core.text import tr
from ...core.times import parse_moment
from ...core.user_input import Surface
from ..dataset import check_envi_size
from .archive import beside, member_bytes
from .common import incomplete, not_read, zenith_pair
from .companions import scene_of
from .delivered import Delivered
from .plain import GdalProduct
from .rpc import pixels_between, rpc_positions

METADATA = r"-METADATA\.XML$"
_GAIN = 100.0  # from W/(m2 sr nm)
_MOST_XML_BYTES = 50_000_000
_PART = re.compile(r"(?i).*-(METADATA\.XML|SPECTRAL_IMAGE(?:_(VNIR|SWIR))?(_COG)?\.\w+)$")
_IMAGE = r"(_COG)?\.(TIFF?|BSQ|BIL|BIP|JP2)$"
_SATURATED = {"SWIR": 16, "VNIR": 32, "": 16}  # bits of the test flags
_RPC_AXES = {"LINE": "row", "SAMP": "col", "LAT": "lat", "LONG": "long", "HEIGHT": "height"}


def open_enmap(given: str) -> Product | None:
    """Of level 1B the SWIR image, unless the VNIR is named: the two do not share their pixels."""
    path = Path(given)
    part = _PART.match(path.name)
    if not part:
        return None
    members = [each for each in beside(given) if scene_of(Path(each)) == scene_of(path)]
    members.sort(key=lambda each: Path(each).name != path.name)

    def member(name: str, ending: str) -> str:
        found = _matching(members, f"-{name}{ending}")
        if not found:
            raise incomplete(path.name, name)
        return found

    xml = _parse(member("METADATA.XML", "$"))
    level = (xml.findtext("base/level") or "L1B").strip().upper()
    if level not in ("L1B", "L1C"):
        raise not_read(path.name, f"EnMAP {level}")
    arm = (part[2] or "SWIR").upper() if level == "L1B" else ""
    image = GdalProduct.open(member(f"SPECTRAL_IMAGE_{arm}".rstrip("_"), _IMAGE))
    check_envi_size(image.dataset)
    if not (arm or (image.grid and image.grid.crs)):
        raise incomplete(image.name, "CRS")
    count = len(image.bands.names)
    tags = ("wavelengthcenterofband", "fwhmofband", "gainofband", "offsetofband")
    listed = [band for band in xml.iter("bandid") if band.find(tags[0]) is not None]
    stated = _number(xml, f"product/image/{arm.lower() or 'merge'}/channels")
    own = listed[-count:] if arm == "SWIR" else listed[:count] if arm else listed
    numbers = [[_number(band, tag) for band in own] for tag in tags]
    if len(own) != count or stated not in (None, count) or any(None in each for each in numbers):
        raise incomplete(image.name, tr("the bands that its metadata lists"))
    centre, fwhm, gain, offset = np.array(numbers, float)
    product = _Enmap(
        image.name,
        "EnMAP",
        image.shape,
        Bands.spectral(centre, fwhm, _GAIN * gain, _GAIN * offset),
        None if arm else image.grid,
        parse_moment(xml.findtext(".//temporalcoverage/starttime") or ""),
        no_data=0,
        saturation=image.saturation,
        lines_per_read=image.lines_per_read,
    )
    product.image, product.xml, product.members, product.arm = image, xml, members, arm
    product.band_number = own[count * 3 // 4].get("number", "")
    product.vnir_number = listed[(len(listed) - count) // 2].get("number", "")
    return product


@dataclass(eq=False)
class _Enmap(Delivered):
    image: Product = field(init=False)
    xml: Element = field(init=False)
    members: list[str] = field(init=False)
    arm: str = field(init=False)  # none in level 1C, which has both on one map
    band_number: str = field(init=False)  # whose camera model serves for all
    vnir_number: str = field(init=False)  # and whose for the masks, seen from the SWIR

    def fetch(self, lines: slice, samples: slice, bands: np.ndarray) -> np.ndarray:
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
        flags, sources = {}, {}
        if cloud := self._mask("CLOUD"):
            sources["cloud"], flags["cloud"] = cloud[0], self._from_vnir(cloud[1] == 1)
        if tests := self._mask(f"TESTFLAGS_{self.arm}".rstrip("_")):
            sources["saturation"] = tests[0]
            flags["saturation"] = tests[1].astype(int) & _SATURATED[self.arm] > 0
        self.took_masks(sources)
        return flags

    def positions(self, surface: Surface) -> Positions | None:
        if not self.arm:
            return None
        size = [
            _number(self.xml, f"product/image/{self.arm.lower()}/dimension/{axis}")
            for axis in ("rows", "columns")
        ]
        if None not in size and tuple(size) != self.shape:
            self.log.warn(
                tr(
                    "{file} is not the size that its metadata states. Its positions are right "
                    "only if it still begins at the first line and sample.",
                    file=self.name,
                )
            )
        terms = self._camera(self.band_number)
        return rpc_positions(self.name, self.shape, terms, surface, self._height(terms))

    def _mask(self, name: str) -> tuple[str, np.ndarray] | None:
        path = _matching(self.members, f"-QL_QUALITY_{name}{_IMAGE}")
        if not path:
            return None
        try:
            mask = GdalProduct.open(path)
            if mask.shape == self.shape:
                lines, samples = (slice(0, size) for size in self.shape)
                return path, mask.read(lines, samples, np.arange(1))[..., 0]
        except PlumeFluxError as error:
            self.log.warn(str(error))
        return None

    def _from_vnir(self, mask: np.ndarray) -> np.ndarray:
        """The SWIR slit sees the ground some 20 lines from the VNIR slit, whose masks these are."""
        if self.arm != "SWIR" or not mask.any():
            return mask
        terms: list[Mapping[str, str]] = [
            self._camera(number) for number in (self.band_number, self.vnir_number)
        ]
        seen = pixels_between(self.name, terms, self.shape, self._height(terms[0]))
        self.log.note(
            tr(
                "The cloud mask is moved {lines:.0f} lines, from the VNIR's pixels to the SWIR's.",
                lines=abs(seen[0].mean() - (self.shape[0] - 1) / 2),
            )
        )
        # Beyond the VNIR's last line, a cloud at its edge is taken to go on.
        line, sample = (v.round().clip(0, n - 1).astype(int) for v, n in zip(seen, self.shape))
        return mask[line, sample]

    def _height(self, terms: Mapping[str, str]) -> float:
        return _number(self.xml, ".//meangroundelevation") or float(terms["HEIGHT_OFF"])

    def _camera(self, number: str) -> dict[str, str]:
        models = self.xml.findall(".//navigation/rpc/bandid")
        if not models:
            raise incomplete(self.name, "RPC")
        model = next((each for each in models if each.get("number") == number), models[-1])
        terms = {}
        for name, axis in _RPC_AXES.items():
            for kind in ("off", "scale"):
                terms[f"{name}_{kind.upper()}"] = _terms(model, rf"{axis}_?{kind}")
            if axis in ("row", "col"):
                for kind in ("num", "den"):
                    terms[f"{name}_{kind.upper()}_COEFF"] = _terms(model, rf"{axis}_?{kind}")
        if not all(terms.values()):
            raise incomplete(self.name, "RPC")
        return terms


def _matching(members: list[str], pattern: str) -> str | None:
    return next((each for each in members if re.search(pattern, each, re.I)), None)


def _parse(member: str) -> Element:
    """With every tag in lower case, since their case varies between versions."""
    path, data = Path(member), member_bytes(member, _MOST_XML_BYTES)
    if len(data) == _MOST_XML_BYTES or b"<!ENTITY" in data.replace(b"\0", b""):
        raise PlumeFluxError(unreadable(path.name)(tr("it is no EnMAP metadata")))
    try:
        root = fromstring(data)  # nosec B314 # entities are refused above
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
