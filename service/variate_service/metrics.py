"""Prometheus metrics. No label holds anything that a caller typed, so the series are bounded."""

import os
from functools import cache
from pathlib import Path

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

# With several workers each writes its values to files in this folder, and any one sums them.
SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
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
        self.requests = cache(requests.labels)
        self.duration = cache(duration.labels)
        self.values = cache(values.labels)

        if folder := os.environ.get(SHARED_FOLDER):
            self._registry = CollectorRegistry()
            multiprocess.MultiProcessCollector(self._registry, folder)  # type: ignore[no-untyped-call]
            _forget_dead_workers(folder)
        else:
            ProcessCollector(registry=registry)

    def exposition(self) -> bytes:
        return generate_latest(self._registry)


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
