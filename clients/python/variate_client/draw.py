"""One draw, fetched in as many requests as it takes.

Row i depends only on the recipe and i, so a draw may be cut anywhere: at the server's limit,
between parallel requests, or where a download broke.
"""

import asyncio
import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Self

import httpx

from variate_client.arrow import read_arrow
from variate_client.decoding import Layout, NpyReader
from variate_client.errors import InvalidRequest, UnexpectedReply
from variate_client.replicas import Replicas, read_document
from variate_client.request import Document, encode, is_sequential, wire_integer
from variate_client.sample import Array, Sample

# Called with the rows received so far, and the rows in all.
Progress = Callable[[int, int], object]

PATH = "/v1/sample"
# The server puts a recipe of up to 2 KiB in a header, and a recipe is longer than its request.
_SHORT_REQUEST_BYTES = 1024
# Slices are this many times shorter in the formats that are held whole and then decoded. That saves
# memory, and lets the server draw one slice while the client decodes another.
_BULK = {"npy": 1, "arrow": 4, "json": 8}
# The service refuses a wider table in that format.
_MOST_ARROW_COLUMNS = 4096


@dataclass(frozen=True)
class Slicing:
    parallel: int
    slice_bytes: int


async def in_one_request(replicas: Replicas, slicing: Slicing, request: Document) -> Sample | None:
    """A small draw of numbers in one round trip, or None if it turns out to need more."""
    n = request["n"]
    if (
        "seed" not in request
        or request.get("return_state")
        or 8 * n > slicing.slice_bytes
        or len(encode(request)) > _SHORT_REQUEST_BYTES
    ):
        return None

    async def read(response: httpx.Response) -> Sample | None:
        reader = await NpyReader.open(response, n)
        recipe = response.headers.get("variate-recipe")
        # The headers may hold only some of the warnings, and some that concern the format alone.
        if "variate-warning" in response.headers:
            return None
        if recipe is None or n * reader.layout.row_bytes > slicing.slice_bytes:
            return None
        out = reader.layout.empty(n)
        async for _ in reader.fill(out):
            pass
        return Sample.of(out, json.loads(recipe))

    try:
        return await replicas.send(PATH, request | {"format": "npy"}, read)
    except InvalidRequest as refusal:
        if refusal.concerns("n") or refusal.concerns("format"):  # Past a limit, or text.
            return None
        raise


def _format_for(layout: Layout, chained: bool) -> str:
    """The fastest that will do: npy holds no text, and only JSON holds a state."""
    if chained:
        return "json"
    if not layout.dtype.hasobject:
        return "npy"
    return "arrow" if layout.width <= _MOST_ARROW_COLUMNS else "json"


