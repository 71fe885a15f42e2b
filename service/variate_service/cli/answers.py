"""What `summary`, `describe` and `fit` share: a table at a terminal, and JSON anywhere else."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from variate import Refusal
from variate.analysis.replies import Reply
from variate.validation.inputs import WireObject, fold
from variate_service.cli import EXIT_FAILED, EXIT_REFUSED, complain
from variate_service.cli.reading import read_request
from variate_service.formats.text import dump_json
from variate_service.parsing.placement import parse_body
from variate_service.parsing.request import SampleRequest
from variate_service.problems import located

R = TypeVar("R", bound=Reply)
M = TypeVar("M", bound=WireObject)


def answer(
    arguments: Namespace, compute: Callable[[], R], table: Callable[[R], Iterable[str]]
) -> int:
    try:
        reply = compute()
    except Refusal as refusal:
        for problem in refusal.problems:
            complain(located(problem))
        return EXIT_REFUSED
    for warning in getattr(reply, "warnings", ()):
        complain(f"warning: {warning}")
    if arguments.shown_as == "table" or (arguments.shown_as is None and sys.stdout.isatty()):
        text, encoding = "\n".join(table(reply)), sys.stdout.encoding
        if not "±".encode(encoding, "ignore"):
            text = text.replace("±", "~")
        content = text.encode(encoding, "backslashreplace")
    else:
        content = dump_json(reply.model_dump())
    try:
        sys.stdout.buffer.write(content + b"\n")
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        complain(f"cannot write the output: {error.strerror}.")
        return EXIT_FAILED
    return 0


def _entries(words: list[str]) -> list[str]:
    """A list may be typed as 1,2 or [1, 2], or by repeating its option."""
    return [entry.strip() for word in words for entry in word.strip("[] ").split(",") if entry]


def request_of(model: type[M], arguments: Namespace, **defaults: Any) -> M:
    """A stored request may have fields that are only for a draw, which are passed over."""
    typed = {
        name: _entries(value) if isinstance(value, list) else value
        for name in model.model_fields.keys() - SampleRequest.model_fields.keys()
        if (value := getattr(arguments, name, None)) is not None
    }
    if len(typed.get("bins", ())) == 1:
        (typed["bins"],) = typed["bins"]
    unused = SampleRequest.model_fields.keys() - model.model_fields.keys()
    passed_over = set(map(fold, [*typed, *unused]))
    given = {key: x for key, x in read_request(arguments).items() if fold(key) not in passed_over}
    defaults = {key: x for key, x in defaults.items() if key not in map(fold, given)}
    return parse_body(model, defaults | given | typed)
