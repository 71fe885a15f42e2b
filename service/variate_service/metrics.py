"""Prometheus metrics. No label holds anything that a caller typed, so the series are bounded."""

import collections
import os
import threading
import time
from collections import deque
from functools import cache
from pathlib import Path
from typing import TypeVar

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    disable_created_metrics,
    generate_latest,
    multiprocess,
)

T = TypeVar("T")

# With several workers each writes its values to files in this folder, and any one sums them.
SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
_BATCH, _SHARE_SECONDS = 64, 0.05
_BUCKETS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60)


class Metrics:
    def __init__(self) -> None:
        disable_created_metrics()  # type: ignore[no-untyped-call]
        registry = self._registry = CollectorRegistry()
        requests = Counter(
            "variate_requests", "Requests answered.", ["route", "status"], registry=registry
        )
        duration = Histogram(
            "variate_request_duration_seconds",
            "Time from a request's head to the end of its reply.",
            ["route"],
            buckets=_BUCKETS,
            registry=registry,
        )
        values = Counter("variate_values", "Values drawn.", ["distribution"], registry=registry)
        self.active = Gauge(
            "variate_active_requests",
            "Requests that hold a slot in a pool.",
            ["lane"],
            multiprocess_mode="livesum",
            registry=registry,
        )
        self.queued = Gauge(
            "variate_queued_requests",
            "Requests that wait for a slot in a pool.",
            ["lane"],
            multiprocess_mode="livesum",
            registry=registry,
        )
        # Finding a series by its labels costs more than counting in it.
        self._requests = cache(requests.labels)
        self._duration = cache(duration.labels)
        self._values = cache(values.labels)
        # Counting a batch costs a fraction of counting each request as it ends.
        self._answered: deque[tuple[str, int, float]] = deque()
        self._drawn: deque[tuple[str, int]] = deque()
        self._counting = threading.Lock()

        if folder := os.environ.get(SHARED_FOLDER):
            self._registry = CollectorRegistry()
            multiprocess.MultiProcessCollector(self._registry, folder)  # type: ignore[no-untyped-call]
            _forget_dead_workers(folder)
            threading.Thread(
                target=self._share_for_ever, name="variate-metrics", daemon=True
            ).start()
        else:
            ProcessCollector(registry=registry)

    def count_request(self, route: str, status: int, seconds: float) -> None:
        self._answered.append((route, status, seconds))
        if len(self._answered) >= _BATCH:
            self.flush()

    def count_values(self, distribution: str, count: int) -> None:
        self._drawn.append((distribution, count))
        if len(self._drawn) > _BATCH:
            self.flush()

    def flush(self) -> None:
        with self._counting:
            answered, drawn = _emptied(self._answered), _emptied(self._drawn)
            for (distribution, count), times in collections.Counter(drawn).items():
                self._values(distribution).inc(count * times)
            for route, _, seconds in answered:
                self._duration(route).observe(seconds)
            for labels, times in collections.Counter(one[:2] for one in answered).items():
                self._requests(*labels).inc(times)

    def exposition(self) -> bytes:
        self.flush()
        return generate_latest(self._registry)

    def _share_for_ever(self) -> None:
        """A scrape reaches one worker, so the others must not keep their batches back."""
        while True:
            time.sleep(_SHARE_SECONDS)
            self.flush()


def _emptied(queue: deque[T]) -> list[T]:
    """Safe while another thread appends."""
    return [queue.popleft() for _ in range(len(queue))]


def _forget_dead_workers(folder: str) -> None:
    """A killed worker's requests would count as active for ever, so its successor clears them."""
    if os.name != "posix":  # Elsewhere, signal 0 is no harmless probe.
        return
    for path in Path(folder).glob("gauge_livesum_*.db"):
        pid = int(path.stem.rpartition("_")[2])
        try:
            os.kill(pid, 0)
        except OSError:
            path.unlink(missing_ok=True)
