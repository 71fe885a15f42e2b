"""The client for asyncio. The blocking client runs one of these."""

import warnings
from collections.abc import AsyncIterator, Callable, Iterable, Sequence
from functools import partial
from typing import Any, Self, Unpack
from urllib.parse import quote

from variate_client.connection import DEFAULT_URL, Timeout, base_url, connect
from variate_client.draw import Draw, Progress, Slicing, in_one_request
from variate_client.errors import RequestWarning
from variate_client.replicas import Replica, Replicas
from variate_client.request import Distribution, Document, Options, count, draw_request, fit_request
from variate_client.sample import Sample

CHUNK_ROWS = 2**20


class AsyncClient:
    """Talks to the service at `url`, or to several replicas of it.

    A request is tried up to `retries` more times if the server is busy or the connection fails.
    A draw of over `slice_bytes` is fetched in slices, `parallel` at a time from each server.
    `timeout` is the longest silence, in seconds, or an `httpx.Timeout`. Other keywords go to
    `httpx.AsyncClient`. A pickled client holds its settings, the key too, and connects afresh.
    """

    def __init__(
        self,
        url: str | Sequence[str] = DEFAULT_URL,
        *,
        api_key: str | None = None,
        retries: int = 6,
        parallel: int = 2,
        slice_bytes: int = 2**24,
        timeout: Timeout = 120,
        **http: Any,
    ) -> None:
        urls = [base_url(one) for one in ([url] if isinstance(url, str) else url)]
        members = [Replica(one) for one in urls]
        if not members:
            raise ValueError("url must name at least one server")
        self._slicing = Slicing(
            count("parallel", parallel, 1) * len(members), count("slice_bytes", slice_bytes, 1)
        )
        retries = count("retries", retries)
        self._replicas = Replicas(connect(urls, api_key, timeout, http), members, retries)
        own = {"retries": retries, "parallel": parallel, "slice_bytes": slice_bytes}
        self._again = partial(type(self), urls, api_key=api_key, timeout=timeout, **own, **http)

    def __reduce__(self) -> tuple[Callable[[], object], tuple[()]]:
        return self._again, ()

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
            sample = await draw.take(request["n"], progress)
        elif progress:
            progress(len(sample), len(sample))
        self._warn(sample.warnings)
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
            chunk = await draw.take(min(rows, request["n"] - start))
            self._warn(() if start else chunk.warnings)
            yield chunk

    async def summary(self, distribution: Distribution, n: float, **options: Any) -> Document:
        """Figures of `n` draws, in place of the draws.

        It also takes `quantiles`, `bins`, `thresholds`, `tail_levels` and `sensitivity`.
        """
        request = draw_request(distribution, n, options)
        reply = await self._replicas.document("/v1/summary", request)
        self._warn(reply.get("warnings", ()))
        return reply

    async def describe(self, distribution: Distribution, **options: Any) -> Document:
        """Support, moments, quantiles and density, from theory. It takes `quantiles` and `at`."""
        request = {"distribution": distribution, **options}
        reply = await self._replicas.document("/v1/describe", request)
        self._warn(reply.get("warnings", ()))
        return reply

    async def fit(
        self,
        data: Any,
        candidates: Sequence[str] | None = None,
        *,
        column: str | None = None,
        decimal: str | None = None,
    ) -> Document:
        """Distributions fitted to `data`, best first. `sample` takes each one's `distribution`.

        `data` is numbers, or else a data frame or a CSV file (its path or bytes) with `column`.
        `decimal` is "point" or "comma", for a file that does not show which it has.
        """
        query, body = fit_request(data, candidates, column, decimal)
        reply = await self._replicas.document(f"/v1/fit{query}", body)
        self._warn(reply.get("warnings", ()))
        return reply

    async def distributions(self) -> list[Document]:
        """The catalogue: every distribution, with its parameters, methods and an example."""
        return list((await self._replicas.document("/v1/distributions"))["distributions"])

    async def distribution(self, name: str) -> Document:
        """One distribution's entry in the catalogue."""
        return await self._replicas.document(f"/v1/distributions/{quote(name, safe='')}")

    async def generators(self) -> list[Document]:
        """The sources of uniforms."""
        return list((await self._replicas.document("/v1/generators"))["generators"])

    def _warn(self, texts: Iterable[str]) -> None:
        warn_caller(texts, depth=2)


def warn_caller(texts: Iterable[str], depth: int = 1) -> None:
    """Warns at the caller's own line, which lies outside `depth` frames of the client."""
    for text in texts:
        warnings.warn(text, RequestWarning, stacklevel=depth + 2)
