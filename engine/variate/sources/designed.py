"""A distribution's inverse applied to the points of a design."""

from variate.designs.design import Design, Dimensions
from variate.designs.registry import DESIGNS
from variate.distributions.base import Distribution
from variate.generators.source import Source
from variate.numerics.arrays import Array
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.sources.inverses import inverse_for

# The coordinates made at once, to stay in the level-2 cache, unless that is fewer rows than repay
# the set-up of each dimension. Wide rows stop at 8 MiB.
_PIECE, _LEAST_ROWS, _LARGEST_PIECE = 2**15, 256, 2**20
# Keying and scrambling a dimension takes up to a microsecond.
_QUICK_DIMENSIONS = 1000


def set_up_design(
    name: str, source: Source, count: int, labels: tuple[str, ...] | None, total: int
) -> Design:
    """The design of `count` dimensions, unless it cannot have so many."""
    design = DESIGNS[name]
    if design.most_dimensions and count > design.most_dimensions:
        raise Refusal(
            f"design '{name}' has at most {design.most_dimensions:,} dimensions, and a row of "
            f"this distribution takes {count:,} uniforms: use 'latin_hypercube'",
            "design",
        )
    if count > _QUICK_DIMENSIONS:
        checkpoint(slow=True)
    return design(Dimensions(source, count, labels), total)


class Designed:
    """The checks and the set-up. Any rows can then be drawn, on any thread."""

    def __init__(self, name: str, distribution: Distribution, source: Source, total: int) -> None:
        self.method, self.sampler = inverse_for(name, distribution)
        count = self.sampler.uniforms
        design = self._design = set_up_design(name, source, count, self.sampler.labels, total)
        self.warnings = list(design.warnings(count, total))
        self._step = max(_PIECE // count, min(_LEAST_ROWS, _LARGEST_PIECE // count), 1)
        # Roughly the nanoseconds that a row takes. Each piece sets up each dimension again.
        self.cost = self.sampler.cost + count * (design.cost + 200 / self._step)

    def fill(self, start: int, out: Array) -> None:
        for first in range(0, len(out), self._step):
            piece = out[first : first + self._step]
            piece[...] = self.sampler.attempt(self._design.points(start + first, len(piece)))[0]
