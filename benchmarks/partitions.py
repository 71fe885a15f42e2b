"""The peak memory of writing a table to Parquet files through Dask, as the rows grow. Linux only.

Each size runs in a fresh process. Files are deleted as they appear, so any size fits the disk.
"""

import argparse
import multiprocessing
import re
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from dask.callbacks import Callback

import variate
from benchmarks.timing import machine, print_table

ORDERS = {
    "name": "model",
    "variables": {
        "id": "row + 1",
        "region": {"name": "categorical", "values": ["north", "south", "east", "west"]},
        "items": "1 + poisson(2)",
        "price": "round(lognormal(mean=20, sd=5), 2)",
    },
}
THREADS = 2


def write(rows, partition_rows):
    """Seconds, CPU seconds, and the process's peak memory in MiB."""
    variate.sample(ORDERS, 10**5)
    with tempfile.TemporaryDirectory() as folder:

        def sweep(*_):
            for file in Path(folder).iterdir():
                file.unlink()

        start, cpu = time.perf_counter(), time.process_time()
        table = variate.to_dask(ORDERS, rows, seed=1, partition_rows=partition_rows)
        with Callback(posttask=sweep):
            table.to_parquet(folder, write_index=False, compute_kwargs={"num_workers": THREADS})
        seconds = time.perf_counter() - start, time.process_time() - cpu
    peak = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]
    return *seconds, int(peak) / 1024


def measure(rows, partition_rows):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as fresh:
        return fresh.submit(write, rows, partition_rows).result()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", type=float, nargs="*", default=[1e7, 1e8, 1e9])
    print(machine())
    print_table(
        f"Four columns, one of text, in partitions of a million rows on {THREADS} threads",
        ("rows", "seconds", "CPU seconds", "peak MiB"),
        ((f"{rows:,.0f}", *measure(int(rows), 10**6)) for rows in parser.parse_args().rows),
    )


if __name__ == "__main__":
    main()
