"""`variate serve`."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

import uvicorn
from pydantic import ValidationError
from uvicorn.supervisors import Multiprocess

from variate import warmup
from variate.numerics.jit import cache as kernel_cache
from variate_service import logs
from variate_service.cli import EXIT_FAILED, EXIT_REFUSED, complain
from variate_service.metrics import SHARED_FOLDER
from variate_service.settings import Settings, misspelt, variable

_FLAGS = ("host", "port", "workers")
_LOWEST_PRIORITY = 19
# A worker that compiles or parses on a busy machine can be slow to answer its supervisor.
_WORKER_PATIENCE_SECONDS = 60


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
        return _serve(settings)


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


class _Supervisor(Multiprocess):
    def join_all(self) -> None:
        # Left open here, the port would take connections that no worker will ever answer.
        for listener in self.sockets:
            listener.close()
        super().join_all()


def _serve(settings: Settings) -> int:
    config = uvicorn.Config(
        "variate_service.app:create_worker",
        factory=True,
        host=settings.host,
        port=settings.port,
        workers=settings.workers,
        http="variate_service.server.connection:Connection",
        ws="none",
        lifespan="on",
        log_config=None,
        access_log=False,
        server_header=False,
        proxy_headers=False,
        timeout_keep_alive=settings.keep_alive_timeout,
        timeout_lame_duck=settings.drain_delay,
        timeout_graceful_shutdown=settings.drain_timeout,
        timeout_worker_healthcheck=_WORKER_PATIENCE_SECONDS,
    )
    if settings.workers > 1:
        _Supervisor(config, [config.bind_socket()]).run()
        return 0
    server = uvicorn.Server(config)
    with suppress(KeyboardInterrupt):
        server.run()
    return 0 if server.started else EXIT_FAILED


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
