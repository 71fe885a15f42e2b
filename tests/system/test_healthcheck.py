"""The image's health check finds the service wherever it was told to listen."""

import runpy
import socket
from pathlib import Path

import pytest

from tests.service.process import ROOT, Server, wait_for

CHECK = runpy.run_path(str(ROOT / "deploy/image/healthcheck.py"))


@pytest.mark.parametrize(
    ("flags", "environment", "address"),
    [
        ("", {}, ("127.0.0.1", 8000)),
        ("", {"PORT": "81", "VARIATE_HOST": "0.0.0.0"}, ("127.0.0.1", 81)),
        ("", {"PORT": "81", "VARIATE_PORT": "82", "VARIATE_HOST": "::"}, ("::1", 82)),
        ("", {"PORT": "81", "VARIATE_PORT": "tcp://127.0.0.1:80"}, ("127.0.0.1", 81)),
        ("--workers 2 --port=83 --host 127.0.0.2", {"VARIATE_PORT": "82"}, ("127.0.0.2", 83)),
    ],
)
def test_it_reads_the_settings_as_the_service_does(flags, environment, address):
    assert CHECK["address"](flags.split(), environment) == address


def test_it_finds_a_service_that_was_started_with_flags(tmp_path):
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
        host = "::1"
    except OSError:  # This machine has no IPv6.
        host = "127.0.0.2"
    server = Server(subcommand=("serve", "--host", host))
    try:
        # A list of processes that holds ours alone, as a container's would.
        (tmp_path / "1").symlink_to(Path("/proc", str(server.process.pid)))
        wait_for(lambda: "Ready" in server.log())
        address = CHECK["address"](CHECK["serve_flags"](tmp_path), {})
        assert address == (host, server.port)
        assert CHECK["is_ready"](*address)
    finally:
        server.close()
