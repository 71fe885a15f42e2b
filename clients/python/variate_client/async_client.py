"""The client for asyncio. The blocking client runs one of these."""

from collections.abc import AsyncIterator, Sequence
from typing import Any, Self, Unpack
from urllib.parse import quote

import httpx

from variate_client.draw import Draw, Progress, Slicing, in_one_request
from variate_client.replicas import Replica, Replicas
from variate_client.request import Distribution, Document, Options, count, draw_request
from variate_client.sample import Sample

DEFAULT_URL = "http://127.0.0.1:8000"
CHUNK_ROWS = 2**20


class AsyncClient:
    """Talks to the service at `url`, or to several replicas of it.

    A request is tried up to `retries` more times if the server is busy or the connection fails.
    A draw of over `slice_bytes` is fetched in slices, `parallel` at a time from each server.
    `timeout` is the longest silence, in seconds. Other keywords go to `httpx.AsyncClient`.
    """

    def __init__(
        self,
        url: str | Sequence[str] = DEFAULT_URL,
        *,
        api_key: str | None = None,
        retries: int = 6,
        parallel: int = 2,
        slice_bytes: int = 2**24,
        timeout: float | None = 120,
        **http: Any,
    ) -> None:
        members = [Replica(_base(one)) for one in ([url] if isinstance(url, str) else url)]
        if not members:
            raise ValueError("url must name at least one server")
        self._slicing = Slicing(
            count("parallel", parallel, 1) * len(members), count("slice_bytes", slice_bytes, 1)
        )
        # A server that is gone should not hold up its slices for the whole timeout.
        limits = httpx.Timeout(timeout, connect=min(timeout or 10, 10), pool=None)
        retries = count("retries", retries)
        self._replicas = Replicas(httpx.AsyncClient(timeout=limits, **http), members, retries)
        if api_key:
            self._replicas.http.headers["x-api-key"] = _key(api_key)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()

    async def aclose(self) -> None:
        await self._replicas.http.aclose()

    async def sample(
        self,
        distribution: Distribution,
        n: float = 1,
        *,
        progress: Progress | None = None,
        **options: Unpack[Options],
    ) -> Sample:
        """`n` draws: the same values as one request would give, however they are fetched."""
        request = draw_request(distribution, n, options)
        sample = await in_one_request(self._replicas, self._slicing, request)
        if sample is None:
            draw = await Draw.open(self._replicas, self._slicing, request)
            return await draw.take(request["n"], progress)
        if progress:
            progress(len(sample), len(sample))
        return sample

    async def chunks(
        self,
        distribution: Distribution,
        n: float,
        *,
        rows: int = CHUNK_ROWS,
        **options: Unpack[Options],
    ) -> AsyncIterator[Sample]:
        """The draws of `sample`, `rows` at a time, so that `n` need not fit in memory."""
        request, rows = draw_request(distribution, n, options), count("rows", rows, 1)
        draw = await Draw.open(self._replicas, self._slicing, request, piecemeal=True)
        for start in range(0, request["n"], rows):
            yield await draw.take(min(rows, request["n"] - start))

    async def summary(self, distribution: Distribution, n: float, **options: Any) -> Document:
        """Moments, quantiles and a histogram of `n` draws. Also takes `bins` and `quantiles`."""
        return await self._replicas.document("/v1/summary", draw_request(distribution, n, options))

    async def describe(self, distribution: Distribution, **options: Any) -> Document:
        """A law's support, moments, quantiles and density, from theory."""
        request = {"distribution": distribution, **options}
        return await self._replicas.document("/v1/describe", request)

    async def distributions(self) -> list[Document]:
        """The catalogue: every law, with its parameters, methods and an example."""
        return list((await self._replicas.document("/v1/distributions"))["distributions"])

    async def distribution(self, name: str) -> Document:
        """One law's entry in the catalogue."""
        return await self._replicas.document(f"/v1/distributions/{quote(name, safe='')}")

    async def generators(self) -> list[Document]:
        """The sources of uniforms."""
        return list((await self._replicas.document("/v1/generators"))["generators"])


def _key(api_key: str) -> str:
    """A key read from a file ends in a line break. httpx would put a bad one in its message."""
    key = api_key.strip()
    if not (key.isascii() and key.isprintable()):
        raise ValueError("api_key must be printable ASCII")
    return key


def _base(url: str) -> str:
    parsed = httpx.URL(url)
    if parsed.scheme not in ("http", "https") or not parsed.host:
        raise ValueError(f"url must start with http:// or https://, as {DEFAULT_URL}, got {url!r}")
    return str(parsed).rstrip("/")
