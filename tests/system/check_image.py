"""The image that `make test-image` has built. The file's name keeps it out of the other runs."""

import json
import os
import re
import shutil
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import httpx
import psutil
import pytest

import variate
from tests.service.process import PATIENCE, free_port, wait_for

IMAGE = os.environ["IMAGE"]
KERNELS = "/opt/variate/kernels"
GAMMA = {"name": "gamma", "shape": 2, "scale": 3}
DRAW = ("sample", json.dumps(GAMMA), "-n", "5000", "--seed", "42", "--format", "raw")
COPULAS = {
    **{name: {"kendall": 0.5} for name in ("gaussian", "clayton", "gumbel", "frank")},
    "student_t": {"kendall": 0.5, "df": 4},
    "ufp": {"spearman": 0.5},
}
MODELS = (
    "a = gamma(shape=3)\ny = poisson(a) + max(pert(1, 2, 4), normal(a, 1))",
    "n = poisson(3)\ny = sum(of=min(lognormal(mean=5, sd=9), 20), count=n)",
)
READY_SECONDS = 5


def buildah(*arguments):
    return subprocess.check_output(["buildah", *arguments], stdin=subprocess.DEVNULL)


class Container:
    def __init__(self):
        self.name = buildah("from", "--pull-never", IMAGE).decode().strip()
        self.root = Path(buildah("mount", self.name).decode().strip())
        self.config = json.loads(buildah("inspect", "--type", "image", IMAGE))["Docker"]["config"]

    def command(self, *command, options=(), **environment):
        variables = (f"--env={name}={value}" for name, value in environment.items())
        return ["buildah", "run", *options, *variables, self.name, "--", *command]

    def run(self, *command, **keywords):
        return buildah(*self.command(*command, **keywords)[1:])

    def kernels(self):
        return set((self.root / KERNELS[1:]).glob("*/*"))

    def is_healthy(self, port):
        check = self.command(*self.config["Healthcheck"]["Test"][1:], VARIATE_PORT=port)
        return subprocess.run(check, capture_output=True, stdin=subprocess.DEVNULL).returncode == 0

    @contextmanager
    def serving(self, options=(), **environment):
        """The image's own command, on loopback. Gives a client and the service's process."""
        port = free_port()
        environment |= {"VARIATE_HOST": "127.0.0.1", "VARIATE_PORT": port}
        own = (*self.config["Entrypoint"], *self.config["Cmd"])
        command = self.command(*own, options=options, VARIATE_ACCESS_LOG="false", **environment)
        runner = psutil.Popen(command, stdin=subprocess.DEVNULL)
        client = httpx.Client(
            base_url=f"http://127.0.0.1:{port}", timeout=PATIENCE, trust_env=False
        )

        def is_ready():
            assert runner.poll() is None
            try:
                return client.get("/readyz").is_success
            except httpx.TransportError:
                return False

        try:
            wait_for(is_ready)
            family = runner.children(recursive=True)
            service = next(one for one in family if "python" in one.cmdline()[0])
            yield client, service
            service.terminate()
            assert runner.wait(PATIENCE) == 0
        finally:
            client.close()
            if runner.poll() is None:
                for process in (*runner.children(recursive=True), runner):
                    process.kill()
                runner.wait()


@pytest.fixture(scope="module")
def container():
    made = Container()
    yield made
    buildah("rm", made.name)


@pytest.fixture(scope="module")
def expected():
    return variate.sample(GAMMA, 5000, seed=42).tobytes()


def test_it_is_not_root_and_can_write_only_to_scratch_folders(container):
    assert container.run("id", "-u") == b"10001\n"
    search = "find / -xdev -writable '(' -type d -o -type f ')' 2>/dev/null; true"
    writable = set(container.run("sh", "-c", search).decode().split())
    assert "/tmp" in writable
    assert writable <= {"/tmp", "/var/tmp", "/run/lock"}


def test_it_is_soon_ready_and_healthy_and_draws_the_same_values(container, expected):
    with container.serving() as (client, service):
        seconds = time.time() - service.create_time()
        # Time on the CPU, unlike time on the clock, does not depend on what else is running.
        working = sum(service.cpu_times()[:2])
        print(f"Ready after {seconds:.1f} s, {working:.1f} s of them on the CPU.")
        assert working < READY_SECONDS
        assert container.is_healthy(client.base_url.port)
        body = {"distribution": GAMMA, "n": 5000, "seed": 42, "format": "raw"}
        assert client.post("/v1/sample", json=body).content == expected
        for path in ("/", "/docs", "/docs/swagger-ui-bundle.js", "/openapi.json", "/metrics"):
            assert client.get(path).status_code == 200
    assert not container.is_healthy(client.base_url.port)


