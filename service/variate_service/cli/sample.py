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
from variate.refusal import show
from variate.validation.inputs import fold, key_for
from variate_service.cli import EXIT_FAILED, EXIT_REFUSED, complain
from variate_service.formats import FORMATS, SUFFIXES, Encoder, Json
from variate_service.parsing.body import decode_body, to_utf8
from variate_service.parsing.formulas import is_formula, written_out
from variate_service.parsing.placement import distribution_named_in, parse_body
from variate_service.parsing.query import OF_DISTRIBUTION, nest
from variate_service.parsing.request import SampleRequest
from variate_service.problems import HttpProblem, located

_OPTIONS = ("method", *(name for name in SampleRequest.model_fields if name != "distribution"))
_QUIET_SECONDS = 1
_NOT_A_FILE = (
    "this is an Arrow stream (.arrows), which readers of Arrow files refuse. "
    "For those, write a .feather file or give --format arrow_file."
)


def run(arguments: Namespace) -> int:
    output = None if arguments.output in (None, "-") else Path(arguments.output)
    try:
        request = parse_body(SampleRequest, _request(arguments))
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


def _request(arguments: Namespace) -> dict[str, Any]:
    """The first word is a distribution or a whole request, whose fields give way to the options."""
    first = _read(arguments.distribution)
    inner = key_for(first, "distribution")
    given, fields = (first[inner], first) if inner else (first, {})
    if type(given) in (int, float) or (isinstance(given, str) and is_formula(given)):
        given = written_out(str(given))
    kind = distribution_named_in(given)
    pairs = [(name, value) for name in _OPTIONS if (value := getattr(arguments, name)) is not None]
    for parameter in arguments.parameters:
        name, equals, value = parameter.partition("=")
        if not equals:
            raise Refusal(f"Write a parameter as NAME=VALUE, not {show(parameter)}.")
        pairs.append((OF_DISTRIBUTION + name if name in kind.model_fields else name, value))
    typed = nest(kind, given if isinstance(given, dict) else {"name": given}, pairs)
    replaced = set(map(fold, typed))
    return {key: value for key, value in fields.items() if fold(key) not in replaced} | typed


def _read(word: str) -> dict[str, Any]:
    """The object that a name, a formula, some JSON or `@file` stands for."""
    if word.startswith("@"):
        try:
            text = sys.stdin.buffer.read() if word == "@-" else Path(word[1:]).read_bytes()
        except OSError as error:
            raise Refusal(f"cannot read {word[1:]}: {error.strerror}.") from None
        if not word.endswith(".json") and (lines := _lines(text)):
            return written_out(lines)
    elif word.lstrip().startswith("{"):
        text = os.fsencode(word)
    else:
        return written_out(word) if is_formula(word) or "/" in word else {"name": word}
    try:
        read = decode_body(text)
    except HttpProblem as problem:
        raise Refusal(problem.detail.replace("The body", "The input", 1)) from None
    if not isinstance(read, dict):
        raise Refusal(f"{word[1:]} must hold a JSON object, got {show(read)}")
    return read


def _lines(data: bytes) -> str | None:
    """The text of a file that is not meant as JSON."""
    try:
        text = to_utf8(data, b"").decode()
    except (HttpProblem, UnicodeDecodeError):
        text = data.decode("cp1252", "replace")
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\0\x1a")
    return None if text.lstrip()[:1] in ("{", "[", "") else text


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
