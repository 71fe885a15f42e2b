"""The blocking client."""

import os
from collections.abc import Awaitable, Callable, Iterator, Sequence
from functools import partial
from typing import Any, Self, Unpack

from variate_client.async_client import CHUNK_ROWS, DEFAULT_URL, AsyncClient
from variate_client.background import Background, Errands, Result
from variate_client.draw import Progress
from variate_client.request import Distribution, Document, Options
from variate_client.sample import Sample


class Client:
    """Takes the arguments of `AsyncClient`. Threads may share one, and it survives a fork."""

    def __init__(self, url: str | Sequence[str] = DEFAULT_URL, **settings: Any) -> None:
        self._connect = partial(AsyncClient, url, **settings)
        self._started = [Background(self._connect())]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._started[-1].close()

    def sample(
        self,
        distribution: Distribution,
        n: float = 1,
        *,
        progress: Progress | None = None,
        **options: Unpack[Options],
    ) -> Sample:
        """`n` draws: the same values as one request would give, however they are fetched.

        `progress(done, n)` is called on this thread as rows arrive. If it raises, the draw stops.
        """
        errands = Errands()

        def relay(done: int, rows: int) -> None:
            if progress:
                errands.put(partial(progress, done, rows))

        return self._run(
            lambda api: api.sample(distribution, n, progress=relay, **options), errands
        )

    def chunks(
        self,
        distribution: Distribution,
        n: float,
        *,
        rows: int = CHUNK_ROWS,
        **options: Unpack[Options],
    ) -> Iterator[Sample]:
        """The draws of `sample`, `rows` at a time, so that `n` need not fit in memory."""
        background = self._background()
        chunks = background.client.chunks(distribution, n, rows=rows, **options)
        while (chunk := background.run(lambda: anext(chunks, None))) is not None:
            yield chunk

    def summary(self, distribution: Distribution, n: float, **options: Any) -> Document:
        """Moments, quantiles and a histogram of `n` draws. Also takes `bins` and `quantiles`."""
        return self._run(lambda api: api.summary(distribution, n, **options))

    def describe(self, distribution: Distribution, **options: Any) -> Document:
        """A law's support, moments, quantiles and density, from theory."""
        return self._run(lambda api: api.describe(distribution, **options))

    def distributions(self) -> list[Document]:
        """The catalogue: every law, with its parameters, methods and an example."""
        return self._run(AsyncClient.distributions)

    def distribution(self, name: str) -> Document:
        """One law's entry in the catalogue."""
        return self._run(lambda api: api.distribution(name))

    def generators(self) -> list[Document]:
        """The sources of uniforms."""
        return self._run(AsyncClient.generators)

    def _run(
        self, job: Callable[[AsyncClient], Awaitable[Result]], errands: Errands | None = None
    ) -> Result:
        background = self._background()
        return background.run(partial(job, background.client), errands)

    def _background(self) -> Background:
        # A forked child keeps its parent's too: collecting it would shut the parent's connections.
        if self._started[-1].pid != os.getpid():
            self._started.append(Background(self._connect()))
        return self._started[-1]
