"""Latency of small requests while bulk downloads hold every place and fill the queue.

python -m benchmarks.overload [--seconds 5]

It starts its own server on loopback. Small requests leave on a fixed schedule, and each is timed
from when it was due, so that a stall counts against every request it delays.
"""

import argparse
import http.client
import json
import multiprocessing
import selectors
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from benchmarks.timing import machine, print_table
from tests.service.process import Server, wait_for
from variate_service.settings import Settings

RATE = 200
CALLERS = 8
QUEUED = 8
PLACES = Settings.model_fields["max_concurrency"].default


def download(port, format, seconds, received):
    """Keeps more downloads open than there are places, and reads them as fast as they come."""
    selector = selectors.DefaultSelector()
    request = f"GET /v1/sample/normal?n=1e8&format={format} HTTP/1.1\r\nConnection: close\r\n\r\n"

    def start():
        connection = socket.create_connection(("127.0.0.1", port))
        connection.sendall(request.encode())
        selector.register(connection, selectors.EVENT_READ)

    for _ in range(PLACES + QUEUED):
        start()
    buffer = bytearray(2**20)
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        for key, _ in selector.select(0.1):
            size = key.fileobj.recv_into(buffer)
            received.value += size
            if not size:
                selector.unregister(key.fileobj)
                key.fileobj.close()
                start()


def call(port, start, seeds):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
    times = []
    for seed in seeds:
        due = start + seed / RATE
        time.sleep(max(due - time.perf_counter(), 0))
        body = json.dumps({"distribution": "normal", "n": 100, "seed": seed}).encode()
        connection.request("POST", "/v1/sample", body)
        reply = connection.getresponse()
        reply.read()
        assert reply.status == 200
        times.append(time.perf_counter() - due)
    connection.close()
    return times


def latencies(port, seconds):
    """Milliseconds for each request for 100 normal values as JSON, a new seed each time."""
    shares = (range(caller, int(seconds * RATE), CALLERS) for caller in range(CALLERS))
    with ThreadPoolExecutor(CALLERS) as callers:
        times = callers.map(partial(call, port, time.perf_counter() + 0.1), shares)
        return 1000 * np.concatenate(list(times))


def row(load, times, megabytes):
    return load, *map(float, np.percentile(times, [50, 99, 100])), float(megabytes)


def rows(server, seconds):
    latencies(server.port, 0.2)
    yield row("none", latencies(server.port, seconds), 0)
    for format in ("raw", "json", "csv"):
        received = multiprocessing.Value("q", 0, lock=False)
        job = (server.port, format, seconds + 30, received)
        downloader = multiprocessing.Process(target=download, args=job)
        downloader.start()
        try:
            wait_for(lambda: server.metric('variate_queued_requests{lane="bulk"}') == QUEUED)
            before = received.value
            times = latencies(server.port, seconds)
            yield row(format, times, (received.value - before) / seconds / 1e6)
        finally:
            downloader.terminate()
            downloader.join()
        wait_for(lambda: not server.metric('variate_active_requests{lane="bulk"}'))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=5, help="length of each measurement")
    seconds = parser.parse_args().seconds
    # However slow the downloads are, those in the queue stay there.
    with Server(queue_timeout=600) as server:
        print_table(
            f"Small requests beside {PLACES} downloads, with {QUEUED} more queued. {machine()}",
            ["downloads", "p50 ms", "p99 ms", "max ms", "download MB/s"],
            rows(server, seconds),
        )


if __name__ == "__main__":
    main()
