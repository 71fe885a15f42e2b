"""A stored kernel is used only while it is whole, and built from today's source."""

import importlib.util

import pytest

from variate.numerics.jit import cache as kernel_cache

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


def test_an_edit_to_a_callee_in_another_file_changes_the_key(tmp_path, monkeypatch):
    digests = []
    for version in "12":
        package = tmp_path / version / "variate"
        package.mkdir(parents=True)
        (package / "caller.py").write_text("from variate.middle import step\n")
        (package / "middle.py").write_text("from variate import (\n    callee,\n)\n")
        (package / "callee.py").write_text(f"VERSION = {version}\n")
        monkeypatch.setattr(kernel_cache, "_SOURCE_ROOT", package.parent)
        digests.append(kernel_cache.source_digest(package / "caller.py"))
    assert digests[0] != digests[1]
