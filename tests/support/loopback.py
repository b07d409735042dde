"""Servers on loopback, and the guard that fails a test which would connect anywhere else.

Python's sockets are stopped by an audit hook, in child processes too. GDAL's curl, and whatever
else obeys the proxy variables, is sent to a server that only takes note. So is every service.
"""

import json
import os
import runpy
import socketserver
import sys
import tempfile
import threading
from http.server import BaseHTTPRequestHandler
from pathlib import Path

SERVICES = "cmr earthdata earth-search sentinel-2 google open-meteo open-meteo-paid hrrr"


class Server(socketserver.ThreadingTCPServer):
    """Calls ``answer(handler)``. Unlike HTTPServer, it looks up no name."""

    daemon_threads, block_on_close = True, False

    def __init__(self, answer, host="127.0.0.1"):
        class Handler(BaseHTTPRequestHandler):
            protocol_version, disable_nagle_algorithm = "HTTP/1.1", True
            do_GET = do_HEAD = do_POST = do_CONNECT = lambda self: answer(self)

            def log_message(self, *_):
                pass

        super().__init__((host, 0), Handler)
        self.url = "http://{}:{}".format(*self.server_address)
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def handle_error(self, *arguments):
        if not isinstance(sys.exc_info()[1], ConnectionError):  # A client may hang up.
            super().handle_error(*arguments)

    def close(self):
        self.shutdown()
        self.server_close()


class Guard:
    def __init__(self):
        self._folder = tempfile.TemporaryDirectory(prefix="plumeflux-guard-")
        folder, hook = Path(self._folder.name), Path(__file__).with_name("guard")
        self._log = folder / "log"
        self._log.touch()
        os.environ["PLUMEFLUX_GUARD_LOG"] = str(self._log)
        own = runpy.run_path(str(hook / "sitecustomize.py"))

        def refuse(handler):
            own["note"](handler.path)
            handler.send_error(403)

        trap = Server(refuse).url
        (folder / "services.json").write_text(json.dumps(dict.fromkeys(SERVICES.split(), trap)))
        proxies = dict.fromkeys(("http_proxy", "https_proxy", "ftp_proxy", "all_proxy"), trap)
        proxies["no_proxy"] = ",".join(own["ALLOWED"])
        for name in ("EARTHDATA_TOKEN", "OPEN_METEO_KEY", "GDAL_HTTP_PROXY", "GDAL_HTTPS_PROXY"):
            os.environ.pop(name, None)
        os.environ.update(
            proxies | {name.upper(): value for name, value in proxies.items()},
            PLUMEFLUX_SERVICES=str(folder / "services.json"),
            PLUMEFLUX_CACHE=str(folder / "cache"),
            PYTHONPATH=os.pathsep.join(filter(None, [str(hook), os.environ.get("PYTHONPATH")])),
        )

    def caught(self):
        """What was tried since the last call."""
        tried = self._log.read_text().split()
        self._log.write_text("")
        return tried
