"""`variate serve`."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from pydantic import ValidationError

from variate import warmup
from variate.numerics.jit import cache as kernel_cache
from variate_service import logs
from variate_service.cli import EXIT_FAILED, EXIT_REFUSED, complain
from variate_service.metrics import SHARED_FOLDER
from variate_service.server.run import serve
from variate_service.settings import Settings, misspelt, variable

_FLAGS = ("host", "port", "workers")
_LOWEST_PRIORITY = 19


def run(arguments: Namespace) -> int:
    # Workers are new processes, so the environment is how settings reach them.
    flags = {name: value for name in _FLAGS if (value := getattr(arguments, name)) is not None}
    os.environ.update({variable(name): value for name, value in flags.items()})
    try:
        settings = Settings()
    except ValidationError as error:
        for fault in error.errors():
            name = str(fault["loc"][0])
            source = f"--{name}" if name in flags else variable(name)
            if name == "port" and fault["input"] != os.environ.get(variable(name)):
                source = "PORT"
            given = "" if name == "api_keys" else f", not {fault['input']!r}"
            complain(f"{source}: {fault['msg'].removeprefix('Value error, ')}{given}.")
        return EXIT_REFUSED

    logs.install(settings)
    for name, meant in misspelt(os.environ):
        logs.logger.warning("%s is not a setting, and is ignored. Did you mean %s?", name, meant)
    # uvicorn drains and then raises the signal again. A stop that was asked for is a success.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with ExitStack() as stack:
        _arrange_compiling(settings, stack)
        if settings.workers > 1 and SHARED_FOLDER not in os.environ:
            scratch = tempfile.TemporaryDirectory(prefix="variate-metrics-")
            os.environ[SHARED_FOLDER] = stack.enter_context(scratch)
        return 0 if serve(settings) else EXIT_FAILED


def _arrange_compiling(settings: Settings, stack: ExitStack) -> None:
    if warmup.is_complete():
        return
    if not warmup.can_store():
        logs.logger.warning(
            "Kernels are compiled as they are needed, and again at every start, because %s "
            "cannot be written. Set VARIATE_CACHE_DIR.",
            kernel_cache.folder(),
        )
    elif settings.precompile or not warmup.is_cached():
        logs.logger.info("Compiling kernels. They are cached, so later starts are quicker.")
        if settings.precompile:
            stack.enter_context(_compiling_in_background())


@contextmanager
def _compiling_in_background() -> Iterator[None]:
    """Fills the cache from another process: in this one the compiler would slow every request."""
    compiler = subprocess.Popen(
        [sys.executable, "-m", "variate_service", "warm"],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    if sys.platform != "win32":
        os.setpriority(os.PRIO_PROCESS, compiler.pid, _LOWEST_PRIORITY)

    def report() -> None:
        if (status := compiler.wait()) == 0:
            logs.logger.info("All kernels are compiled.")
        elif status == 1:  # Not a signal, which would be ours or the terminal's.
            logs.logger.warning("Compiling ahead failed: `variate warm` will show why.")

    threading.Thread(target=report, name="variate-compiler", daemon=True).start()
    try:
        yield
    finally:
        compiler.terminate()
        compiler.wait()
