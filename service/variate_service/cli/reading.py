"""From the words of a command line, and the files that they name, to a request."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from variate.refusal import Refusal, show
from variate.validation.inputs import fold, key_for
from variate_service.parsing.body import UnreadableBody, decode_body, to_utf8
from variate_service.parsing.formulas import is_formula, written_out
from variate_service.parsing.placement import distribution_named_in
from variate_service.parsing.query import OF_DISTRIBUTION, nest
from variate_service.parsing.request import SampleRequest

_OPTIONS = ("method", *(name for name in SampleRequest.model_fields if name != "distribution"))


@contextmanager
def as_input() -> Iterator[None]:
    """For reading a file or an argument as the service reads a body."""
    try:
        yield
    except UnreadableBody as problem:
        raise Refusal(f"The input {problem.fault}") from None


def read_file(name: str) -> bytes:
    """`-` is standard input."""
    try:
        return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise Refusal(f"cannot read {name}: {error.strerror}.") from None


def read_request(arguments: Namespace) -> dict[str, Any]:
    """The first word is a distribution, a request or a reply. Options win over its fields."""
    first = _read(arguments.distribution)
    if isinstance(first.get("recipe"), dict):  # A whole reply.
        first = first["recipe"]
    inner = key_for(first, "distribution")
    given, fields = (first[inner], first) if inner else (first, {})
    if type(given) in (int, float) or (isinstance(given, str) and _is_formula(given)):
        given = written_out(str(given))
    if isinstance(given, dict) and not key_for(given, "name"):
        raise Refusal("name is required: it says which distribution to draw")
    kind = distribution_named_in(given)
    pairs = [
        (name, value) for name in _OPTIONS if (value := getattr(arguments, name, None)) is not None
    ]
    for parameter in arguments.parameters:
        name, equals, value = parameter.partition("=")
        if not equals:
            raise Refusal(f"Write a parameter as NAME=VALUE, not {show(parameter)}.")
        pairs.append((OF_DISTRIBUTION + name if name in kind.model_fields else name, value))
    typed = nest(kind, given if isinstance(given, dict) else {"name": given}, pairs)
    replaced = set(map(fold, typed))
    return {key: value for key, value in fields.items() if fold(key) not in replaced} | typed


def _is_formula(text: str) -> bool:
    """Here a slash parts no path, so all that a body takes for a formula is one."""
    return is_formula(text) or "/" in text


def _read(word: str) -> dict[str, Any]:
    """The object that a name, a formula, some JSON or `@file` stands for."""
    if word.startswith("@"):
        text = read_file(word[1:])
        if not word.endswith(".json") and (lines := _lines(text)):
            return written_out(lines)
    elif word.lstrip().startswith("{"):
        text = os.fsencode(word)
    else:
        return written_out(word) if _is_formula(word) else {"name": word}
    with as_input():
        read = decode_body(text)
    if not isinstance(read, dict):
        raise Refusal(f"{word[1:]} must hold a JSON object, got {show(read)}")
    return read


def _lines(data: bytes) -> str | None:
    """The text of a file that is not meant as JSON."""
    try:
        text = to_utf8(data, b"").decode()
    except (UnreadableBody, UnicodeDecodeError):
        text = data.decode("cp1252", "replace")
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\0\x1a")
    return None if text.lstrip()[:1] in ("{", "[", "") else text
