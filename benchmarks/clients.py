"""What a text column costs a download by the Python client, from a server on loopback.

Each table is timed with its last column as text, and with integer codes in its place.
"""

import argparse
from functools import partial

from benchmarks.timing import machine, print_table, race, times
from tests.service.process import Server
from variate_client import Client

NUMBERS = {
    "price": {"name": "lognormal", "mean": 20, "sd": 5},
    "items": {"name": "poisson", "mean": 3},
}
LABELS = {
    "4 short labels": ["north", "south", "east", "west"],
    "1,000 labels of 20 bytes": [f"warehouse-row-{number:06}" for number in range(1000)],
}


def table(values):
    return {
        "name": "joint",
        "columns": NUMBERS | {"site": {"name": "categorical", "values": values}},
    }


def measure(client, n):
    for title, labels in LABELS.items():
        tables = (table(list(range(len(labels)))), table(labels))
        codes, text = race(*(partial(client.sample, one, n, seed=1) for one in tables), seconds=8)
        yield title, codes / n * 1e9, text / n * 1e9, times(text / codes)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=2_000_000)
    n = parser.parse_args().rows
    print(machine())
    with Server() as server, Client(server.url, trust_env=False) as client:
        header = ("third column", "as codes", "as text", "text / codes")
        print_table(f"Nanoseconds a row, {n:,} rows of three columns", header, measure(client, n))


if __name__ == "__main__":
    main()
