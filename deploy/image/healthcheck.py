"""Succeeds if the service in this container is ready. It loads only the standard library."""

import os
import sys
from argparse import ArgumentParser
from collections.abc import Mapping, Sequence
from contextlib import suppress
from http.client import HTTPConnection
from pathlib import Path

_COMMANDS = ("variate", "launch.py", "variate_service")
# A service that listens on every address is asked on the loopback of the same family.
_LOOPBACK = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}


def serve_flags(processes: Path) -> Sequence[str]:
    """What follows `variate serve` in the oldest process of this container that runs it."""
    for process in sorted(processes.glob("[0-9]*"), key=lambda path: int(path.name)):
        with suppress(OSError, ValueError):
            words = os.fsdecode((process / "cmdline").read_bytes()).split("\0")
            at = words.index("serve", 1)
            if Path(words[at - 1]).name in _COMMANDS and (process / "root").samefile("/"):
                return words[at + 1 :]
    return ()


def address(flags: Sequence[str], environment: Mapping[str, str]) -> tuple[str, int]:
    """As the service chooses it: a flag, then its own variable, then PORT."""
    parser = ArgumentParser()
    parser.add_argument("--host", default=environment.get("VARIATE_HOST", ""))
    parser.add_argument("--port", default=environment.get("VARIATE_PORT", ""))
    given, _ = parser.parse_known_args(flags)
    port = given.port if given.port.isdigit() else environment.get("PORT") or 8000
    return _LOOPBACK.get(given.host, given.host), int(port)


def is_ready(host: str, port: int) -> bool:
    connection = HTTPConnection(host, port, timeout=2)
    try:
        connection.request("GET", "/readyz")
        return connection.getresponse().status == 200
    finally:
        connection.close()


if __name__ == "__main__":
    sys.exit(not is_ready(*address(serve_flags(Path("/proc")), os.environ)))
