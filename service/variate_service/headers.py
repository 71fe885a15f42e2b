"""The headers of a reply that holds draws."""

import hashlib
import json
from collections.abc import Iterator, Sequence

from variate import Plan
from variate_service import __version__
from variate_service.formats import Encoder, Json
from variate_service.formats.text import dump_json
from variate_service.problems import Headers
from variate_service.record import Record

# Gateways commonly allow 4 KiB for all of a reply's headers.
MAX_RECIPE_BYTES, MAX_WARNING_BYTES = 2048, 1024
CACHE_SECONDS = 86_400

# For the OpenAPI document, and for CORS to expose.
HEADERS = {
    "Variate-Seed": "The seed, as an integer.",
    "Variate-Shape": "The number of rows, then of columns if there are any: `1000` or `1000,3`.",
    "Variate-Dtype": "The type of the values.",
    "Variate-Next-Offset": "The `offset` of the next page.",
    "Variate-Recipe": "The recipe as JSON, in formats other than json, if it fits in 2 KiB.",
    "Variate-Warning": "One for each warning, as a JSON string.",
}
KEPT_IN_304 = frozenset({b"etag", b"vary", b"cache-control"})


def headers_of(encoder: Encoder, record: Record, has_ranges: bool) -> Headers:
    plan = encoder.plan
    headers = [
        (b"content-type", encoder.media_type.encode()),
        (b"variate-shape", (b"%d" if encoder.table.flat else b"%d,%d") % encoder.table.shape),
        (b"variate-dtype", encoder.dtype.encode()),
        (b"variate-next-offset", b"%d" % plan.next_offset),
    ]
    if plan.seed is not None:  # A request that continues from a state has none.
        headers.append((b"variate-seed", b"%d" % plan.seed))
    if type(encoder) is not Json and (recipe := _recipe(plan)):
        headers.append((b"variate-recipe", recipe))
    if warnings := encoder.warnings:
        headers += warning_headers(warnings)
    if record.method == "POST" or not plan.seeded:
        headers.append((b"cache-control", b"no-store"))
    else:
        audience = b"private" if record.has_key else b"public"
        headers += [
            (b"cache-control", b"%b, max-age=%d" % (audience, CACHE_SECONDS)),
            (b"vary", b"Accept"),
            (b"etag", _etag(encoder)),
            (b"accept-ranges", b"bytes" if has_ranges else b"none"),
        ]
    return headers


def warning_headers(warnings: Sequence[str]) -> Iterator[tuple[bytes, bytes]]:
    """As many as fit. Quoted, they stay apart when a client joins them with commas."""
    room = MAX_WARNING_BYTES
    for text in warnings:
        kept = len(text)
        while len(value := _ascii(text if kept == len(text) else text[:kept] + "...")) > room:
            if room < MAX_WARNING_BYTES:
                return
            kept //= 2
        room -= len(value)
        yield b"variate-warning", value


def _etag(encoder: Encoder) -> bytes:
    """From the recipe, which fixes the values; weak where they may differ between replicas."""
    plan = encoder.plan
    writer = __version__, type(encoder).__name__, encoder.written_by()
    source = dump_json([writer, plan.recipe, plan.request.return_state, plan.warnings])
    tag = b'"%b"' % hashlib.blake2b(source, digest_size=16).hexdigest().encode()
    return tag if plan.portable else b"W/" + tag


def _recipe(plan: Plan) -> bytes | None:
    recipe = dump_json(plan.recipe)
    if len(recipe) <= MAX_RECIPE_BYTES and (not recipe.isascii() or b"\x7f" in recipe):
        recipe = _ascii(plan.recipe)
    return recipe if len(recipe) <= MAX_RECIPE_BYTES else None


def _ascii(document: object) -> bytes:
    return json.dumps(document, separators=(",", ":")).encode()
