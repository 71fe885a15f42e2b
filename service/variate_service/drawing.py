"""From a request for draws to its reply.

A small draw is made on the event loop, since handing it to a thread would cost more than the draw.
Costly set-up and single pieces go to the short pool, and longer replies stream from the bulk pool.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, cast

from fastapi import Response

from variate import Plan
from variate.runtime.budget import Budget, TooSlowHere
from variate_service.admission.memory import SMALL_BYTES
from variate_service.formats import Encoder
from variate_service.headers import KEPT_IN_304, headers_of
from variate_service.parsing.placement import parse_body
from variate_service.parsing.request import SampleRequest
from variate_service.problems import Headers
from variate_service.ranges import Index, cut, wanted_bytes
from variate_service.recent_plans import Template
from variate_service.routing.call import Call
from variate_service.routing.replies import Download, Reply

# What the event loop may take on: each is a fraction of a millisecond.
INLINE_INPUT_BYTES = 2048
INLINE_NANOSECONDS = 300_000

_Result = TypeVar("_Result")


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
            pass
    if encoder is None or headers is None:
        encoder, headers = await call.in_short_pool(partial(_prepare, call, decode, template))

    if call.record.method != "POST" and (reply := await _partly(call, encoder, headers, body)):
        return reply
    if body is None:
        if not encoder.is_short:
            await _admit(call, encoder)
            await _check(call, encoder.plan)
            count = partial(_count, call, encoder)
            pieces, length = encoder.pieces(), encoder.length()
            return Download(call, headers, pieces, length=length, count_rows=count)
        body = await call.in_short_pool(_limited(call, encoder.whole))
    _count(call, encoder, encoder.table.rows)
    return Reply(headers, body)


def _prepare(
    call: Call, decode: Callable[[], Any], template: Template | None
) -> tuple[Encoder, Headers]:
    """Every check that needs no draws is made here."""
    limits, recent = call.service.limits, call.service.recent_plans
    accept = call.record.headers.get(b"accept", b"")
    if template and (plan := recent.find(template)):
        encoder = cast(SampleRequest, plan.request).encoding(accept)(plan)
        limits.check_work(encoder.work, plan.request.n)  # Its format, by `Accept`, may be new.
    else:
        data = decode()
        request = parse_body(SampleRequest, data)
        encoding = request.encoding(accept)
        limits.check_request(request)
        encoder = encoding(plan := Plan(request))
        limits.check_plan(plan, encoder.work + plan.can_fail * plan.work)
        if template:
            recent.keep(template, data, plan)
    return encoder, headers_of(encoder, call.record, _has_ranges(call, encoder))


def _has_ranges(call: Call, encoder: Encoder) -> bool:
    """Whether the reply is the same every time, and its length is known or worth measuring."""
    if call.record.method == "POST" or not encoder.plan.seeded:
        return False
    values = encoder.table.rows * encoder.table.width
    return values <= call.service.settings.max_range_values or encoder.length() is not None


async def _partly(
    call: Call, encoder: Encoder, headers: Headers, body: bytes | None
) -> Response | None:
    """The reply to a HEAD, to a GET of a range, or to a GET whose reply the client holds."""
    asked, head = call.record.headers, call.record.method == "HEAD"
    if not (head or b"range" in asked or b"if-none-match" in asked):
        return None
    etag, held = dict(headers).get(b"etag", b""), asked.get(b"if-none-match", b"")
    if etag and (held == b"*" or etag.removeprefix(b"W/") in held):
        return Reply([header for header in headers if header[0] in KEPT_IN_304], status=304)

    length = encoder.length()
    if head:
        if _has_ranges(call, encoder):
            length = (await _index(call, encoder, etag)).length if body is None else len(body)
        if length is not None:
            headers.append((b"content-length", b"%d" % length))
        return Reply(headers)
    # Bytes are joined only to those of the very same reply, which a weak ETag does not promise.
    same = b"if-range" not in asked or (asked[b"if-range"] == etag and not etag.startswith(b"W/"))
    if b"range" in asked and same and _has_ranges(call, encoder):
        index = await _index(call, encoder, etag) if body is None else Index(len(body), (), ())
        if wanted := wanted_bytes(asked[b"range"], index.length):
            span = wanted.start, wanted.stop - 1, index.length
            headers.append((b"content-range", b"bytes %d-%d/%d" % span))
            if body is None:
                return await _download_range(call, encoder, headers, index, wanted)
            _count(call, encoder, encoder.table.rows)
            return Reply(headers, body[wanted.start : wanted.stop], 206)
    return None


async def _index(call: Call, encoder: Encoder, etag: bytes) -> Index:
    indexes = call.service.indexes
    if known := indexes.find(etag, encoder):
        return known
    await _admit(call, encoder)
    return await call.in_turns(lambda: _limited(call, partial(indexes.measure, etag, encoder)))


async def _download_range(
    call: Call, encoder: Encoder, headers: Headers, index: Index, wanted: range
) -> Download:
    await _admit(call, encoder)
    rows, at = index.rows_for(wanted, encoder.table.rows)
    part = await call.in_short_pool(partial(encoder.plan.part, rows))
    if encoder.length() is not None:  # Measuring has checked the rows of the other formats.
        await _check(call, part)
    pieces, count = cut(encoder.pieces(part), at, wanted), partial(_count, call, encoder)
    return Download(call, headers, pieces, length=len(wanted), count_rows=count, status=206)


async def _admit(call: Call, encoder: Encoder) -> None:
    """Large tables are already built, so a request that has them may not wait in line with them."""
    tables = encoder.plan.nbytes
    await call.hold_memory(tables + encoder.memory(), wait=tables <= SMALL_BYTES)


async def _check(call: Call, plan: Plan) -> None:
    """A stream could not report a bad row, so it is looked for before the first byte."""
    if plan.can_fail:
        await call.in_turns(lambda: _limited(call, plan.check))


def _limited(call: Call, work: Callable[[], _Result]) -> Callable[[], _Result]:
    """A formula's loops may prove far longer than was estimated. They are then refused."""

    def limited() -> _Result:
        with Budget(limit=call.service.limits.check_work):
            return work()

    return limited


def _count(call: Call, encoder: Encoder, rows: int) -> None:
    name = encoder.plan.request.distribution.name
    call.service.metrics.count_values(name, rows * encoder.table.width)
