"""The conditional method by table: one uniform and one look-up for each colour but the last.

The multinomial is a row of independent Poisson counts given their sum, and the hypergeometric and
Fisher's distribution are binomial counts given theirs. With some number of draws left, a count x of
the next colour weighs its own chance times the chance that the later colours add up to the rest.
"""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.methods.core.rows import RowSampler
from variate.methods.urns.tilting import Tilt
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import small_int
from variate.runtime.budget import checkpoint

# Tables within both bounds take under 6 MB, and under about 20 ms to build.
MOST_ENTRIES, MOST_COLOURS = 2**19, 128
_QUICK_ENTRIES, _QUICK_COLOURS = 2**15, 8
# A count strays from its window with a chance below exp(-_DEPTH), which is 1e-19.
_DEPTH = 44.0


class Colours(NamedTuple):
    """Independent counts of at most `most`. Their means, `ends` + `ways`, add up to `total`."""

    total: int
    most: Ints
    ends: Ints
    ways: Floats
    variances: Floats
    # f(x) / f(x - 1) for a colour and its counts x.
    ratio: Callable[[int, Ints], Floats]

    @classmethod
    def poisson(cls, total: int, shares: Floats) -> "Colours":
        means, most = total * shares, total * (shares > 0)
        return cls(total, most, 0 * most, means, means, lambda i, x: means[i] / x)

    @classmethod
    def binomial(cls, total: int, tilt: Tilt) -> "Colours":
        def ratio(i: int, x: Ints) -> Floats:
            return np.asarray((tilt.counts[i] - x + 1) / x * tilt.forces[i])

        return cls(total, tilt.counts, *tilt.means(), tilt.variances(), ratio)

    def window(self, part: slice) -> range:
        """The likely sums of some colours, by Bernstein's inequality."""
        end, way = sum(self.ends[part].tolist()), math.fsum(self.ways[part].tolist())
        variance, third = math.fsum(self.variances[part].tolist()), _DEPTH / 3
        margin = third + math.sqrt(third * third + 2 * _DEPTH * variance)
        most = min(sum(self.most[part].tolist()), self.total)
        return range(
            max(end + math.floor(way - margin), 0), min(end + math.ceil(way + margin), most) + 1
        )

    def weights(self, colour: int, counts: range) -> Floats:
        """The colour's chances, up to a factor. Products run outwards from the largest."""
        ratios = self.ratio(colour, np.arange(1, len(counts)) + counts[0])
        mode = np.count_nonzero(ratios >= 1)
        below = np.cumprod(1 / ratios[:mode][::-1])[::-1]
        return np.concatenate([below, [1.0], np.cumprod(ratios[mode:])])


class Windows(NamedTuple):
    """For each colour, the draws that may be left when its turn comes, and its own counts."""

    colours: Colours
    left: list[range]
    counts: list[range]

    @classmethod
    def of(cls, colours: Colours) -> "Windows | None":
        """None if the tables would be too large."""
        size, total = len(colours.most), colours.total
        if size > MOST_COLOURS:
            return None
        if size > _QUICK_COLOURS:
            checkpoint(slow=True)
        left = [range(total, total + 1)]
        for i in range(1, size):
            earlier = colours.window(slice(i))
            left.append(
                _within(colours.window(slice(i, None)), total - earlier[-1], total - earlier[0])
            )
        counts = [
            _within(colours.window(slice(i, i + 1)), now[0] - then[-1], now[-1] - then[0])
            for i, (now, then) in enumerate(itertools.pairwise(left))
        ]
        windows = cls(colours, left, counts)
        return windows if windows.entries() <= MOST_ENTRIES else None

    def entries(self) -> int:
        return sum(
            len(left) * len(counts) for left, counts in zip(self.left, self.counts, strict=False)
        )


def _within(window: range, low: int, high: int) -> range:
    return range(max(window[0], low), min(window[-1], high) + 1)


@kernel
def _tabulate(
    own: Floats, later: Floats, shift: int, cdf: Floats, guide: Array, sums: Floats
) -> None:
    """Row r is the CDF of x under the weights own[x] later[shift + r - x]."""
    cells = guide.shape[1]
    for r in range(len(cdf)):
        row, total = cdf[r], 0.0
        for x in range(own.size):
            if 0 <= shift + r - x < later.size:
                total += own[x] * later[shift + r - x]
            row[x] = total
        sums[r], cell = total, 0
        for x in range(own.size):
            # A row of no weight is never reached.
            row[x] = row[x] / total if total > 0.0 else 1.0
            while cell < cells and cell <= row[x] * cells:
                guide[r, cell] = x
                cell += 1


@kernel
def _take(
    u: Floats, cdf: Floats, guide: Array, least: int, first: int, colour: int, out: Ints
) -> None:
    """Move one colour's count out of the last column, which holds what is left."""
    cells, last = guide.shape[1], out.shape[1] - 1
    for i in range(u.size):
        r = np.uint64(out[i, last] - least)
        x = np.uint32(guide[r, np.uint64(small_int(u[i] * cells))])
        # The first step is taken without a branch, and few draws need another.
        x = np.uint32(x + np.uint32(cdf[r, x] < u[i]))
        while cdf[r, x] < u[i]:
            x = np.uint32(x + np.uint32(1))
        out[i, colour] = first + np.int64(x)
        out[i, last] -= first + np.int64(x)


class ConditionalTables(RowSampler):
    dtype = np.dtype(np.int64)

    def __init__(self, windows: Windows) -> None:
        if windows.entries() > _QUICK_ENTRIES:
            checkpoint(slow=True)
        colours, size = windows.colours, len(windows.left)
        self.row_shape, self.uniforms, self.cost = (size,), max(size - 1, 1), 6.0 * size
        self._total = colours.total
        self._tables: list[tuple[Floats, Array, int, int]] = []
        later = colours.weights(size - 1, windows.left[-1])
        for i in reversed(range(size - 1)):
            left, counts = windows.left[i], windows.counts[i]
            cdf, sums = np.empty((len(left), len(counts))), np.empty(len(left))
            # A power of two keeps a cell's number exact.
            guide = np.empty((len(left), 1 << (len(counts).bit_length() - 1)), np.uint32)
            shift = left[0] - counts[0] - windows.left[i + 1][0]
            _tabulate(colours.weights(i, counts), later, shift, cdf, guide, sums)
            self._tables.insert(0, (cdf, guide, left[0], counts[0]))
            self.nbytes += cdf.nbytes + guide.nbytes
            later = sums / sums.max()

    def transform(self, uniforms: Floats, out: Array) -> None:
        out[:, -1] = self._total
        for colour, table in enumerate(self._tables):
            _take(uniforms[colour], *table, colour, out)
