"""Wallenius' distribution of any size, by bisection on time.

Each ball has an exponential clock whose rate is its weight, and the first to ring are drawn. How
many of a colour ring before some time is binomial. If too few do they are all drawn, and the race
goes on after that time; if too many, it is run again among them alone. Any choice of time is exact.
Ours is Newton's step towards the number still wanted, which needs about ten rounds.
"""

import math

import numpy as np

from variate.generators.source import ATTEMPTS, Source
from variate.methods.core.sampler import Sampler
from variate.methods.urns import splits
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints
from variate.runtime.budget import checkpoint

# A cut stays this far inside its interval of time, so that rounding cannot stall the race.
_LATEST_CUT = 1 - 2.0**-20
# Nanoseconds for one colour in one round.
_ROUND_COST = 80.0


def race_cost(counts: Ints, rates: Floats) -> float:
    """Nanoseconds for one urn. Emptying a heavy colour takes a round for each factor of e."""
    spread = math.frexp(rates.max())[1] - math.frexp(rates.min())[1]
    emptying = min(spread, len(counts) * int(counts.max()).bit_length()) / 2
    return _ROUND_COST * len(counts) * (8 + emptying)


def _race(
    source: Source, rows: Ints, columns: Ints, racing: Ints, rates: Floats, wanted: Ints
) -> Ints:
    """One urn for each column of `racing`, which holds the balls whose fate is still open."""
    size, drawn = len(racing), np.zeros_like(racing)
    out, urns, span = np.empty_like(racing), np.arange(len(rows)), np.full(len(rows), np.inf)
    for round_ in range(ATTEMPTS):
        total = racing.sum(axis=0)
        over = (wanted == 0) | (wanted == total) | (racing.max(axis=0) == total)
        if over.any():
            ended, going = np.flatnonzero(over), np.flatnonzero(~over)
            out[:, urns[ended]] = (drawn + np.minimum(racing, wanted)).take(ended, axis=1)
            state: tuple[Array, ...] = urns, span, wanted, racing, rates, drawn
            urns, span, wanted, racing, rates, drawn = (x.take(going, axis=-1) for x in state)
        if not urns.size:
            return out
        checkpoint()
        within = -portable.expm1(-rates * span)
        pace = np.cumsum(racing * rates / within, axis=0)[-1]
        cut = np.minimum(wanted / pace, _LATEST_CUT * span)
        early = -portable.expm1(-rates * cut) / within
        late = portable.exp(-rates * cut) * -portable.expm1(rates * (cut - span)) / within
        addresses = (
            np.tile(rows[urns], size),
            (columns[urns] * size + np.arange(size)[:, None]).ravel(),
        )
        split = splits.binomial.bind(racing.ravel(), early.ravel(), late.ravel())
        rung = split.each(source.child(f"round {round_}"), *addresses).reshape(racing.shape)
        count = rung.sum(axis=0)
        few = count <= wanted
        drawn, wanted = drawn + rung * few, wanted - count * few
        racing, span = np.where(few, racing - rung, rung), np.where(few, span - cut, cut)
    raise RuntimeError("the bisection of a Wallenius urn did not end")


class WalleniusByBisection(Sampler):
    """`counts` and `rates` have a row for each colour and a column for each urn.

    A draw is the counts of one urn, or with `row_shape` the first count of each urn.
    """

    dtype = np.dtype(np.int64)

    def __init__(
        self, counts: Ints, rates: Floats, draws: Ints, row_shape: tuple[int, ...] | None = None
    ) -> None:
        splits.binomial.loops()
        self._urns: tuple[Array, ...] = counts, rates, draws
        self._first_only = row_shape is not None
        self.row_shape = (len(counts),) if row_shape is None else row_shape
        self.cost = race_cost(counts, rates) * len(draws)
        self.nbytes = 2 * counts.nbytes + draws.nbytes

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        width = len(self._urns[2])
        addresses = rows.repeat(width), (columns[:, None] * width + np.arange(width)).ravel()
        counts, rates, draws = (np.tile(field, len(rows)) for field in self._urns)
        with np.errstate(all="ignore"):
            drawn = _race(source, *addresses, counts, rates, draws)
        wanted = drawn[0] if self._first_only else np.ascontiguousarray(drawn.T)
        return wanted.reshape(len(rows), *self.row_shape)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        """The first count of the i-th urn, at the i-th address."""
        with np.errstate(all="ignore"):
            return np.asarray(_race(source, rows, columns, *self._urns)[0])
