"""The first start and later ones. benchmarks/limits.py times them."""

import subprocess
import sys

from tests.service.process import COMMAND, Server, environment

PERT = "/v1/sample/pert?min=5&mode=7&max=10&n=5&seed=42"


def stored(cache):
    return {path.name: path.stat().st_mtime_ns for path in cache.iterdir()}


def test_the_first_start_says_that_it_compiles_and_the_second_compiles_nothing(tmp_path):
    with Server(cache_dir=tmp_path) as first:
        reply = first.client.get(PERT)
        assert "Compiling kernels" in first.log()
    kernels = stored(tmp_path)
    assert kernels
    with Server(cache_dir=tmp_path) as second:
        assert second.client.get(PERT).content == reply.content
        assert "Compiling kernels" not in second.log()
    assert stored(tmp_path) == kernels


def test_a_start_does_not_load_scipys_distributions():
    start = "from variate_service.app import create_worker; create_worker()"
    check = "import sys; assert 'scipy.stats' not in sys.modules"
    subprocess.run([sys.executable, "-c", f"{start}; {check}"], env=environment(), check=True)


def test_warm_says_when_it_has_nowhere_to_write(tmp_path):
    (tmp_path / "file").touch()
    settings = environment(cache_dir=tmp_path / "file" / "kernels")
    run = subprocess.run([*COMMAND, "warm"], env=settings, capture_output=True, text=True)
    assert (run.returncode, "VARIATE_CACHE_DIR" in run.stderr) == (1, True)


def test_a_port_in_use_is_a_message_and_a_failure():
    with Server() as holder:
        words = [*COMMAND, "serve", "--port", str(holder.port)]
        settings = environment(precompile=False)
        run = subprocess.run(words, env=settings, capture_output=True, text=True, timeout=120)
    assert run.returncode != 0
    assert "already in use" in run.stderr
    assert "Traceback" not in run.stderr
