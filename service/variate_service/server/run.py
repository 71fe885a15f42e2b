"""Runs one worker, or several under a supervisor."""

from contextlib import suppress

import uvicorn

from variate_service.server.supervisor import SILENCE_SECONDS, Supervisor
from variate_service.settings import Settings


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
        timeout_worker_healthcheck=SILENCE_SECONDS,
    )
    if settings.workers > 1:
        supervisor = Supervisor(config, [config.bind_socket()])
        supervisor.run()
        return not supervisor.gave_up
    server = uvicorn.Server(config)
    with suppress(KeyboardInterrupt):
        server.run()
    return server.started
