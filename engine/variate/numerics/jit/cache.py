"""Compiled kernels on disk.

numba's own cache misses an edit to a callee in another file, which here would mean wrong numbers.
It also misses closures in every process and is tied to the install path. This one names each file
after the source of every module that the kernel can reach, the signature, the compiler and the CPU.
"""

import contextlib
import functools
import hashlib
import os
import pickle
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import llvmlite
import numba
import numpy as np
from numba.core import compiler, serialize
from numba.core.runtime import rtsys

_SOURCE_ROOT = Path(__file__).parents[3]
_IMPORT = re.compile(rb"^from (variate[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_TOOLCHAIN = (sys.implementation.cache_tag, numba.__version__, llvmlite.__version__, np.__version__)


def folder() -> Path:
    """Where kernels are kept. It may be read-only; new kernels then live in memory alone."""
    if chosen := os.environ.get("VARIATE_CACHE_DIR"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "variate"


def _imported_files(source: bytes) -> Iterator[Path]:
    for module, names in _IMPORT.findall(source):
        base = _SOURCE_ROOT.joinpath(*module.decode().split("."))
        yield base.with_suffix(".py")
        if base.is_dir():
            yield from (base / f"{name}.py" for name in re.findall(r"\w+", names.decode()))


@functools.cache
def _read(file: Path) -> tuple[bytes, tuple[Path, ...]]:
    source = file.read_bytes()
    return hashlib.sha256(source).digest(), tuple(filter(Path.is_file, _imported_files(source)))


@functools.cache
def source_digest(file: Path) -> bytes:
    """A hash of `file` and of every engine module that it imports, directly or not."""
    seen, waiting = {file}, [file]
    while waiting:
        fresh = set(_read(waiting.pop())[1]) - seen
        seen |= fresh
        waiting.extend(fresh)
    return hashlib.sha256(b"".join(sorted(_read(path)[0] for path in seen))).digest()


def _short_hash(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]


class KernelCache:
    """The cache of one kernel, with the interface that numba's dispatchers call."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"
        self._files = [Path(function.__code__.co_filename)]
        # A loop made around another function depends on that function's source too.
        while hasattr(function, "wrapped"):
            function = function.wrapped
            self._files.append(Path(function.__code__.co_filename))

    @property
    def cache_path(self) -> str:
        return str(folder())

    def _stem(self, codegen: Any) -> str:
        sources = [source_digest(file) for file in self._files]
        return f"{self._name}-{_short_hash((sources, _TOOLCHAIN, codegen.magic_tuple()))}"

    def path(self, signature: Any, codegen: Any) -> Path:
        arguments = tuple(getattr(signature, "args", signature))
        return folder() / f"{self._stem(codegen)}-{_short_hash(arguments)}.kernel"

    def holds_any(self, codegen: Any) -> bool:
        """Whether the kernel is stored for any signature."""
        return any(folder().glob(f"{self._stem(codegen)}-*"))

    def load_overload(self, signature: Any, target_context: Any) -> Any:
        try:
            stored = self.path(signature, target_context.codegen()).read_bytes()
        except OSError:
            return None
        checksum, payload = stored[:32], stored[32:]
        if hashlib.sha256(payload).digest() != checksum:
            return None
        # Stored code needs numba's allocator but not its compiler, which is slow to load.
        rtsys.initialize(target_context)
        return compiler.CompileResult._rebuild(target_context, *pickle.loads(payload))

    def save_overload(self, signature: Any, result: Any) -> None:
        if result.library.has_dynamic_globals:
            raise TypeError(f"{self._name} holds an address of this process and cannot be cached")
        payload = serialize.dumps(result._reduce())
        with contextlib.suppress(OSError):
            path = self.path(signature, result.codegen)
            path.parent.mkdir(parents=True, exist_ok=True)
            # Written aside and renamed, since several workers may compile at once.
            with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
                file.write(hashlib.sha256(payload).digest() + payload)
            os.chmod(file.name, 0o644)
            os.replace(file.name, path)
