"""Fuzzes formulas and models with atheris: any text gives finite values or a refusal, soon.

python -m tools.fuzz_formulas -max_total_time=300

The other flags are libFuzzer's, which also ends the run if memory passes 2 GB.
"""

import inspect
import sys
import tempfile
import time
from pathlib import Path
from types import ModuleType

import atheris
import numpy as np

from tools import golden_formulas
from variate import Plan, Refusal
from variate.distributions import registry
from variate.distributions.models import arguments, calls, compositions, model, objects
from variate.formulas import builder, checker, functions, syntax, tokens
from variate.methods.composed.records import split

# CPU time for a text of some hundred characters, once its kernels are compiled.
_LONGEST_SECONDS = 2.0
# Nanoseconds. Costlier requests are valid, but would slow the search.
_MOST_WORK = 5e7
_LINES = "# A model\nx = normal(0, 1)\n`y z` = [x, 2][row > 1] +\n  1\nv = repeat(x, 3)\nw = v.0"
_SIGNS = ["//", "**", "<=", "==", "!=", " and ", " or ", "not ", "row", "1e308", "of=", "count="]


def _instrument(module: ModuleType) -> None:
    """These modules alone, since numba cannot compile instrumented code."""
    own = [x for x in vars(module).values() if getattr(x, "__module__", "") == module.__name__]
    members = [member for x in own if inspect.isclass(x) for member in vars(x).values()]
    for function in filter(inspect.isfunction, own + members):
        if function.__code__.co_filename == module.__file__:
            atheris.instrument_func(function)


def _draw(distribution: object) -> None:
    try:
        plan = Plan.of({"distribution": distribution, "n": 5, "seed": 1})
        if plan.work > _MOST_WORK:
            return
    except Refusal:
        return
    try:
        values = plan.values()
    except Refusal:
        assert plan.can_fail
        return
    for column in split(values) if values.dtype.names else [values]:
        assert None not in column if column.dtype.hasobject else np.isfinite(column).all()
    again = Plan.of({**plan.recipe, "offset": 3, "n": 1}).values()
    assert np.array_equal(again, values[3:4])


def _timed(distribution: object) -> float:
    start = time.process_time()
    _draw(distribution)
    return time.process_time() - start


def try_text(data: bytes) -> None:
    text = data.decode(errors="replace")
    for distribution in text, {"name": "model", "variables": text}:
        # The first try may have compiled a kernel.
        assert _timed(distribution) < _LONGEST_SECONDS or _timed(distribution) < _LONGEST_SECONDS


def main() -> None:
    for module in tokens, syntax, checker, builder, functions:
        _instrument(module)
    for module in arguments, calls, compositions, model, objects:
        _instrument(module)
    texts = [request["distribution"].get("expression") for request in golden_formulas.requests()]
    words = [f"{name}(" for name in (*functions.FUNCTIONS, *registry.own_distributions())] + _SIGNS
    with tempfile.TemporaryDirectory() as folder:
        corpus, dictionary = Path(folder, "corpus"), Path(folder, "dictionary")
        corpus.mkdir()
        for number, text in enumerate([_LINES, *filter(None, texts)]):
            (corpus / str(number)).write_text(text)
        dictionary.write_text("".join(f'"{word}"\n' for word in words))
        flags = [
            f"-dict={dictionary}",
            "-max_len=400",
            "-len_control=0",
            "-timeout=120",
            *sys.argv[1:],
        ]
        atheris.Setup([sys.argv[0], *flags, str(corpus)], try_text)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
