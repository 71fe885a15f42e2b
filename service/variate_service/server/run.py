"""Runs one worker, or several under a supervisor."""

from contextlib import suppress

import uvicorn
from uvicorn.supervisors import Multiprocess

from variate_service.settings import Settings

# A worker that compiles or parses on a busy machine can be slow to answer its supervisor.
_WORKER_PATIENCE_SECONDS = 60


class _Supervisor(Multiprocess):
    def join_all(self) -> None:
        # Left open here, the port would take connections that no worker will ever answer.
        for listener in self.sockets:
            listener.close()
        super().join_all()


def serve(settings: Settings) -> bool:
    """Returns when it is told to stop, or with False if it could not start."""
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
        return True
    server = uvicorn.Server(config)
    with suppress(KeyboardInterrupt):
        server.run()
    return server.started
