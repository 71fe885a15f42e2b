"""Reads replies as their users would."""

import csv
import http.client
import io
import json
from functools import partial

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq


def problem(reply, status):
    """The problem document of an error reply, after checking its form."""
    assert reply.status_code == status, reply.text[:500]
    assert reply.headers["content-type"] == "application/problem+json"
    assert len(reply.content) < 16_384
    document = reply.json()
    assert document["status"] == status
    assert document["title"]
    assert document["detail"]
    return document


def response(connection):
    """The reply on a bare connection, with its body still unread."""
    reply = http.client.HTTPResponse(connection)
    reply.begin()
    return reply


def csv_rows(reply):
    return list(csv.reader(io.StringIO(reply.text, newline="")))


TABLE_READERS = {
    "arrow": lambda content: pa.ipc.open_stream(content).read_all(),
    "arrow_file": lambda content: pa.ipc.open_file(content).read_all(),
    "parquet": lambda content: pq.read_table(pa.BufferReader(content)),
}


def _table(format, reply):
    table = TABLE_READERS[format](reply.content)
    table.validate(full=True)
    return np.stack([column.to_numpy() for column in table.columns], axis=1)


def _csv(reply):
    number = int if reply.headers["variate-dtype"].startswith("int") else float
    return [[number(cell) for cell in row] for row in csv_rows(reply)[1:]]


READERS = {
    "json": lambda reply: json.loads(reply.content)["values"],
    "ndjson": lambda reply: json.loads("[" + ",".join(reply.text.splitlines()) + "]"),
    "csv": _csv,
    "raw": lambda reply: np.frombuffer(
        reply.content, np.dtype(reply.headers["variate-dtype"]).newbyteorder("<")
    ),
    "npy": lambda reply: np.load(io.BytesIO(reply.content), allow_pickle=False),
    **{format: partial(_table, format) for format in TABLE_READERS},
}


def numbers(reply, format):
    """The values of a numeric reply, in the shape that its headers give."""
    assert reply.status_code == 200, reply.text[:500]
    shape = [int(size) for size in reply.headers["variate-shape"].split(",")]
    return np.asarray(READERS[format](reply)).reshape(shape)
