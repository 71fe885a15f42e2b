"""The source code that this process runs, noted as each module is imported.

The files may change under a running process, as in a `git pull`. It then holds old code for the
modules that it has imported, and will get new code for the rest, so no one reading of the files
tells what a kernel is built from. Importing this module starts the record, and `variate` imports
it first.
"""

import functools
import hashlib
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import CodeType, ModuleType
from typing import Any

_PREFIX = "variate."
_IMPORT = re.compile(rb"^(?:from|import) (variate[\w.]*)(?: import (\([^)]*\)|.*))?", re.MULTILINE)

# Each file's source, or None if that is unknown or the process has run more than one version.
_sources: dict[str, bytes | None] = {}
# The file of each module below `variate`.
_files: dict[str, str] = {}


def _read(file: str) -> bytes | None:
    try:
        with open(file, "rb") as opened:
            return opened.read()
    except OSError:
        return None


def _note_file(file: str) -> None:
    source = _read(file)
    if _sources.setdefault(file, source) != source:
        _sources[file] = None


class _Loader(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType | None:
        _files[fullname] = self.path
        # Before and after, in case the file changes while Python reads it.
        _note_file(self.path)
        code = super().get_code(fullname)
        _note_file(self.path)
        return code


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target) if name.startswith(_PREFIX) else None
        if spec is None or type(spec.loader) is not SourceFileLoader:
            return None
        spec.loader = _Loader(name, spec.loader.path)
        return spec


def note(function: Callable[..., Any]) -> None:
    """Note the file of a function that has just been defined, if it lies outside the engine."""
    if function.__globals__.get("__name__") not in _files:
        _note_file(function.__code__.co_filename)


@functools.cache
def _imported_names(source: bytes) -> list[str]:
    """Every name in the import lines that may be one of the engine's modules."""
    names = []
    for module, members in _IMPORT.findall(source):
        names += [module, *(module + b"." + member for member in re.findall(rb"\w+", members))]
    return [name.decode() for name in names]


def _reachable(files: Iterable[str]) -> Iterator[bytes | None]:
    seen = set(files)
    waiting = list(seen)
    while waiting:
        yield (source := _sources.get(waiting.pop()))
        fresh = {_files[name] for name in _imported_names(source or b"") if name in _files} - seen
        seen |= fresh
        waiting.extend(fresh)


def digest(files: Iterable[str]) -> bytes | None:
    """A hash of these files and of every engine module that they import, directly or not.

    It is of the source that was imported, and None if any of that is unknown.
    """
    hashes = []
    for source in _reachable(files):
        if source is None:
            return None
        hashes.append(hashlib.sha256(source).digest())
    return hashlib.sha256(b"".join(sorted(hashes))).digest()


def has_changed() -> bool:
    """Whether any of the engine's files now differs from what this process imported."""
    return any(_read(file) != _sources[file] for file in list(_files.values()))


def _start() -> None:
    for name, module in list(sys.modules.items()):
        if name.startswith(_PREFIX) and (file := getattr(module, "__file__", None)):
            _files[name] = file
            _note_file(file)
    sys.meta_path.insert(0, _Finder())


_start()
