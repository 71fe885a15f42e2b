"""What a textbook says of a distribution, as the reference shows it."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Textbook:
    """A distribution's formulas, and the same distribution in SciPy and R.

    A formula is a Python expression in the parameters and `x`, with `^` for a power. It may end in
    ", for <condition>". The tests evaluate each one, and run the SciPy call, against the
    distribution itself. Where there is no formula, give a sentence that ends in a full stop.
    """

    # The density, or the probability of x, within the support.
    density: str
    mean: str
    variance: str
    # Names that the formulas use, as in "z = (x - loc) / scale; t = exp(-z)".
    where: str = ""
    # A frozen distribution, as in "stats.gamma(shape, scale=scale)". None if SciPy has none.
    scipy: str | None
    # A call that makes n draws, with its package unless that is one of R's own.
    r: str | None
