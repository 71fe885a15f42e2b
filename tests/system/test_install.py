"""Both commands work when installed outside the checkout, from a wheel and from a git URL."""

import json
import subprocess
import sys
import venv
import zipfile

import pytest

import variate
from tests.service.process import ROOT, Server, environment

PERT = {"name": "pert", "min": 5, "mode": 7, "max": 10}


def run(*command, **options):
    return subprocess.run(
        command, check=True, stdout=subprocess.PIPE, timeout=900, **options
    ).stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """Built by way of the source archive, so that both are known to be whole."""
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--outdir", folder, ROOT)
    [built] = folder.glob("*.whl")
    return built


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("venv")
    venv.create(folder, with_pip=True)
    return folder / "bin"


def test_the_wheel_holds_the_two_packages_whole(wheel):
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    tracked = run("git", "ls-files", "engine", "service", cwd=ROOT).decode().split()
    assert {name.partition("/")[2] for name in tracked} <= packed
    assert {name.partition("/")[0] for name in packed} == {"variate", "variate_service"}


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_both_commands_work_once_installed(source, wheel, scripts, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    pip = (scripts / "python", "-m", "pip", "--quiet")
    run(*pip, "uninstall", "--yes", "variate")
    target = wheel if source == "wheel" else f"git+{ROOT.as_uri()}"
    run(*pip, "install", "--constraint", ROOT / "requirements" / "run.txt", target)

    command = ("env", "-u", "PYTHONPATH", scripts / "variate")
    expected = variate.sample(PERT, 5, seed=42).tolist()
    printed = run(
        *command, "sample", json.dumps(PERT), "-n", "5", "--seed", "42", env=environment()
    )
    assert json.loads(printed)["values"] == expected
    with Server(command=command) as server:
        reply = server.client.get("/v1/sample/pert?min=5&mode=7&max=10&n=5&seed=42")
        assert reply.json()["values"] == expected
        for path in ("/openapi.json", "/docs/swagger-ui-bundle.js", "/v1/distributions"):
            assert server.client.get(path).status_code == 200
