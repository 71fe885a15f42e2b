"""A real `variate serve` on loopback, for tests and benchmarks."""

import json
import os
import re
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import httpx
import psutil

ROOT = Path(__file__).parents[2]
COMMAND = (sys.executable, "-m", "variate_service")
# Long enough for a cold kernel cache on a busy machine. No test measures speed by it.
PATIENCE = 120


def environment(**settings):
    """This checkout's sources, and no settings but the kernel cache and those given."""
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not (name.startswith("VARIATE_") or name == "PORT") or name == "VARIATE_CACHE_DIR"
    }
    sources = os.pathsep.join(str(ROOT / folder) for folder in ("engine", "service"))
    chosen = {f"VARIATE_{name.upper()}": str(value) for name, value in settings.items()}
    return inherited | {"PYTHONPATH": sources} | chosen


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"still false after {seconds} s"
        time.sleep(0.02)
    return result


class Server:
    """`with Server(max_queue=0) as server:` gives a ready service with VARIATE_MAX_QUEUE=0."""

    def __init__(self, *, command=COMMAND, subcommand=("serve",), port=None, **settings):
        self.port = port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name, "log")
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                [*command, *subcommand, "--port", str(self.port)],
                env=environment(**{"precompile": False, "drain_delay": 0} | settings),
                stdout=log,
                stderr=log,
            )
        self.client = httpx.Client(base_url=self.url, timeout=PATIENCE, trust_env=False)

    def __enter__(self):
        try:
            wait_for(self.is_ready)
        except BaseException:
            self.close()
            raise
        return self

    def __exit__(self, *_):
        self.close()

    def is_ready(self):
        assert self.process.poll() is None, self.log()
        assert "will not be ready" not in self.log(), self.log()
        try:
            return self.client.get("/readyz").status_code == 200
        except httpx.TransportError:
            return False

    def close(self):
        self.client.close()
        if self.process.poll() is None:
            family = psutil.Process(self.process.pid).children(recursive=True)
            self.process.terminate()
            try:
                self.process.wait(10)
            except subprocess.TimeoutExpired:
                for process in (self.process, *filter(psutil.Process.is_running, family)):
                    process.kill()
                self.process.wait()
        self._folder.cleanup()

    def log(self):
        return self._log.read_text()

    def records(self):
        """The whole lines of the log so far."""
        return [json.loads(line) for line in self.log().split("\n")[:-1]]

    def metric(self, series):
        """The value of one series, named as /metrics writes it; 0 if it has none yet."""
        lines = self.client.get("/metrics").text.splitlines()
        return sum(float(line.split()[-1]) for line in lines if line.startswith(series + " "))

    def memory(self):
        return psutil.Process(self.process.pid).memory_info().rss

    def watch_peak(self):
        """Gives a function that tells the most that memory has risen since now. Linux only."""
        proc = Path(f"/proc/{self.process.pid}")
        (proc / "clear_refs").write_text("5")  # Resets the high-water mark.
        before = self.memory()

        def growth():
            kibibytes = re.search(r"VmHWM:\s*(\d+)", (proc / "status").read_text())[1]
            return int(kibibytes) * 1024 - before

        return growth

    def connect(self, data=b""):
        """A bare connection that has sent `data`, and holds little of what it leaves unread."""
        connection = socket.socket()
        connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 65536)
        connection.settimeout(PATIENCE)
        connection.connect(("127.0.0.1", self.port))
        connection.sendall(data)
        return connection

    def get(self, target):
        """A bare connection that has asked for `target`."""
        return self.connect(f"GET {target} HTTP/1.1\r\nHost: test\r\n\r\n".encode())
