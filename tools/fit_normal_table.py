"""Fit the normal quantile on each piece of a direct table.

    python -m tools.fit_normal_table > engine/variate/methods/normal_table.txt

Every normal value depends on these numbers, so a released table is never refitted.
"""

import itertools

import mpmath as mp

from variate.methods.inversion.direct_table import piece_edges
from variate.numerics.interpolation import TERMS

mp.mp.dps = 60


def piece(inner, outer):
    """The polynomial in the place, from 0 to 1, that is exact at both ends."""

    def quantile(place):
        return mp.sqrt(2) * mp.erfinv(1 - 2 * (inner + (outer - inner) * place))

    # Chebyshev's nodes, stretched until the outermost lie on the ends.
    roots = [mp.cospi(mp.mpf(2 * k + 1) / (2 * TERMS)) for k in range(TERMS)]
    places = [(1 - root / roots[0]) / 2 for root in roots[1:]]
    powers = [[place**k for k in range(1, TERMS)] for place in places]
    return quantile(0), *mp.lu_solve(powers, [quantile(place) - quantile(0) for place in places])


def main():
    print("# From tools/fit_normal_table.py: a row a piece, lowest power first.")
    for inner, outer in itertools.pairwise(map(mp.mpf, piece_edges().tolist())):
        print(*(repr(float(term)) for term in piece(inner, outer)))


if __name__ == "__main__":
    main()
