"""`POST /v1/sample` and `GET /v1/sample/{name}`.

A small draw is made on the event loop, since a hop to a thread would cost more than the draw.
Costly set-up and single pieces go to the short lane, and longer replies stream from the bulk lane.
"""

import hashlib
import json
from collections.abc import Callable
from functools import partial
from typing import Any, cast

from variate import Plan
from variate.runtime.budget import Budget, TooSlowHere
from variate_service import __version__
from variate_service.admission.limits import Limits
from variate_service.admission.pools import Lanes
from variate_service.formats import FORMATS, Encoder, Json, negotiate
from variate_service.formats.text import dump_json
from variate_service.metrics import Metrics
from variate_service.middleware.exchange import Exchange
from variate_service.parsing.body import decode_body
from variate_service.parsing.placement import parse_body
from variate_service.parsing.query import decode_query
from variate_service.parsing.request import SampleRequest
from variate_service.problems import Headers
from variate_service.routes.catalogue import law_in_path
from variate_service.routes.recent_plans import RecentPlans
from variate_service.spec.sample import operations

# What the event loop may take on: each is a fraction of a millisecond.
INLINE_INPUT_BYTES = 2048
INLINE_NANOSECONDS = 300_000
# Gateways commonly allow 4 KiB for all of a reply's headers.
MAX_RECIPE_HEADER = 2048
CACHE_SECONDS = 86_400

OPERATIONS = operations()
_CONDITIONAL = frozenset({b"etag", b"vary", b"cache-control"})


class Sampling:
    def __init__(self, limits: Limits, lanes: Lanes, metrics: Metrics) -> None:
        self._limits = limits
        self._lanes = lanes
        self._values = metrics.values
        self._recent = RecentPlans()

    async def post(self, exchange: Exchange, body: bytes) -> None:
        content_type = exchange.headers.get(b"content-type", b"")
        await self._answer(
            exchange, partial(decode_body, body, content_type, self._limits), len(body)
        )

    async def get(self, exchange: Exchange) -> None:
        name = exchange.scope["path"].removesuffix("/").rpartition("/")[2]
        query = exchange.scope["query_string"]

        def decode() -> Any:
            return decode_query(law_in_path(name), query, self._limits)

        await self._answer(exchange, decode, len(query) + len(name))

    async def _answer(self, exchange: Exchange, decode: Callable[[], Any], size: int) -> None:
        encoder = headers = body = None
        if size <= INLINE_INPUT_BYTES:
            try:
                with Budget(quick=True):
                    encoder, headers = self._prepare(exchange, decode, size)
                    if encoder.work <= INLINE_NANOSECONDS:
                        body = encoder.whole()
            except TooSlowHere:
                encoder = None
        if encoder is None or headers is None:
            job = partial(self._prepare, exchange, decode, size)
            encoder, headers = await exchange.while_connected(self._lanes.short.call(job))

        if exchange.scope["method"] != "POST" and await _answered_bodiless(
            exchange, encoder, headers
        ):
            return
        if body is None:
            if not encoder.is_short:
                await exchange.while_connected(self._stream(exchange, encoder, headers))
                return
            body = await exchange.while_connected(self._lanes.short.call(encoder.whole))
        self._count(encoder, encoder.table.rows)
        await exchange.reply(200, headers, body)

    def _prepare(
        self, exchange: Exchange, decode: Callable[[], Any], size: int
    ) -> tuple[Encoder, Headers]:
        """Every check is made here, before the first byte of the reply."""
        data = decode()
        short = size <= INLINE_INPUT_BYTES
        plan = known = self._recent.find(data) if short else None
        request = cast(SampleRequest, plan.request) if plan else parse_body(SampleRequest, data)
        if request.format:
            encoding = FORMATS[request.format]
        else:
            encoding = negotiate(exchange.headers.get(b"accept", b""))
        if plan is None:
            self._limits.check_request(request)
            plan = Plan(request)
        encoder = encoding(plan)
        if known:  # Only its format, by `Accept`, can be new.
            self._limits.check_work(encoder.work, request.n)
        else:
            self._limits.check_plan(plan, encoder.work)
            if short:
                self._recent.keep(data, plan)
        return encoder, self._headers(encoder, exchange)

    def _headers(self, encoder: Encoder, exchange: Exchange) -> Headers:
        plan = encoder.plan
        headers = [
            (b"content-type", encoder.media_type.encode()),
            (b"variate-shape", (b"%d" if encoder.table.flat else b"%d,%d") % encoder.table.shape),
            (b"variate-dtype", encoder.dtype.encode()),
            (b"variate-next-offset", b"%d" % plan.next_offset),
        ]
        if plan.seed is not None:  # A state has none.
            headers.append((b"variate-seed", b"%d" % plan.seed))
        if type(encoder) is not Json and (recipe := _recipe_header(plan)):
            headers.append((b"variate-recipe", recipe))
        if exchange.scope["method"] == "POST" or not plan.seeded:
            headers.append((b"cache-control", b"no-store"))
        else:
            audience = b"private" if exchange.keyed else b"public"
            headers += [
                (b"cache-control", b"%b, max-age=%d" % (audience, CACHE_SECONDS)),
                (b"vary", b"Accept"),
                (b"etag", _etag(encoder)),
            ]
        return headers

    async def _stream(self, exchange: Exchange, encoder: Encoder, headers: Headers) -> None:
        lane = self._lanes.bulk
        async with lane.place():
            draw = partial(next, encoder.pieces())
            while True:
                data, rows, final = await lane.run(draw)
                if not (data or final):
                    continue
                self._count(encoder, rows)
                if not exchange.status:
                    # With a length or in chunks, a reply that stops early cannot look complete.
                    if (length := len(data) if final else encoder.length()) is not None:
                        headers.append((b"content-length", b"%d" % length))
                    await exchange.start(200, headers)
                await exchange.write(data, more=not final)
                if final:
                    return

    def _count(self, encoder: Encoder, rows: int) -> None:
        self._values(encoder.plan.request.distribution.name).inc(rows * encoder.table.width)


async def _answered_bodiless(exchange: Exchange, encoder: Encoder, headers: Headers) -> bool:
    """Answers a HEAD, or a GET whose reply the client already holds."""
    etag = dict(headers).get(b"etag")
    held = exchange.headers.get(b"if-none-match", b"")
    if etag and (held == b"*" or etag.removeprefix(b"W/") in held):
        await exchange.start(304, [header for header in headers if header[0] in _CONDITIONAL])
    elif exchange.scope["method"] == "HEAD":
        if (length := encoder.length()) is not None:
            headers.append((b"content-length", b"%d" % length))
        await exchange.start(200, headers)
    else:
        return False
    await exchange.write(b"", more=False)
    return True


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
