"""Starts the real desktop, with all its traffic sent to a server on loopback."""

import json
import os
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

_SETTINGS = """[PythonPlugins]
plumeflux=true
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[proxy]
proxyEnabled=true
proxyType=HttpProxy
proxyHost=127.0.0.1
proxyPort={port}
noProxyUrls=http://127.0.0.1
[qgis]
askToSaveProjectChanges=false
connections-xyz\\Our%20tiles\\url=http://127.0.0.1:{port}/tiles/{{z}}/{{x}}/{{y}}.png
[locale]
overrideFlag=true
userLocale={locale}
"""


def in_desktop(folder, steps, locale="en_US", module="desk_steps"):
    """``steps`` is an expression in ``module``. Gives each step's error, and QGIS's own output."""
    folder = Path(folder).absolute()
    log, tile = folder / "requests.log", folder / "tile.png"
    log.write_text("")
    plain = gdal_array.OpenArray(np.full((3, 256, 256), 215, np.uint8))
    gdal.GetDriverByName("PNG").CreateCopy(str(tile), plain)

    class Tiles(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Content-Type", "image/png")
            self.end_headers()
            self.wfile.write(tile.read_bytes())

        def log_message(self, *_):
            with log.open("a") as file:
                file.write(f"{self.path}\n")

    server = ThreadingHTTPServer(("127.0.0.1", 0), Tiles)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(_SETTINGS.format(port=server.server_port, locale=locale))
    (folder / "start.py").write_text(
        f"import sys\nsys.path.append({str(Path(__file__).parent)!r})\nimport desk, {module}\n"
        f"desk.QTimer.singleShot(1000, lambda: desk.perform(eval({steps!r}, vars({module}))))\n"
    )
    environment = {k: v for k, v in os.environ.items() if k != "QGIS_CUSTOM_CONFIG_PATH"}
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1366x768x24",
        "qgis",
        "--nologo",
        "--noversioncheck",
    ]
    command += ["--profiles-path", folder, "--code", folder / "start.py"]
    try:
        done = subprocess.run(
            ["timeout", "300", *command],
            env=environment | {"QT_QPA_PLATFORM": "xcb"},
            cwd=folder,
            capture_output=True,
            text=True,
        )
    finally:
        server.shutdown()
        server.server_close()
    results = folder / "results.json"
    return json.loads(results.read_text()) if results.exists() else {}, done.stderr[-3000:]
