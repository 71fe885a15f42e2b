"""The urn itself: balls taken one at a time, with one uniform each."""

import numpy as np

from variate.methods.core.rows import LONG_ROW, RowSampler
from variate.methods.inversion.guide_table import guide_table
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import inline, kernel

# A row cannot be interrupted or split. This many balls take 8 MB of uniforms, and up to 0.1 s.
MOST_BALLS = 2**20


@kernel
def _tally(balls: Ints, out: Ints) -> None:
    out[:] = 0
    for turn in range(balls.shape[0]):
        for i in range(balls.shape[1]):
            out[i, np.uint64(balls[turn, i])] += 1


class Replacing(RowSampler):
    """Each ball is put back."""

    dtype = np.dtype(np.int64)

    def __init__(self, weights: Floats, draws: int) -> None:
        self._ball, self._draws = guide_table(weights), draws
        self.row_shape, self.uniforms, self.nbytes = weights.shape, max(draws, 1), self._ball.nbytes
        self.cost = draws * (2 + self._ball.cost) + len(weights)

    def transform(self, uniforms: Floats, out: Array) -> None:
        balls = self._ball.quantile(uniforms.ravel()).reshape(uniforms.shape)
        _tally(balls[: self._draws], out)


@inline
def _reweigh(tree: Floats, leaf: int, weight: float) -> None:
    """Sums are made afresh, since taking a heavy ball away from one would leave only rounding."""
    tree[leaf] = weight
    while leaf > 1:
        weight += tree[leaf ^ 1]
        leaf >>= 1
        tree[leaf] = weight


@kernel
def _take(uniforms: Floats, counts: Ints, rates: Floats, full: Floats, out: Ints) -> None:
    """The colours in the order drawn. Node j of the tree is the sum of nodes 2j and 2j + 1."""
    tree, left, leaves = full.copy(), counts.copy(), full.size >> 1
    for i in range(out.shape[0]):
        for turn in range(out.shape[1]):
            node, point = 1, uniforms[turn, i] * tree[1]
            while node < leaves:
                first = tree[2 * node]
                second = (point >= first) & (tree[2 * node + 1] > 0.0)
                node, point = 2 * node + second, point - first * second
            out[i, turn] = colour = node - leaves
            left[colour] -= 1
            _reweigh(tree, node, left[colour] * rates[colour])
        for colour in out[i]:
            if left[colour] < counts[colour]:
                left[colour] = counts[colour]
                _reweigh(tree, leaves + colour, counts[colour] * rates[colour])


class InOrder(RowSampler):
    """The colours of balls that are not put back, each taken in proportion to its rate."""

    dtype = np.dtype(np.int64)

    def __init__(self, counts: Ints, rates: Floats, draws: int) -> None:
        depth = (len(counts) - 1).bit_length()
        levels = [np.pad(counts * rates, (0, (1 << depth) - len(counts)))]
        for _ in range(depth):
            levels.append(levels[-1][::2] + levels[-1][1::2])
        self._urn = np.array(counts), np.array(rates), np.concatenate([[0.0], *levels[::-1]])
        self.row_shape, self.uniforms = (draws,), max(draws, 1)
        self.nbytes = sum(table.nbytes for table in self._urn)
        # Each piece copies the tree.
        self.cost = ball_cost(len(counts)) * draws + self.nbytes / 8 / self.piece_rows()

    def transform(self, uniforms: Floats, out: Array) -> None:
        _take(uniforms, *self._urn, out)


def ball_cost(colours: int) -> float:
    """Nanoseconds for a ball that is not put back."""
    return 4.0 + 5.0 * (colours - 1).bit_length()


class Removing(RowSampler):
    """The number of each colour among the balls of `InOrder`."""

    dtype = np.dtype(np.int64)

    def __init__(self, counts: Ints, rates: Floats, draws: int) -> None:
        self._balls = InOrder(counts, rates, draws)
        self.row_shape, self.uniforms = counts.shape, self._balls.uniforms
        self.cost, self.nbytes = self._balls.cost + len(counts), self._balls.nbytes

    def transform(self, uniforms: Floats, out: Array) -> None:
        _tally(np.ascontiguousarray(self._balls.attempt(uniforms)[0].T), out)


@kernel
def _count_first(uniforms: Floats, counts: Ints, rates: Floats, draws: Ints, out: Ints) -> None:
    hits, slot = np.empty(len(out)), 0
    for urn in range(draws.size):
        good, bad = float(counts[0, urn]), float(counts[1, urn])
        good_rate, bad_rate = rates[0, urn], rates[1, urn]
        hits[:] = 0.0
        for turn in range(draws[urn]):
            u = uniforms[slot + turn]
            for i in range(hits.size):
                weight = good_rate * (good - hits[i])
                hits[i] += u[i] * (weight + bad_rate * (bad - (turn - hits[i]))) < weight
        slot += draws[urn]
        for i in range(hits.size):
            out[i, urn] = int(hits[i])


class TwoColours(RowSampler):
    """The count of the first colour in each of some urns, which are the columns of `counts`."""

    dtype = np.dtype(np.int64)

    def __init__(
        self, counts: Ints, rates: Floats, draws: Ints, row_shape: tuple[int, ...]
    ) -> None:
        self._urns, self.row_shape = (counts, rates, np.array(draws)), row_shape
        self.uniforms = max(int(draws.sum()), 1)
        self.cost = (2.0 if self.uniforms <= LONG_ROW else 8.0) * self.uniforms + 10 * len(draws)
        self.nbytes = 5 * draws.nbytes

    def transform(self, uniforms: Floats, out: Array) -> None:
        _count_first(uniforms, *self._urns, out.reshape(len(out), len(self._urns[2])))
