"""`variate sample`: the service's reply, written to a file or a pipe, and with no limits."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from tqdm import tqdm

from variate import Plan, Refusal
from variate_service.cli import EXIT_FAILED, EXIT_REFUSED, complain
from variate_service.cli.reading import read_request
from variate_service.formats import FORMATS, SUFFIXES, Encoder, Json
from variate_service.parsing.placement import parse_body
from variate_service.parsing.request import SampleRequest
from variate_service.problems import located

_QUIET_SECONDS = 1
_NOT_A_FILE = (
    "this is an Arrow stream (.arrows), which readers of Arrow files refuse. "
    "For those, write a .feather file or give --format arrow_file."
)


def run(arguments: Namespace) -> int:
    output = None if arguments.output in (None, "-") else Path(arguments.output)
    try:
        request = parse_body(SampleRequest, read_request(arguments))
        encoding = request.encoding(FORMATS[request.format or _format_for(output)])
        if encoding.binary and not output and sys.stdout.isatty():
            raise Refusal(f"format {encoding.name} is binary: give --output, or redirect it.")
        encoder = encoding(Plan.of(request))
        encoder.plan.check()
    except Refusal as refusal:
        for problem in refusal.problems:
            complain(located(problem))
        return EXIT_REFUSED

    for warning in encoder.warnings:
        complain(f"warning: {warning}")
    if encoder.name == "arrow" and output and output.suffix.lower() == ".arrow":
        complain(_NOT_A_FILE)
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


def _format_for(output: Path | None) -> str:
    suffix = output.suffix.lower().removeprefix(".") if output else ""
    if suffix and suffix not in SUFFIXES:
        complain(f"no format has the suffix .{suffix}, so this is JSON. --format chooses another.")
    return SUFFIXES.get(suffix, "json")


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
