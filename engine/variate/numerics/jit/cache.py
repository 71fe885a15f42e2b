"""Compiled kernels on disk.

numba's own cache misses an edit to a callee in another file, which here would mean wrong numbers.
It also misses closures in every process and is tied to the install path. This one names each file
after the source of every module that the kernel can reach, the signature, the compiler and the CPU.
"""

import contextlib
import hashlib
import os
import pickle
import stat
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import llvmlite
import numba
import numpy as np
from numba.core import compiler, serialize
from numba.core.runtime import rtsys

from variate.numerics.jit import notice, source_code

TOOLCHAIN = (sys.implementation.cache_tag, numba.__version__, llvmlite.__version__, np.__version__)
# Why kernels that this process compiled could not be written.
write_errors: list[OSError] = []


def folder() -> Path:
    """Where kernels are kept. It may be read-only; new kernels then live in memory alone."""
    if chosen := os.environ.get("VARIATE_CACHE_DIR"):
        return Path(os.path.expanduser(chosen))
    caches = os.environ.get("XDG_CACHE_HOME", "")
    if not os.path.isabs(caches):
        home = os.path.expanduser("~")
        if not (os.path.isabs(home) and os.path.isdir(home)):
            return _temporary_folder() or Path(os.devnull)
        caches = os.path.join(home, ".cache")
    usual = Path(caches, "variate")
    with contextlib.suppress(OSError):
        usual.mkdir(parents=True, exist_ok=True)
    return usual if os.access(usual, os.X_OK) else _temporary_folder() or usual


def _temporary_folder() -> Path | None:
    """A folder for a user with no usable home. Kernels are code, so it must be the user's alone."""
    with contextlib.suppress(OSError):
        if sys.platform == "win32":  # Each user has a temporary folder of their own.
            return Path(tempfile.gettempdir(), "variate")
        path = Path(tempfile.gettempdir(), f"variate-{os.geteuid()}")
        path.mkdir(mode=0o700, exist_ok=True)
        found = path.lstat()
        if stat.S_ISDIR(found.st_mode) and found.st_uid == os.geteuid():
            return None if found.st_mode & (stat.S_IWGRP | stat.S_IWOTH) else path
    return None


def _short_hash(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]


def _write(path: Path, content: bytes) -> None:
    """Written aside and renamed, since several workers may compile at once."""
    path.parent.mkdir(parents=True, exist_ok=True)
    descriptor, aside = tempfile.mkstemp(dir=path.parent)
    try:
        with open(descriptor, "wb") as file:
            file.write(content)
        os.chmod(aside, 0o644)
        os.replace(aside, path)
    finally:
        Path(aside).unlink(missing_ok=True)


class KernelCache:
    """The cache of one kernel, with the interface that numba's dispatchers call."""

    def __init__(self, function: Callable[..., Any]) -> None:
        source_code.note(function)
        self._name = f"{function.__module__}.{function.__qualname__}"
        self._files = [function.__code__.co_filename]
        # A loop made around another function depends on that function's source too.
        while hasattr(function, "wrapped"):
            function = function.wrapped
            self._files.append(function.__code__.co_filename)

    @property
    def cache_path(self) -> str:
        return str(folder())

    def _stem(self, codegen: Any) -> str | None:
        """None if the source is unknown, as in a notebook's cell. The kernel is then not stored."""
        if sources := source_code.digest(self._files):
            return f"{self._name}-{_short_hash((sources, TOOLCHAIN, codegen.magic_tuple()))}"
        return None

    def _path(self, signature: Any, codegen: Any) -> Path | None:
        arguments, stem = tuple(getattr(signature, "args", signature)), self._stem(codegen)
        return folder() / f"{stem}-{_short_hash(arguments)}.kernel" if stem else None

    def holds_any(self, codegen: Any) -> bool:
        """Whether the kernel is stored for any signature."""
        with contextlib.suppress(OSError):
            if stem := self._stem(codegen):
                return any(name.startswith(f"{stem}-") for name in os.listdir(folder()))
        return False

    def load_overload(self, signature: Any, target_context: Any) -> Any:
        stored = b""
        with contextlib.suppress(OSError):
            if path := self._path(signature, target_context.codegen()):
                stored = path.read_bytes()
        checksum, payload = stored[:32], stored[32:]
        if hashlib.sha256(payload).digest() != checksum:
            notice.compiling_starts()
            return None
        # Stored code needs numba's allocator but not its compiler, which is slow to load.
        rtsys.initialize(target_context)
        return compiler.CompileResult._rebuild(target_context, *pickle.loads(payload))

    def save_overload(self, signature: Any, result: Any) -> None:
        notice.compiling_goes_on()
        if result.library.has_dynamic_globals:
            raise TypeError(f"{self._name} holds an address of this process and cannot be cached")
        payload = serialize.dumps(result._reduce())
        try:
            if path := self._path(signature, result.codegen):
                _write(path, hashlib.sha256(payload).digest() + payload)
        except OSError as error:
            # Without its traceback, which would keep the caller's arrays alive.
            write_errors.append(OSError(error.errno, error.strerror))
