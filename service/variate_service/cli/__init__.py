"""The `variate` command. Each subcommand imports what it needs when it runs, so --help is quick."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from variate_service import __version__
from variate_service.tuning import lasting_imports

EXIT_FAILED = 1
EXIT_REFUSED = 2
_EXIT_INTERRUPTED = 130
_EXIT_BROKEN_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    # argparse cannot take positionals on both sides of an option, so the later ones are left over.
    arguments, extra = parser.parse_known_args(argv)
    if extra and (arguments.command != "sample" or any(word.startswith("-") for word in extra)):
        advice = "; write a parameter as NAME=VALUE" if arguments.command == "sample" else ""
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
    sample.add_argument(
        "distribution",
        help="a name, a formula, a distribution or request as JSON, or @FILE with JSON or a model",
    )
    sample.add_argument(
        "parameters", nargs="*", default=[], metavar="NAME=VALUE", help="write a list as [1,2,3]"
    )
    sample.add_argument("--method", help="the algorithm (default auto)")
    sample.add_argument("-n", "--n", help="number of draws (default 1)")
    sample.add_argument("--seed", help="an integer or text (default: a fresh one)")
    sample.add_argument("--stream", help="an independent sequence under the same seed")
    sample.add_argument("--offset", help="index of the first draw (default 0)")
    sample.add_argument("--generator", help="source of the uniforms (default philox)")
    sample.add_argument(
        "--design", help="random, antithetic, latin_hypercube, sobol, permuted_halton or halton"
    )
    sample.add_argument("--total", help="size of the whole Latin hypercube")
    sample.add_argument("--state", help="in place of --seed: carry on from a returned state")
    sample.add_argument(
        "--return-state", action="store_const", const="true", help="add the state to a JSON reply"
    )
    sample.add_argument("--dtype", help="float64, float32, int64 or int32")
    sample.add_argument("--decimals", help="round real values to this many places")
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

    commands.add_parser(
        "warm",
        help="compile every kernel into the cache",
        description="Compile every kernel into the cache, so that no request waits for one.",
    )
    return parser
