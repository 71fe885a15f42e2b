"""`variate.sample`."""

import warnings
from typing import Any

import numpy as np

from variate.designs.registry import RANDOM
from variate.distributions.base import Distribution
from variate.distributions.preparation import prepare_as
from variate.generators.philox import Philox
from variate.numerics.arrays import Array
from variate.plan import Plan
from variate.refusal import Refusal, RequestWarning
from variate.request import SEED_LIMIT
from variate.threads import MOST_THREADS
from variate.validation.number import INT64_MAX, Number

_THREADS = Number(integer=True, ge=1, le=MOST_THREADS)


def sample(
    distribution: Distribution | dict[str, Any] | str,
    n: int = 1,
    *,
    seed: int | str | None = None,
    stream: int | str = 0,
    offset: int = 0,
    threads: int = 1,
    **fields: Any,
) -> Array:
    """Draws `offset` to `offset + n - 1` of a distribution, given as a model or as on the wire.

    `fields` are the other fields of a `Request`, such as `generator`, `design` and `dtype`.
    `threads` changes the time and never the values. Raises `Refusal` for a request that is invalid
    or cannot be drawn correctly, and warns with `RequestWarning` of what is probably not meant.
    `Plan` also gives the recipe, and the values in chunks.

    Two calls with the same seed use the same uniforms, so their values are strongly dependent. Give
    each call its own `stream`.
    """
    if (
        type(n) is type(seed) is type(stream) is type(offset) is type(threads) is int
        and isinstance(distribution, Distribution)
        and distribution.kind != "composed"
        and threads == 1
        and not fields
        and (n | seed | stream | offset) >= 0
        and (seed | stream) < SEED_LIMIT
        and offset + n <= INT64_MAX
        and not distribution.warnings(RANDOM)
    ):
        # Nothing is left to validate, and validating would cost more than a small draw.
        prepared, output = prepare_as(distribution)
        if output.convert is None and not output.dtype.hasobject:
            out = np.empty((n, *prepared.sampler.row_shape), output.dtype)
            prepared.sampler.fill(Philox.seeded(seed, stream), offset, out)
            return out
    rows = {"n": n, "seed": seed, "stream": stream, "offset": offset}
    plan = Plan.of({"distribution": distribution, **rows, **fields})
    if plan.request.return_state:
        rule = "sample returns the values alone: use Plan.of(request), then its values() and state"
        raise Refusal(rule, "return_state")
    for text in plan.warnings:
        warnings.warn(text, RequestWarning, stacklevel=2)
    return plan.values(_THREADS.read_one(threads, "threads"))
