"""Sends a request to one of several servers, and tries again where that can help."""

import asyncio
import json
import random
import time
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, replace
from typing import Self, TypeVar

import httpx

from variate_client.connection import without_password
from variate_client.errors import Problem, UnexpectedReply, Unreachable, problem_in
from variate_client.request import Document, Upload, encode

Result = TypeVar("Result")

_TRANSIENT = frozenset({408, 429, 502, 503, 504})
# Six retries then span some 12 s, enough for a lone server to restart.
FIRST_PAUSE, LONGEST_PAUSE = 0.25, 8.0
# A caller would rather hear of a longer Retry-After than hang on it.
LONGEST_RETRY_AFTER = 120.0
# Not the module's own generator, whose sequence the caller may have seeded.
_jitter = random.SystemRandom()


@dataclass
class Replica:
    url: str
    pause: float = 0.0
    rests_until: float = 0.0
    last_used: float = 0.0

    def rest(self, retry_after: float | None) -> None:
        now = time.monotonic()
        if now >= self.rests_until:  # Slices that fail together count as one failure.
            self.pause = min(2 * self.pause or FIRST_PAUSE, LONGEST_PAUSE)
        pause = max(self.pause * _jitter.uniform(0.5, 1), retry_after or 0)
        self.rests_until = max(self.rests_until, now + pause)


@dataclass(frozen=True)
class Replicas:
    """Servers take turns. One that fails rests, longer each time, while the others carry on."""

    http: httpx.AsyncClient
    members: Sequence[Replica]
    retries: int

    def only(self, response: httpx.Response) -> Self:
        """Just the server that was asked for this reply, wherever it redirected the request."""
        asked = (response.history or [response])[0].url
        base = str(asked).rpartition("/v1/")[0]
        return replace(self, members=[one for one in self.members if one.url == base])

    async def document(self, path: str, request: Document | Upload | None = None) -> Document:
        return await self.send(path, request, read_document)

    async def send(
        self,
        path: str,
        request: Document | Upload | None,
        read: Callable[[httpx.Response], Awaitable[Result]],
    ) -> Result:
        """GETs `path`, or POSTs `request` to it, and gives `read` the first successful reply."""
        body = Upload(encode(request), "application/json") if isinstance(request, dict) else request
        tries_left = self.retries + len(self.members)
        while True:
            replica = await self._take_turn()
            tries_left -= 1
            try:
                return await self._try(replica, path, body, read)
            except Problem as problem:
                wait = problem.retry_after or 0
                if problem.status not in _TRANSIENT or wait > LONGEST_RETRY_AFTER:
                    raise
                replica.rest(wait)
                if not tries_left:
                    raise
            except httpx.RequestError as error:
                replica.rest(None)
                if not tries_left:
                    where = without_password(replica.url)
                    raise Unreachable(f"no reply from {where}: {error!r}") from error

    async def _take_turn(self) -> Replica:
        while True:
            now = time.monotonic()
            replica = min(self.members, key=lambda one: (max(one.rests_until, now), one.last_used))
            if replica.rests_until <= now:
                replica.last_used = now
                return replica
            await asyncio.sleep(replica.rests_until - now)

    async def _try(
        self,
        replica: Replica,
        path: str,
        body: Upload | None,
        read: Callable[[httpx.Response], Awaitable[Result]],
    ) -> Result:
        method, headers = ("POST", {"content-type": body.media_type}) if body else ("GET", {})
        async with self.http.stream(
            method, replica.url + path, content=body.content if body else None, headers=headers
        ) as response:
            if not response.is_success:
                await response.aread()
                raise problem_in(response)
            result = await read(response)
        replica.pause = 0.0
        return result


async def read_document(response: httpx.Response) -> Document:
    body = await response.aread()
    try:
        document = json.loads(body)
    except ValueError:
        document = None
    if not isinstance(document, dict):
        raise UnexpectedReply(f"{response.url.path} sent no JSON object, but {body[:60]!r}")
    return document
