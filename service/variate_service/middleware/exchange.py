"""One request and its reply, over bare ASGI: a framework's layers cost more than a small draw."""

import asyncio
import itertools
import re
import secrets
from collections.abc import Coroutine
from typing import Any, TypeVar

from starlette.types import Message, Receive, Scope, Send

from variate_service.problems import Headers, HttpProblem
from variate_service.server.shortcut import sent_at_once

T = TypeVar("T")

# An id from a gateway is copied into a header and the log, so only a tame one is kept.
_TAME_ID = re.compile(rb"[\w.:=-]{1,128}")
_ID = b"x-request-id"
_ID_PREFIX = secrets.token_hex(6).encode()
_counter = itertools.count(1)
_LARGE_REPLY_BYTES = 2**20


class Disconnected(Exception):
    """The client went away before its reply was complete."""


class Exchange:
    __slots__ = ("_send", "headers", "id", "keyed", "receive", "route", "scope", "sent", "status")

    def __init__(self, scope: Scope, receive: Receive, send: Send) -> None:
        self.scope = scope
        self.receive = receive
        self._send = send
        self.headers: dict[bytes, bytes] = dict(scope["headers"])
        given = self.headers.get(_ID)
        if given and _TAME_ID.fullmatch(given):
            self.id = given
        else:
            self.id = b"%b-%x" % (_ID_PREFIX, next(_counter))
        self.route = "other"
        self.keyed = False  # Whether it took a key, so that no shared cache may keep the reply.
        self.status = 0  # Until the reply starts.
        self.sent = 0

    async def send(self, message: Message) -> None:
        """The ASGI `send` to give to an application that answers in our place."""
        if message["type"] == "http.response.start":
            headers = list(message.get("headers", ()))
            if self.keyed and all(name != b"cache-control" for name, _ in headers):
                headers.append((b"cache-control", b"private"))
            await self.start(message["status"], headers)
        else:
            await self.write(message.get("body", b""), more=message.get("more_body", False))

    async def start(self, status: int, headers: Headers) -> None:
        self.status = status
        headers.append((_ID, self.id))
        await self._send({"type": "http.response.start", "status": status, "headers": headers})

    async def write(self, body: bytes | memoryview, *, more: bool) -> None:
        """Waits while the client is behind, which is what bounds a download's memory."""
        await self._send({"type": "http.response.body", "body": body, "more_body": more})
        self.sent += len(body)

    async def reply(self, status: int, headers: Headers, body: bytes) -> None:
        headers.append((b"content-length", b"%d" % len(body)))
        small = len(body) <= _LARGE_REPLY_BYTES
        if small and status == 200 and sent_at_once(self._send, [*headers, (_ID, self.id)], body):
            self.status, self.sent = status, len(body)
            return
        await self.start(status, headers)
        await self.write(body, more=not small)
        if not small:
            # This waits for the last write, so a request that holds memory keeps its place.
            await self.write(b"", more=False)

    async def refuse(self, problem: HttpProblem) -> None:
        await self.reply(problem.status, problem.headers, problem.body())

    async def while_connected(self, work: Coroutine[Any, Any, T]) -> T:
        """Does `work`, but drops it if the client leaves. The body must have been read.

        The server discards what is sent to a closed connection without a word, so we listen.
        """
        task = asyncio.ensure_future(work)
        watcher = asyncio.ensure_future(self._disconnection())
        try:
            await asyncio.wait((task, watcher), return_when=asyncio.FIRST_COMPLETED)
            if not task.done():
                raise Disconnected
            return task.result()
        finally:
            task.cancel()
            watcher.cancel()

    async def _disconnection(self) -> None:
        while (await self.receive())["type"] != "http.disconnect":
            pass
