"""The blocking client."""

import os
from collections.abc import Awaitable, Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, Self, Unpack

from variate_client.async_client import CHUNK_ROWS, AsyncClient, warn_caller
from variate_client.background import Background, Errands, Result
from variate_client.connection import DEFAULT_URL
from variate_client.draw import Progress
from variate_client.request import Distribution, Document, Options
from variate_client.sample import Sample


class _Silent(AsyncClient):
    """Leaves the warnings to `Client`, which gives them on its caller's thread."""

    def _warn(self, texts: Iterable[str]) -> None:
        pass


class Client:
    """Takes the arguments of `AsyncClient`.

    Threads may share one, it survives a fork, and it can be pickled, as Dask needs.
    """

    def __init__(self, url: str | Sequence[str] = DEFAULT_URL, **settings: Any) -> None:
        self._connect = partial(_Silent, url, **settings)
        self._again = partial(type(self), url, **settings)
        self._started = [Background(self._connect())]

    def __reduce__(self) -> tuple[Callable[[], object], tuple[()]]:
        return self._again, ()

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

        sample = self._run(
            lambda api: api.sample(distribution, n, progress=relay, **options), errands
        )
        warn_caller(sample.warnings)
        return sample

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
        first = True
        while (chunk := background.run(lambda: anext(chunks, None))) is not None:
            warn_caller(chunk.warnings if first else ())
            first = False
            yield chunk

    def summary(self, distribution: Distribution, n: float, **options: Any) -> Document:
        """Figures of `n` draws, in place of the draws.

        It also takes `quantiles`, `bins`, `thresholds`, `tail_levels` and `sensitivity`.
        """
        return self._answer(lambda api: api.summary(distribution, n, **options))

    def describe(self, distribution: Distribution, **options: Any) -> Document:
        """Support, moments, quantiles and density, from theory. It takes `quantiles` and `at`."""
        return self._answer(lambda api: api.describe(distribution, **options))

    def fit(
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
        return self._answer(lambda api: api.fit(data, candidates, column=column, decimal=decimal))

    def distributions(self) -> list[Document]:
        """The catalogue: every distribution, with its parameters, methods and an example."""
        return self._run(AsyncClient.distributions)

    def distribution(self, name: str) -> Document:
        """One distribution's entry in the catalogue."""
        return self._run(lambda api: api.distribution(name))

    def generators(self) -> list[Document]:
        """The sources of uniforms."""
        return self._run(AsyncClient.generators)

    def _answer(self, job: Callable[[AsyncClient], Awaitable[Document]]) -> Document:
        reply = self._run(job)
        warn_caller(reply.get("warnings", ()), depth=2)
        return reply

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
