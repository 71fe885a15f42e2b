"""The nearest correlation matrix, by alternating projections with Dykstra's correction.

Higham, "Computing the nearest correlation matrix: a problem from finance", 2002. The eigenvectors
come from Jacobi's rotations, which need no LAPACK and start well from those of the last round.
"""

import numpy as np

from variate.numerics.arrays import Floats
from variate.numerics.cholesky import multiply
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import sqrt
from variate.runtime.budget import checkpoint

# The rounds converge linearly, nearly always within 100. Stopping early still gives a valid matrix.
_MOST_ROUNDS, _SETTLED = 200, 1e-10
# Sweeps converge quadratically, within about 10.
_MOST_SWEEPS, _NEGLIGIBLE = 30, 1e-13


@inline
def _rotate(first: Floats, second: Floats, cosine: float, sine: float) -> None:
    for i in range(first.size):
        a, b = first[i], second[i]
        first[i], second[i] = cosine * a - sine * b, sine * a + cosine * b


@kernel
def _diagonalise(matrix: Floats, vectors: Floats) -> None:
    """Rotate a symmetric matrix to diagonal form, and the rows of `vectors` along with it."""
    for _ in range(_MOST_SWEEPS):
        settled = True
        for p in range(len(matrix)):
            for q in range(p):
                if abs(matrix[p, q]) > _NEGLIGIBLE:
                    settled = False
                    gap = (matrix[q, q] - matrix[p, p]) / (2.0 * matrix[p, q])
                    tangent = (1.0 if gap >= 0.0 else -1.0) / (abs(gap) + sqrt(gap * gap + 1.0))
                    cosine = 1.0 / sqrt(tangent * tangent + 1.0)
                    _rotate(matrix[p], matrix[q], cosine, tangent * cosine)
                    _rotate(matrix[:, p], matrix[:, q], cosine, tangent * cosine)
                    _rotate(vectors[p], vectors[q], cosine, tangent * cosine)
        if settled:
            return


def nearest_correlation(matrix: Floats) -> Floats:
    """The correlation matrix with the least sum of squared changes from a symmetric one."""
    checkpoint(slow=True)
    target, vectors = matrix.copy(), np.eye(len(matrix))
    for _ in range(_MOST_ROUNDS):
        checkpoint()
        rotated = multiply(multiply(vectors, target), vectors.T)
        _diagonalise(rotated, vectors)
        root = np.sqrt(np.maximum(rotated.diagonal(), 0.0))[:, None] * vectors
        valid = multiply(root.T, root)
        # With the correction, a round comes down to moving the diagonal by what it lacks.
        lack = 1.0 - valid.diagonal()
        target += np.diag(lack)
        if np.abs(lack).max() < _SETTLED:
            break
    sd = np.sqrt(valid.diagonal())
    nearest: Floats = np.clip(valid / (sd[:, None] * sd), -1.0, 1.0)
    np.fill_diagonal(nearest, 1.0)
    return nearest
