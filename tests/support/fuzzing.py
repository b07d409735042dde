"""Our own parsers on damaged copies of sound files. Each must answer, or refuse in our words."""

import gzip
import re
import traceback
import warnings
from pathlib import Path

import cubes
import numpy as np
import products

from plumeflux.algorithms.core.errors import PlumeFluxError
from plumeflux.algorithms.core.feedback import Feedback
from plumeflux.algorithms.core.times import parse_times
from plumeflux.algorithms.core.user_input import RasterRef
from plumeflux.algorithms.formats.products.opening import open_product
from plumeflux.algorithms.formats.spectrum import read_spectrum
from plumeflux.algorithms.formats.tables.reading import read_table
from plumeflux.algorithms.formats.target import read_target
from plumeflux.algorithms.formats.typed_winds import parse_winds
from plumeflux.algorithms.spectroscopy.air import Profile
from plumeflux.algorithms.spectroscopy.lines import read_lines
from plumeflux.algorithms.workflows.sites.campaign.manifest import REQUIRED, read_jobs
from plumeflux.algorithms.workflows.winds.wind_source import WindSource

_PIECES = [
    b"",
    b",",
    b";",
    b"\n",
    b"\0",
    b'"',
    b"-",
    b"1e999",
    b"nan",
    b"0",
    b"9" * 30,
    b"\xff",
    b"{",
    b"<",
    b":",
    b" ",
]


def damaged(data, rng):
    for _ in range(rng.integers(1, 5)):
        words = [match.span() for match in re.finditer(rb"[\w.]+|\W", data)] or [(0, 0)]
        start, end = words[rng.integers(len(words))]
        kind = rng.integers(10)
        if kind == 0:
            data = data[:end]
        elif kind == 1:
            data = data[:end] + data[start : start + 80] + data[end:]
        else:
            data = data[:start] + _PIECES[rng.integers(len(_PIECES))] + data[end:]
    return data


def _product(path):
    product = open_product(RasterRef(str(path)))
    product.window((slice(0, 1), slice(0, 1)), np.arange(1))
    product.zeniths()


def parsers(data):
    """For each: a sound file, and how it is read."""
    cube = cubes.radiance(data, np.zeros((6, 5)))
    cubes.write_envi("cube.img", cube)
    enmap = Path(products.enmap(cube))
    lines = (data / "spectroscopy" / "CH4_5882-6452.par.gz").read_bytes()
    texts = {
        "jobs.csv": "id,frames,times,lon,lat,units,time\n"
        "a,x.tif,0;15,3.5,40,ppm m,2025-01-26 10:00\n",
        "mast.csv": "time;speed (m/s);direction\n"
        + "".join(f"26.01.2025 10:0{n};3,{n};27{n}\n" for n in range(5)),
        "air.csv": "altitude,pressure,temperature,ch4\n0,1000,290,1.9\n2000,790,277,1.9\n",
        "target.txt": "2100 -1e-6\n2300 -1e-5\n2500 -2e-6\n",
        "gas.jdx": "##JCAMP-DX=4.24\n##XUNITS=1/CM\n##FIRSTX=1200\n##LASTX=1400\n##NPOINTS=6\n"
        "##XYDATA=(X++(Y..Y))\n1200 1 1 .5\n1320 .8 1 1\n##END=",
        "typed.txt": "2025-01-26T10:00:00+01:00; 2025-01-26T10:00:15Z",
        "winds.txt": "HRRR=3.4; mast=5.7+-0.6",
    }
    for name, text in texts.items():
        Path(name).write_text(text)
    Path("lines.par").write_bytes(b"\n".join(gzip.decompress(lines).splitlines()[:4]))
    icartt = next((data / "navigation").glob("*.ict")).read_bytes().splitlines()
    Path("flight.ict").write_bytes(b"\n".join(icartt[: int(icartt[0].split(b",")[0]) + 5]))
    return {
        "jobs.csv": lambda p: list(read_jobs(read_table(p, REQUIRED.values()))),
        "mast.csv": lambda p: WindSource(file=p, time="2025-01-26T10:02:00").at(
            0, 0, None, Feedback()
        ),
        "air.csv": lambda p: Profile.standard("tropical").under(read_table(p, ["altitude"])),
        "target.txt": lambda p: read_target(p, np.array([2200.0, 2300]), Feedback()),
        "gas.jdx": read_spectrum,
        "typed.txt": lambda p: parse_times(p.read_text("latin1")),
        "winds.txt": lambda p: parse_winds(p.read_text("latin1")),
        "lines.par": read_lines,
        "flight.ict": lambda p: read_table(p).numbers(0, gaps=True),
        "cube.hdr": _product,
        str(next((enmap if enmap.is_dir() else enmap.parent).glob("*METADATA.XML"))): _product,
    }


def fuzz(data, rounds, seed=0):
    """The different errors that were not ours, each with the bytes that caused it."""
    rng, escaped = np.random.default_rng(seed), {}
    for name, read in parsers(data).items():
        path = Path(name)
        sound = path.read_bytes()
        read(path)
        for _ in range(rounds):
            path.write_bytes(text := damaged(sound, rng))
            try:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore", RuntimeWarning)
                    read(path)
            except PlumeFluxError:
                pass
            except Exception as error:
                frames = traceback.extract_tb(error.__traceback__)
                last = [frame for frame in frames if "algorithms" in frame.filename][-1]
                where = f"{Path(last.filename).name}:{last.lineno}"
                escaped.setdefault(
                    f"{path.suffix} {where} {type(error).__name__}", (str(error)[:80], text[:150])
                )
    return escaped
