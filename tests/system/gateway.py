"""Debian's nginx with the shipped configuration, of which only the addresses are changed."""

import json
import os
import re
import shutil
import subprocess

import httpx

from tests.service.process import PATIENCE, ROOT, free_port, wait_for

CONFIGURATION = (ROOT / "deploy" / "compose" / "nginx.conf").read_text()
REPLICA_ADDRESS = re.compile(r"(?<=server )[\d.]+:8000")


class Gateway:
    def __init__(self, folder, ports):
        self.port = free_port()
        addresses = iter(f"127.0.0.1:{port}" for port in ports)
        text, replicas = REPLICA_ADDRESS.subn(lambda _: next(addresses), CONFIGURATION)
        text, listeners = re.subn("listen 8080;", f"listen 127.0.0.1:{self.port};", text)
        assert (replicas, listeners) == (len(ports), 1)
        (folder / "nginx.conf").write_text(text)
        self._log, self._errors = folder / "access.log", folder / "error.log"
        nginx = shutil.which("nginx") or "/usr/sbin/nginx"
        command = [nginx, "-p", folder, "-e", "stderr", "-c", folder / "nginx.conf"]
        # Started by root, its workers would become nobody, who cannot enter the folder.
        command += ["-g", "user root;"] if os.geteuid() == 0 else []
        with self._log.open("ab") as log, self._errors.open("ab") as errors:
            self._process = subprocess.Popen(command, stdout=log, stderr=errors)
        self._clients = []

    def __enter__(self):
        try:
            client = self.client()
            wait_for(lambda: self._answers(client))
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        for client in self._clients:
            client.close()
        self._process.terminate()
        self._process.wait()

    def _answers(self, client):
        assert self._process.poll() is None, self._errors.read_text()
        try:
            return client.get("/healthz")
        except httpx.TransportError:
            return None

    def client(self):
        """Each comes from a loopback address of its own, so each has its own rate limit."""
        transport = httpx.HTTPTransport(local_address=f"127.0.0.{len(self._clients) + 2}")
        url = f"http://127.0.0.1:{self.port}"
        self._clients.append(httpx.Client(base_url=url, transport=transport, timeout=PATIENCE))
        return self._clients[-1]

    def records(self):
        return [json.loads(line) for line in self._log.read_text().split("\n")[:-1]]

    def replicas_tried(self, reply):
        """The addresses that a request went to, in order."""
        wanted = reply.headers["x-request-id"]
        [record] = wait_for(lambda: [one for one in self.records() if one["request_id"] == wanted])
        return record["replica"].split(", ")