def test_several_workers_need_only_the_scratch_folder(container):
    with container.serving(VARIATE_WORKERS=2) as (client, _):
        assert client.get("/v1/sample/normal").status_code == 200
        assert client.get("/metrics").status_code == 200


def requests(client):
    """Something of everything that the catalogue and the spec offer."""
    entries = client.get("/v1/distributions").json()["distributions"]
    for one in (one for one in entries if "." not in one["name"]):
        yield "describe", {"distribution": one["example"]}
        yield "summary", {"distribution": one["example"], "n": 100}
        for method in one["methods"]:
            yield "sample", {"distribution": {**one["example"], "method": method}, "n": 3000}
    for model in MODELS:
        for design in ("random", "latin_hypercube"):
            fields = {"n": 3000, "design": design, "sensitivity": "y", "tail_levels": [0.9]}
            yield "summary", {"distribution": {"name": "model", "variables": model}, **fields}
    yield "fit", {"data": [1.5, 2.25, 0.75, 4.0, 3.1, 2.2]}
    for copula in ({"name": name} | options for name, options in COPULAS.items()):
        pair = {"name": "joint", "columns": {"a": GAMMA, "b": "normal"}, "copula": copula}
        yield "summary", {"distribution": pair, "n": 100}
    schemas = client.get("/openapi.json").json()["components"]["schemas"]
    for field in ("generator", "design", "dtype", "format"):
        schema = schemas["SampleRequest"]["properties"][field]
        for choice in schema.get("anyOf", [schema])[0]["enum"]:
            for one in (GAMMA, {"name": "poisson", "mean": 4}):
                yield (
                    "sample",
                    {"distribution": one, "n": 64, "seed": 1, "offset": 9, field: choice},
                )


def test_no_request_has_to_compile(container):
    """Run as root, the service would add any kernel that it had to compile to the image's own."""
    before = container.kernels()
    with container.serving(options=["--user=0"]) as (client, _):
        statuses = [
            client.post(f"/v1/{to}", json=body).status_code for to, body in requests(client)
        ]
    assert set(statuses) <= {200, 422}
    assert statuses.count(200) > 0.8 * len(statuses)
    assert sorted(kernel.name for kernel in container.kernels() - before) == []


@pytest.mark.parametrize(("model", "level"), [("Nehalem", "x86-64-v2"), ("Haswell", "x86-64-v3")])
def test_another_cpu_model_loads_the_kernels_of_its_level(container, expected, model, level):
    shutil.copy(shutil.which("qemu-x86_64-static"), container.root / "tmp" / "qemu")
    emulator = ("/tmp/qemu", "-cpu", model, "-strace", "-D", "/tmp/calls")
    python = ("/opt/variate/venv/bin/python", "/usr/local/bin/variate")
    before = container.kernels()
    assert container.run(*emulator, *python, *DRAW, options=["--user=0"]) == expected
    assert f"{KERNELS}/{level}/" in (container.root / "tmp" / "calls").read_text(errors="replace")
    # Nehalem has no AES instructions, and Haswell has.
    by_ars = container.run(*emulator, *python, *DRAW, "--generator", "ars", options=["--user=0"])
    assert by_ars == variate.sample(GAMMA, 5000, seed=42, generator="ars").tobytes()
    by_table = "generators.ars._pairs" in (container.root / "tmp" / "calls").read_text(
        errors="replace"
    )
    assert by_table == (model == "Nehalem")
    assert container.kernels() == before


def test_the_kernels_are_vector_code(container, tmp_path):
    """A stored kernel holds an object file, in which the normal's loop must use wide FMAs."""
    listing = ""
    for stored in (container.root / KERNELS[1:] / "x86-64-v3").glob("*.normal.*"):
        data = stored.read_bytes()
        (tmp_path / "kernel.o").write_bytes(data[data.index(b"\x7fELF") :])
        listing += subprocess.check_output(["objdump", "-d", tmp_path / "kernel.o"], text=True)
    assert re.search(r"vfmadd\w+pd .*%ymm", listing)
