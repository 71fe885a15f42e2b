"""`variate sample`: the service's reply, written to a file or a pipe, and with no limits."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from tqdm import tqdm

from variate import Plan, Refusal
from variate.distributions import registry
from variate.inputs import fold
from variate.refusal import show
from variate_service.cli import EXIT_FAILED, EXIT_REFUSED, complain
from variate_service.decoding import parse_json
from variate_service.flat import OF_LAW, nest
from variate_service.formats import FORMATS, Encoder, Json
from variate_service.request import SampleRequest

_OPTIONS = ("method", *(name for name in SampleRequest.model_fields if name != "distribution"))
_BY_SUFFIX = {f".{name}": name for name in FORMATS} | {
    ".jsonl": "ndjson",
    ".bin": "raw",
    ".arrows": "arrow",
}
_QUIET_SECONDS = 1


def run(arguments: Namespace) -> int:
    output = None if arguments.output in (None, "-") else Path(arguments.output)
    try:
        request = SampleRequest.parse(_request(arguments))
        name = request.format or _BY_SUFFIX.get(output.suffix.lower() if output else "", "json")
        if FORMATS[name].binary and not output and sys.stdout.isatty():
            raise Refusal(f"format {name} is binary: give --output, or redirect it.")
        encoder = FORMATS[name](Plan.of(request))
    except Refusal as refusal:
        for problem in refusal.problems:
            complain(problem.detail)
        return EXIT_REFUSED

    if not encoder.plan.seeded and not isinstance(encoder, Json):  # JSON has it in the recipe.
        complain(f"to draw these values again, add --seed {encoder.plan.seed}")
    try:
        with _opened(output) as sink:
            _write(encoder, sink)
    except BrokenPipeError:
        raise
    except OSError as error:
        complain(f"cannot write {output or 'the output'}: {error.strerror}.")
        return EXIT_FAILED
    return 0


def _request(arguments: Namespace) -> dict[str, Any]:
    given = {"name": arguments.distribution}
    if arguments.distribution.lstrip().startswith("{"):
        try:
            given = parse_json(os.fsencode(arguments.distribution))
        except ValueError as error:
            raise Refusal(f"The distribution {error}") from None
    law = registry.find(next((value for key, value in given.items() if fold(key) == "name"), None))
    pairs = [(name, value) for name in _OPTIONS if (value := getattr(arguments, name)) is not None]
    for parameter in arguments.parameters:
        name, equals, value = parameter.partition("=")
        if not equals:
            raise Refusal(f"Write a parameter as NAME=VALUE, not {show(parameter)}.")
        pairs.append((OF_LAW + name if name in law.model_fields else name, value))
    return nest(law, given, pairs)


def _write(encoder: Encoder, sink: BinaryIO) -> None:
    rows = encoder.table.rows
    # No bar in a log, nor between values that go to the same terminal.
    hidden = sink.isatty() or not sys.stderr.isatty()
    with tqdm(
        total=rows, unit=" rows", unit_scale=True, delay=_QUIET_SECONDS, disable=hidden
    ) as bar:
        for piece in encoder.pieces():
            sink.write(piece.data)
            bar.update(piece.rows)
    if isinstance(encoder, Json):
        sink.write(b"\n")
    sink.flush()


@contextmanager
def _opened(path: Path | None) -> Iterator[BinaryIO]:
    """A file takes its name only once it is whole, so a failed run leaves no half of one."""
    if path is None:
        yield sys.stdout.buffer
    elif path.is_symlink() or (path.exists() and not path.is_file()):  # A device or a pipe.
        with path.open("wb") as sink:
            yield sink
    else:
        partial = path.with_name(f"{path.name}.{os.getpid()}.part")
        try:
            with partial.open("xb") as sink:
                yield sink
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
