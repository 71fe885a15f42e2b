"""From a request for draws to its reply.

A small draw is made on the event loop, since handing it to a thread would cost more than the draw.
Costly set-up and single pieces go to the short pool, and longer replies stream from the bulk pool.
"""

import hashlib
import json
from collections.abc import Callable
from functools import partial
from typing import Any

from fastapi import Response

from variate import Plan, Request
from variate.runtime.budget import Budget, TooSlowHere
from variate_service import __version__
from variate_service.formats import FORMATS, Encoder, Json, negotiate
from variate_service.formats.text import dump_json
from variate_service.parsing.placement import parse_body
from variate_service.parsing.request import SampleRequest
from variate_service.problems import Headers
from variate_service.recent_plans import Template
from variate_service.routing.call import Call
from variate_service.routing.replies import Download, Reply

# What the event loop may take on: each is a fraction of a millisecond.
INLINE_INPUT_BYTES = 2048
INLINE_NANOSECONDS = 300_000
# Gateways commonly allow 4 KiB for all of a reply's headers.
MAX_RECIPE_HEADER = 2048
CACHE_SECONDS = 86_400

# For the OpenAPI document, and for CORS to expose.
HEADERS = {
    "Variate-Seed": "The seed, as an integer.",
    "Variate-Shape": "The number of rows, then of columns if there are any: `1000` or `1000,3`.",
    "Variate-Dtype": "The type of the values.",
    "Variate-Next-Offset": "The `offset` of the next page.",
    "Variate-Recipe": "The recipe as JSON, in formats other than json, if it fits in 2 KiB.",
}
_KEPT_IN_304 = frozenset({b"etag", b"vary", b"cache-control"})


async def draw(call: Call, decode: Callable[[], Any], template: Template | None) -> Response:
    """`decode` gives the request as plain data. Only a short request has a `template`."""
    encoder = headers = body = None
    if template:
        try:
            with Budget(quick=True):
                encoder, headers = _prepare(call, decode, template)
                if encoder.work <= INLINE_NANOSECONDS:
                    body = encoder.whole()
        except TooSlowHere:
            encoder = None
    if encoder is None or headers is None:
        encoder, headers = await call.in_short_pool(partial(_prepare, call, decode, template))

    if (
        body is None
        and not encoder.is_short
        and encoder.plan.request.distribution.kind == "composed"
    ):
        await call.in_short_pool(encoder.plan.check)  # A stream cannot be refused once it starts.
    if call.record.method != "POST" and (reply := _without_body(call, encoder, headers)):
        return reply
    if body is None:
        if not encoder.is_short:
            count = partial(_count, call, encoder)
            pieces, length = encoder.pieces(), encoder.length()
            return Download(call, headers, pieces, length=length, count_rows=count)
        body = await call.in_short_pool(encoder.whole)
    _count(call, encoder, encoder.table.rows)
    return Reply(headers, body)


def _prepare(
    call: Call, decode: Callable[[], Any], template: Template | None
) -> tuple[Encoder, Headers]:
    """Every check is made here, before the first byte of the reply."""
    limits, recent = call.service.limits, call.service.recent_plans
    if template and (plan := recent.find(template)):
        encoder = _encoding(call, plan.request)(plan)
        limits.check_work(encoder.work, plan.request.n)  # Its format, by `Accept`, may be new.
    else:
        data = decode()
        request = parse_body(SampleRequest, data)
        encoding = _encoding(call, request)
        limits.check_request(request)
        encoder = encoding(Plan(request))
        limits.check_plan(encoder.plan, encoder.work)
        if template:
            recent.keep(template, data, encoder.plan)
    return encoder, _headers(call, encoder)


def _encoding(call: Call, request: Request) -> type[Encoder]:
    if name := getattr(request, "format", None):
        return FORMATS[name]
    return negotiate(call.record.headers.get(b"accept", b""))


def _headers(call: Call, encoder: Encoder) -> Headers:
    plan = encoder.plan
    headers = [
        (b"content-type", encoder.media_type.encode()),
        (b"variate-shape", (b"%d" if encoder.table.flat else b"%d,%d") % encoder.table.shape),
        (b"variate-dtype", encoder.dtype.encode()),
        (b"variate-next-offset", b"%d" % plan.next_offset),
    ]
    if plan.seed is not None:  # A request that continues from a state has none.
        headers.append((b"variate-seed", b"%d" % plan.seed))
    if type(encoder) is not Json and (recipe := _recipe_header(plan)):
        headers.append((b"variate-recipe", recipe))
    if call.record.method == "POST" or not plan.seeded:
        headers.append((b"cache-control", b"no-store"))
    else:
        audience = b"private" if call.record.has_key else b"public"
        headers += [
            (b"cache-control", b"%b, max-age=%d" % (audience, CACHE_SECONDS)),
            (b"vary", b"Accept"),
            (b"etag", _etag(encoder)),
        ]
    return headers


def _without_body(call: Call, encoder: Encoder, headers: Headers) -> Reply | None:
    """The reply to a HEAD, or to a GET whose reply the client already holds."""
    if held := call.record.headers.get(b"if-none-match"):
        etag = dict(headers).get(b"etag")
        if etag and (held == b"*" or etag.removeprefix(b"W/") in held):
            return Reply([header for header in headers if header[0] in _KEPT_IN_304], status=304)
    if call.record.method != "HEAD":
        return None
    if (length := encoder.length()) is not None:
        headers.append((b"content-length", b"%d" % length))
    return Reply(headers)


def _count(call: Call, encoder: Encoder, rows: int) -> None:
    name = encoder.plan.request.distribution.name
    call.service.metrics.count_values(name, rows * encoder.table.width)


def _etag(encoder: Encoder) -> bytes:
    """From the recipe, which fixes the values; weak where they may differ between replicas."""
    plan = encoder.plan
    source = dump_json([__version__, encoder.name, plan.recipe, plan.request.return_state])
    tag = b'"%b"' % hashlib.blake2b(source, digest_size=16).hexdigest().encode()
    return tag if plan.portable else b"W/" + tag


def _recipe_header(plan: Plan) -> bytes | None:
    recipe = dump_json(plan.recipe)
    if len(recipe) <= MAX_RECIPE_HEADER and (not recipe.isascii() or b"\x7f" in recipe):
        recipe = json.dumps(plan.recipe, separators=(",", ":")).encode()
    return recipe if len(recipe) <= MAX_RECIPE_HEADER else None
