"""Paths of a finite Markov chain: each step inverts its state's row, through a guide."""

import numpy as np

from variate.methods.inversion.guide_table import cumulative
from variate.methods.processes.paths import Steps
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import small_int

# With this many cells a state a search is rare, unless all the guides together get too large.
_CELLS_PER_STATE, _MOST_CELLS = 64, 2**17


@kernel
def _walk(cdfs: Floats, guides: Array, uniforms: Floats, first: int, out: Ints) -> None:
    cells, opening = float(guides.shape[1]), len(cdfs) - 1
    for i in range(len(uniforms)):
        here = np.uint64(out[i, first - 1] if first else opening)
        for j in range(uniforms.shape[1]):
            u = uniforms[i, j]
            there = np.uint64(guides[here, np.uint64(small_int(u * cells))])
            while cdfs[here, there] < u:
                there += np.uint64(1)
            out[i, np.uint64(first + j)] = here = there


class ChainSteps(Steps):
    """Draws the states' indices. `opening` has the chance of each after the first step."""

    dtype = np.dtype(np.int64)

    def __init__(self, transitions: Floats, opening: Floats, steps: int) -> None:
        size = len(transitions)
        self._cdfs = np.array([cumulative(row) for row in (*transitions, opening)])
        wanted = max(min(_CELLS_PER_STATE * size, _MOST_CELLS // size), size)
        cells = 1 << (wanted - 1).bit_length()
        starts = np.arange(cells) / cells
        self._guides = np.array([np.searchsorted(cdf, starts) for cdf in self._cdfs], np.int32)
        self.length = self.inputs = steps
        self.nbytes = self._cdfs.nbytes + self._guides.nbytes
        self.cost = 5.0 if self.nbytes < 2**19 else 30.0

    def advance(self, inputs: Floats, first: int, state: Floats, out: Array) -> None:
        _walk(self._cdfs, self._guides, inputs, first, out)