class Draw:
    """Gives the rows of a request in order, any number at a time."""

    def __init__(
        self,
        replicas: Replicas,
        slicing: Slicing,
        request: Document,
        reply: Document,
        chained: bool,
    ) -> None:
        self._replicas = replicas
        self._recipe: Document = reply["recipe"]
        self._layout = Layout.of_reply(reply)
        # Left to their defaults, these two would differ from slice to slice.
        fixed = {name: self._recipe.get(name) for name in ("seed", "total")}
        self._request = request | {name: x for name, x in fixed.items() if x is not None}
        self._position: int = request["offset"]
        self._chained = chained
        self._state = None
        self._warnings: list[str] = reply.get("warnings", [])
        self._format = _format_for(self._layout, chained)
        row_bytes = self._layout.row_bytes * _BULK[self._format]
        self._slice_rows = slicing.slice_bytes // row_bytes or 1
        self._parallel = slicing.parallel
        if is_sequential(self._recipe):
            self._parallel = 1
            if self._format == "npy":  # Each further slice may replay all the draws before it.
                self._slice_rows = request["n"]

    @classmethod
    async def open(
        cls, replicas: Replicas, slicing: Slicing, request: Document, *, piecemeal: bool = False
    ) -> Self:
        """Has the server check the request and fill in its recipe, without drawing.

        A sequential generator is *chained*, each slice starting from the state that the last one
        returned, where offsets cannot serve or would replay the same draws again and again.
        """

        async def read(response: httpx.Response) -> tuple[Document, httpx.Response]:
            return await read_document(response), response

        async def ask(offset: int) -> tuple[Document, httpx.Response]:
            empty = request | {"n": 0, "offset": offset, "format": "json"}
            return await replicas.send(PATH, empty, read)

        start, end = request["offset"], request["offset"] + request["n"]
        chained = is_sequential(request) and bool(
            piecemeal or "state" in request or request.get("return_state")
        )
        try:
            # At the far end, the server checks that it can get there, and sizes a Latin hypercube.
            reply, response = await ask(start if chained else end)
        except InvalidRequest as refusal:
            if chained or not (is_sequential(request) and refusal.concerns("offset")):
                raise
            chained = True
            reply, response = await ask(start)
        if "recipe" not in reply:
            raise UnexpectedReply(f"{response.url.path} sent a reply with no recipe")
        if chained and not is_sequential(reply["recipe"]):  # Counter-based, spelt another way.
            generator = reply["recipe"]["generator"]
            return await cls.open(replicas, slicing, request | {"generator": generator})
        if not reply["portable"]:  # Another machine may round these values differently.
            replicas = replicas.only(response)
        draw = cls(replicas, slicing, request, reply, chained)
        draw._state = reply.get("state")
        return draw

    async def take(self, rows: int, progress: Progress | None = None) -> Sample:
        """The next `rows` rows."""
        out, start, received = self._layout.empty(rows), self._position, 0
        untaken = range(rows)

        def report(more: int) -> None:
            nonlocal received
            received += more
            if progress and more:
                progress(received, rows)

        async def work() -> None:
            nonlocal untaken
            while untaken:
                part, untaken = untaken[: self._slice_rows], untaken[self._slice_rows :]
                await self._fill(out[part.start : part.stop], start + part.start, report)

        try:
            async with asyncio.TaskGroup() as workers:
                for _ in range(self._parallel):
                    workers.create_task(work())
        except ExceptionGroup as failures:
            first = failures.exceptions[0]
            raise first from first.__cause__
        self._position += rows
        recipe = self._recipe | {"n": wire_integer(rows), "offset": wire_integer(start)}
        state = self._state if self._request.get("return_state") else None
        return Sample.of(out, recipe, state, self._warnings)

    async def _fill(self, out: Array, offset: int, report: Callable[[int], None]) -> None:
        """Fetches one slice. A reply that brings only some rows is followed up for the rest."""
        readers = {"npy": self._read_npy, "arrow": self._read_arrow, "json": self._read_json}
        read = readers[self._format]
        while len(out):
            part = out[: self._slice_rows]
            try:
                rows = await self._replicas.send(
                    PATH, self._slice_request(offset, len(part)), partial(read, part, report)
                )
            except InvalidRequest as refusal:
                if len(part) == 1 or not refusal.concerns("n"):
                    raise
                self._slice_rows = min(self._slice_rows, (len(part) + 1) // 2)
            else:
                out, offset = out[rows:], offset + rows

    def _slice_request(self, offset: int, rows: int) -> Document:
        fields: dict[str, Any] = {"n": rows, "offset": offset, "return_state": self._chained}
        if self._state is not None:
            fields |= {"state": self._state, "seed": None, "stream": None, "offset": None}
        request = self._request | fields | {"format": self._format}
        return {name: value for name, value in request.items() if value is not None}

    async def _read_npy(
        self, out: Array, report: Callable[[int], None], response: httpx.Response
    ) -> int:
        reader, received = await NpyReader.open(response, len(out)), 0
        try:
            async for rows in reader.fill(out):
                received += rows
                report(rows)
        except httpx.RequestError:
            if not received:  # Only a try that brought nothing counts against the retries.
                raise
        return received

    async def _read_arrow(
        self, out: Array, report: Callable[[int], None], response: httpx.Response
    ) -> int:
        read_arrow(await response.aread(), out)
        report(len(out))
        return len(out)

    async def _read_json(
        self, out: Array, report: Callable[[int], None], response: httpx.Response
    ) -> int:
        reply = await read_document(response)
        values = self._layout.array(reply["values"])
        if values.shape != out.shape:
            raise UnexpectedReply(f"asked for the shape {out.shape}, and got {values.shape}")
        out[...] = values
        self._state = reply.get("state")
        report(len(out))
        return len(out)
