"""What `benchmarks.http` sets the service beside. Both run on the same uvicorn as it does."""

import functools

import numpy as np
import orjson
from fastapi import FastAPI, Response
from pydantic import BaseModel

# The service that a team would write instead.
usual = FastAPI()


class Distribution(BaseModel):
    name: str
    mean: float = 0
    sd: float = 1


class Draw(BaseModel):
    distribution: Distribution
    n: int
    seed: int
    format: str


@usual.post("/v1/sample")
def sample(draw: Draw):
    distribution = draw.distribution
    values = np.random.default_rng(draw.seed).normal(distribution.mean, distribution.sd, draw.n)
    if draw.format == "raw":
        return Response(values.tobytes(), media_type="application/octet-stream")
    return {"values": values.tolist()}


@functools.cache
def _ready_made(n, format):
    values = np.random.default_rng(0).normal(size=n)
    return values.tobytes() if format == "raw" else orjson.dumps({"values": values.tolist()})


async def ceiling(scope, receive, send):
    """The server alone: it sends a ready-made reply of the same size."""
    request = orjson.loads((await receive())["body"])
    body = _ready_made(request["n"], request["format"])
    headers = [(b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": 200, "headers": headers})
    await send({"type": "http.response.body", "body": body})
