"""A stored kernel is used only while it is whole, and built from today's source."""

import errno
import importlib.util
import inspect
import math
import os
import subprocess
import sys
import tempfile

import pytest
from numba.core.ccallback import CFunc
from numba.core.compiler import CompileResult
from numba.core.dispatcher import Dispatcher
from numba.core.registry import cpu_target

from tests.service.process import environment
from variate import warmup
from variate.numerics.jit import cache as kernel_cache
from variate.numerics.jit import notice

_KERNEL = """
from variate.numerics.jit.compiler import kernel

@kernel
def scale(x):
    return {} * x
"""


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Gives a freshly imported kernel that multiplies by a factor."""
    monkeypatch.setenv("VARIATE_CACHE_DIR", str(tmp_path / "kernels"))
    errors = []
    for module in kernel_cache, warmup:
        monkeypatch.setattr(module, "write_errors", errors)

    def load(factor):
        path = tmp_path / f"times_{factor}.py"
        path.write_text(_KERNEL.format(factor))
        spec = importlib.util.spec_from_file_location("scaling", path)
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module.scale

    return load


def test_a_kernel_is_loaded_until_its_source_changes_or_its_file_is_damaged(load):
    def result_and_hits(factor):
        scale = load(factor)
        return scale(1.0), sum(scale.stats.cache_hits.values())

    assert [result_and_hits(factor) for factor in (2, 2, 3)] == [(2, 0), (2, 1), (3, 0)]
    for file in kernel_cache.folder().iterdir():
        file.write_bytes(file.read_bytes()[:-9])
    assert result_and_hits(2) == (2, 0)


def test_a_folder_that_cannot_be_written_is_no_error(load, tmp_path):
    (tmp_path / "kernels").write_text("a file in the folder's place")
    assert load(2)(4.0) == 8


def test_a_full_disk_leaves_no_file_and_fails_warming(load, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(os, "chmod", full)
    monkeypatch.setattr(warmup, "_compile_all", lambda: load(2)(4.0))
    with pytest.raises(warmup.NotStored, match="No space left on device"):
        warmup.warm()
    assert list(kernel_cache.folder().iterdir()) == []


def test_warming_marks_the_cache_complete(load, monkeypatch):
    monkeypatch.setattr(warmup, "_compile_all", lambda: load(2)(4.0))
    warmup.warm()
    assert len(list(kernel_cache.folder().glob("complete-*"))) == 1


# Adds a folder's modules to the engine, and runs the steps that it is given.
_PROCESS = """
import importlib, pathlib, sys
import variate
folder = pathlib.Path(sys.argv[1])
variate.__path__.append(str(folder))
def write(factor):
    (folder / "constants" / "value.py").write_text(f"FACTOR = {factor}")
def draw():
    scale = importlib.import_module("variate.caller").scale
    print(scale(1), sum(scale.stats.cache_hits.values()))
exec(sys.argv[2])
"""


@pytest.fixture
def run(tmp_path):
    """Runs a process whose kernel takes its factor from another module, through a package."""
    (tmp_path / "constants").mkdir()
    (tmp_path / "constants" / "__init__.py").write_text("from variate.constants.value import *\n")
    caller = "from variate.constants import (\n    FACTOR,\n)" + _KERNEL.format("FACTOR")
    (tmp_path / "caller.py").write_text(caller)

    def run(steps):
        command = [sys.executable, "-B", "-c", _PROCESS, str(tmp_path), steps]
        settings = environment(cache_dir=tmp_path / "kernels")
        return tuple(map(int, subprocess.check_output(command, env=settings).split()))

    return run


def test_a_kernel_is_filed_under_the_source_that_was_imported(run):
    # The callee changes before the kernel is even defined, but after its own import.
    assert run("write(2); import variate.constants; write(3); draw()") == (2, 0)
    assert run("draw()") == (3, 0)
    # A module that is imported after a change is the changed one.
    assert run("write(2); draw()") == (2, 1)


def test_a_process_that_has_run_two_versions_of_a_module_stores_nothing_of_it(run, tmp_path):
    again = "importlib.reload(variate.constants.value)"
    assert run(f"write(2); import variate.constants; write(3); {again}; draw()") == (2, 0)
    assert not list(tmp_path.glob("kernels/variate.caller*"))


def test_no_data_file_is_read_at_import_where_a_kernel_could_take_it_for_a_constant():
    script = """
import importlib, pkgutil, sys
opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
import variate
for module in pkgutil.walk_packages(variate.__path__, "variate."):
    importlib.import_module(module.name)
print(*(name for name in opened if name.startswith(variate.__path__[0])), sep="\\n")
"""
    opened = subprocess.check_output([sys.executable, "-c", script], env=environment(), text=True)
    assert "sobol.py" in opened
    assert [name for name in opened.splitlines() if ".py" not in os.path.basename(name)] == []


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    """The folder that a user with no home gets."""
    monkeypatch.delenv("VARIATE_CACHE_DIR", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", "relative/and/so/ignored")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    return tmp_path / f"variate-{os.geteuid()}"


@pytest.mark.parametrize("home", ["~", "{}/missing", "{}/blocked"])
def test_with_no_usable_home_kernels_go_to_a_private_folder(home, temporary, tmp_path, monkeypatch):
    (tmp_path / "blocked").mkdir()
    (tmp_path / "blocked" / ".cache").touch()
    monkeypatch.setenv("HOME", home.format(tmp_path))
    assert kernel_cache.folder() == temporary
    assert warmup.can_store()
    assert {path.name for path in tmp_path.iterdir()} == {"blocked", temporary.name}
    monkeypatch.setenv("HOME", str(tmp_path))
    assert kernel_cache.folder() == tmp_path / ".cache" / "variate"


def test_a_temporary_folder_that_others_can_write_to_is_not_used(temporary, monkeypatch):
    monkeypatch.setenv("HOME", "~")
    temporary.mkdir()
    temporary.chmod(0o777)
    assert kernel_cache.folder() != temporary
    assert not warmup.can_store()
    assert not warmup.is_complete()


@pytest.mark.parametrize(("place", "lines"), [("terminal", 1), ("notebook", 1), ("pipe", 0)])
def test_compiling_is_announced_once_to_a_person(place, lines, load, capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: place == "terminal")
    if place == "notebook":
        monkeypatch.setitem(sys.modules, "ipykernel", sys)
    for expected in (lines, 0):
        monkeypatch.setattr(notice, "_last_active", -math.inf)
        assert (load(2)(1.0), load(3)(1.0)) == (2, 3)
        assert capsys.readouterr().err.count("compiling") == expected


def test_numba_still_has_the_internals_that_the_cache_uses():
    """If this fails after an upgrade, read numba's changes beside numerics/jit."""
    calls = {
        Dispatcher.compile: [
            "self._cache.load_overload(sig, self.targetctx)",
            "save_overload(sig,",
        ],
        CFunc.compile: ["self._cache.load_overload(", "self._cache.save_overload("],
    }
    for method, texts in calls.items():
        assert all(text in inspect.getsource(method) for text in texts), method
    assert callable(Dispatcher._compile_for_args)
    assert list(inspect.signature(CompileResult._reduce).parameters) == ["self"]
    assert next(iter(inspect.signature(CompileResult._rebuild).parameters)) == "target_context"
    assert cpu_target.target_context.codegen().magic_tuple()
