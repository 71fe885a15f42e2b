"""Keeps several workers running, and gives up on ones that cannot start."""

import time
from collections import Counter
from dataclasses import dataclass, field
from socket import socket

from uvicorn import Config
from uvicorn.config import STARTUP_FAILURE
from uvicorn.supervisors.multiprocess import Multiprocess, Process

from variate_service.logs import logger

# A worker that compiles or parses on a busy machine can be slow to answer.
SILENCE_SECONDS = 60
# Signals are handled between questions to the workers, so no question may block for long.
_ANSWER_SECONDS = 0.05
# A worker that dies before it has served this long has failed to start: it may have been loading.
_STARTING_SECONDS = 10
MOST_FAILED_STARTS = 3


@dataclass
class _Health:
    last_answer: float = field(default_factory=time.monotonic)
    serving_since: float = float("inf")


class Supervisor(Multiprocess):
    def __init__(self, config: Config, sockets: list[socket]) -> None:
        super().__init__(config, sockets)
        self.gave_up = False
        self._health: dict[Process, _Health] = {}
        self._failed_starts = Counter[int]()  # In a row, by the worker's position.

    def keep_subprocess_alive(self) -> None:
        self._health = {worker: self._health.get(worker, _Health()) for worker in self.processes}
        for position, worker in enumerate(self.processes):
            if not self.should_exit.is_set() and not self._is_well(worker):
                self._replace(position, worker)

    def join_all(self) -> None:
        # Left open here, the port would take connections that no worker will ever answer.
        for listener in self.sockets:
            listener.close()
        super().join_all()

    def _is_well(self, worker: Process) -> bool:
        if worker.exitcode is not None:
            return False
        health, now = self._health[worker], time.monotonic()
        if worker.is_ready(_ANSWER_SECONDS):
            health.last_answer, health.serving_since = now, min(now, health.serving_since)
        return now - health.last_answer < SILENCE_SECONDS

    def _replace(self, position: int, worker: Process) -> None:
        worker.kill()
        worker.join()
        early = time.monotonic() - self._health[worker].serving_since < _STARTING_SECONDS
        self._failed_starts[position] = self._failed_starts[position] + 1 if early else 0
        ended = f"Worker {worker.pid} ended with status {worker.exitcode}"
        if (
            worker.exitcode == STARTUP_FAILURE
            or self._failed_starts[position] >= MOST_FAILED_STARTS
        ):
            logger.error("%s. Workers fail as they start, so the service stops.", ended)
            self.gave_up = True
            self.should_exit.set()
        else:
            logger.warning("%s, and is replaced.", ended)
            self.processes[position] = Process(self.config, self.sockets)
            self.processes[position].start()
