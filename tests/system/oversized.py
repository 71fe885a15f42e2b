"""Bodies past each default limit, and bodies that grow below them, for tests and benchmarks."""

import json

MIB = 2**20
BODY = 8 * MIB - 100


def _repeated(item):
    return b'{"distribution": [' + item * (BODY // len(item)) + b"1]}"


def _request(distribution, **fields):
    return json.dumps({"distribution": distribution, "seed": 1, **fields}).encode()


def _sums(depth):
    return {"name": "sum", "of": _sums(depth - 1), "count": 1000} if depth else "lognormal"


# By the setting that refuses them.
PAST_A_LIMIT = {
    "MAX_BODY_BYTES": lambda: b" " * (16 * MIB),
    "MAX_BODY_BYTES, chunked": lambda: [b" " * MIB] * 16,
    "MAX_DEPTH": lambda: b"[" * BODY,
    "MAX_DEPTH, objects": lambda: b'{"of":' * (BODY // 6),
    "MAX_FIELDS": lambda: _repeated(b"{},"),
    "MAX_TABLE_SIZE": lambda: _repeated(b"1,"),
    "MAX_TABLE_SIZE, text": lambda: _repeated(b'",",'),
    "MAX_MATRIX_SIZE": lambda: _repeated(b"[1],"),
    "MAX_VALUES": lambda: _request("normal", n=10**18),
    "MAX_VALUES, rows": lambda: _request({"name": "normal", "mean": [0] * 1000}, n=10**6),
    "MAX_COLUMNS": lambda: _request({"name": "subset", "size": 10**7}),
    "MAX_WORK_SECONDS, nested": lambda: _request(_sums(5)),
    "MAX_REPLAY": lambda: _request("normal", generator="mcg16807_shuffled", offset=10**9),
}


def _listed(size, shift):
    return [1 + (index + shift) % 997 for index in range(size)]


# Each takes a size, and a shift that makes the request a new one.
GROWING = {
    "table entries": lambda size, shift: _request(
        {"name": "categorical", "weights": _listed(size, shift)}, format="raw"
    ),
    "list parameters": lambda size, shift: _request(
        {"name": "poisson", "mean": _listed(size, shift)}
    ),
    "rows of JSON": lambda size, shift: _request("normal", n=size, offset=shift),
}
