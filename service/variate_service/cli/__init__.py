"""The `variate` command. Each subcommand imports what it needs when it runs, so --help is quick."""

import argparse
import os
import re
import sys
from collections.abc import Callable, Sequence
from importlib import import_module

from variate_service import __version__
from variate_service.tuning import lasting_imports

EXIT_FAILED = 1
EXIT_REFUSED = 2
_EXIT_INTERRUPTED = 130
_EXIT_BROKEN_PIPE = 141
SUMMARY_DRAWS = 100_000
# The options that take a list, with commas between its entries.
_LISTS = {
    "--quantiles": "probabilities, as in 0.1,0.5,0.9",
    "--thresholds": "values x, each to get P(X > x)",
    "--tail-levels": "probabilities above and below which to get the mean",
    "--bins": "the histogram's number of bins, or its edges",
    "--range": "the histogram's two ends",
    "--at": "values at which to get the density, CDF and survival function",
    "--candidates": "distributions to try (default: the common ones that suit the data)",
}
_SWITCHES = ("--return-state", "--no-csv-guard")
# As -n5 and -oout.csv are, and -normal and -order_statistic(..., k=1) are not.
_OPTION = re.compile(r"--|-h\Z|-n(?![A-Za-z])|-o(?!\w+\(.*=)")


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    # argparse cannot take positionals on both sides of an option, so the later ones are left over.
    words = _joined(sys.argv[1:] if argv is None else argv)
    formula = _hide_minus(words)
    arguments, extra = parser.parse_known_args(words)
    if formula:
        arguments.distribution = formula
    takes_parameters = hasattr(arguments, "parameters")
    if extra and (not takes_parameters or any(word.startswith("-") for word in extra)):
        advice = "; write a parameter as NAME=VALUE" if takes_parameters else ""
        parser.error(f"unrecognized arguments: {' '.join(extra)}{advice}")
    if extra:
        arguments.parameters += extra
    try:
        with lasting_imports():
            command = import_module(f"{__name__}.{arguments.command}")
        status: int = command.run(arguments)
    except KeyboardInterrupt:
        return _EXIT_INTERRUPTED
    except BrokenPipeError:
        # The reader, such as head, has had enough. Python's last flush must not complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _EXIT_BROKEN_PIPE
    return status


def _joined(words: Sequence[str]) -> list[str]:
    """argparse would take a list such as -1,2 for an option."""
    joined: list[str] = []
    for word in words:
        if joined and joined[-1] in _LISTS and re.match(r"-[\d.]", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _hide_minus(words: list[str]) -> str | None:
    """Takes out a formula that starts with a minus, which argparse would take for an option."""
    position = 1 if words[:1] in (["sample"], ["summary"], ["describe"]) else len(words)
    while position < len(words) and (word := words[position]).startswith("-") and word != "--":
        if not _OPTION.match(word):
            words[position] = "formula"
            return word
        has_value = "=" in word or (len(word) > 2 and word[1] != "-")
        position += 1 if has_value or word in _SWITCHES else 2
    return None


def complain(message: str) -> None:
    print(f"variate: {message}", file=sys.stderr)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="variate", description="Fast, reproducible random variates.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"variate {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    serve = commands.add_parser(
        "serve",
        help="run the HTTP service",
        description="Run the HTTP service. VARIATE_* environment variables hold its settings.",
        allow_abbrev=False,
    )
    serve.add_argument("--host", help="address to listen on (default 127.0.0.1)")
    serve.add_argument("--port", help="port to listen on (default 8000)")
    serve.add_argument("--workers", help="number of processes (default 1)")

    sample = commands.add_parser(
        "sample",
        help="draw values, with no server",
        description="Draw values, with no server. They are the ones that the service gives.",
        epilog="example: variate sample gamma shape=2 -n 3 --seed 1",
        allow_abbrev=False,
    )
    _add_distribution(sample)
    _add_draws(sample, 1)
    sample.add_argument(
        "--format",
        help="json, ndjson, csv, raw, npy, arrow, arrow_file or parquet "
        "(default: by --output, else json)",
    )
    sample.add_argument(
        "--no-csv-guard",
        dest="csv_guard",
        action="store_const",
        const="false",
        help="in CSV, put no ' before text that a spreadsheet would run",
    )
    sample.add_argument("-o", "--output", help="file to write (default: standard output)")

    _add_answers(commands.add_parser)

    commands.add_parser(
        "warm",
        help="compile every kernel into the cache",
        description="Compile every kernel into the cache, so that no request waits for one.",
    )
    return parser


def _add_distribution(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "distribution",
        help="a name, a formula, a distribution or request as JSON, or @FILE with JSON or a model",
    )
    command.add_argument(
        "parameters", nargs="*", default=[], metavar="NAME=VALUE", help="write a list as [1,2,3]"
    )
    command.add_argument("--method", help="the algorithm (default auto)")


def _add_draws(command: argparse.ArgumentParser, draws: int) -> None:
    command.add_argument("-n", "--n", help=f"number of draws (default {draws:,})")
    command.add_argument("--seed", help="an integer or text (default: a fresh one)")
    command.add_argument("--stream", help="an independent sequence under the same seed")
    command.add_argument("--offset", help="index of the first draw (default 0)")
    command.add_argument("--generator", help="source of the uniforms (default philox)")
    command.add_argument(
        "--design", help="random, antithetic, latin_hypercube, sobol, permuted_halton or halton"
    )
    command.add_argument("--total", help="size of the whole Latin hypercube")
    command.add_argument("--state", help="in place of --seed: carry on from a returned state")
    command.add_argument(
        "--return-state", action="store_const", const="true", help="add the state to a JSON reply"
    )
    command.add_argument("--dtype", help="float64, float32, int64 or int32")
    command.add_argument("--decimals", help="round real values to this many places")


def _add_answers(add_parser: Callable[..., argparse.ArgumentParser]) -> None:
    def command(name: str, purpose: str, example: str, *lists: str) -> argparse.ArgumentParser:
        parser = add_parser(
            name,
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}, with no server.",
            epilog=f"example: variate {name} {example}",
            allow_abbrev=False,
        )
        for option in lists:
            parser.add_argument(option, action="append", metavar="LIST", help=_LISTS[option])
        parser.add_argument(
            "--format",
            dest="shown_as",
            choices=("table", "json"),
            help="(default: a table at a terminal, else json)",
        )
        return parser

    example = "@model.txt --thresholds 45 --sensitivity days"
    lists = "--quantiles", "--thresholds", "--tail-levels", "--bins", "--range"
    summary = command("summary", "summarise draws", example, *lists)
    summary.add_argument("--sensitivity", metavar="NAME", help="rank the inputs of this variable")
    _add_distribution(summary)
    _add_draws(summary, SUMMARY_DRAWS)

    example = "gamma shape=4 scale=4 --at 30"
    describe = command("describe", "give figures from theory", example, "--quantiles", "--at")
    _add_distribution(describe)

    fit = command("fit", "fit distributions to data", "clinic.csv --column wait", "--candidates")
    fit.add_argument("file", help="a CSV file, or a list of numbers as JSON; - is standard input")
    fit.add_argument("--column", help="its name or number (default: the only one of numbers)")
    fit.add_argument("--decimal", help="point or comma, if the file does not show which it has")
