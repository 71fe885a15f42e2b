"""What `benchmarks.http` sets the service beside. Both run on the same uvicorn as it does."""

import functools
import io

import numpy as np
import orjson
import polars as pl
from fastapi import FastAPI, Response
from pydantic import BaseModel

# The service that a careful team would write instead: an async route with a pydantic body, NumPy,
# and the quickest writer for each format.
careful = FastAPI()

KINDS = ["bronze", "silver", "gold", "platinum"]
_KINDS = pl.Series(KINDS)


class Distribution(BaseModel):
    name: str
    mean: float = 0
    sd: float = 1


class Draw(BaseModel):
    distribution: Distribution
    n: int
    seed: int
    format: str
    decimals: int | None = None


@careful.post("/v1/sample")
async def sample(draw: Draw):
    return Response(_reply(draw), media_type="application/octet-stream")


def _reply(draw):
    random = np.random.default_rng(draw.seed)
    values = random.normal(draw.distribution.mean, draw.distribution.sd, draw.n)
    if draw.decimals is not None:
        values.round(draw.decimals, out=values)
    if draw.format == "raw":
        return values.data.cast("B")
    if draw.format == "json":
        return orjson.dumps({"values": values}, option=orjson.OPT_SERIALIZE_NUMPY)
    if draw.distribution.name == "normal":
        lines = orjson.dumps(values, option=orjson.OPT_SERIALIZE_NUMPY).replace(b",", b"\n")
        return memoryview(lines)[1:-1]
    ids, kinds = random.integers(1, 10**6, draw.n), random.integers(0, len(KINDS), draw.n)
    table = pl.DataFrame({"x": values, "id": ids, "kind": _KINDS.gather(kinds)})
    write = table.write_csv if draw.format == "csv" else table.write_ndjson
    write(sink := io.BytesIO())
    return sink.getbuffer()


@functools.cache
def _ready_made(request):
    return bytes(_reply(Draw.model_validate_json(request)))


async def ceiling(scope, receive, send):
    """The server alone: it sends a ready-made reply of the same size."""
    request, _, _ = (await receive())["body"].rpartition(b":")  # The seed comes last.
    body = _ready_made(request + b": 0}")
    headers = [(b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": 200, "headers": headers})
    await send({"type": "http.response.body", "body": body})
