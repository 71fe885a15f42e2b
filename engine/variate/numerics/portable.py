"""The portable functions on numbers and arrays, for set-up code.

Set-up may also use NumPy's `+ - * /`, `sqrt`, comparisons, rounding and `cumsum`, and `math.fsum`,
which are exact or correctly rounded. It may not use `**`, `np.log`, `math.exp`, `scipy.special`,
BLAS and the like, whose last bits depend on the CPU.
"""

from variate.numerics import elementary, special
from variate.numerics.jit.elementwise import elementwise

product_error = elementwise(elementary.product_error)
log = elementwise(elementary.log)
log1p = elementwise(elementary.log1p)
log1pmx = elementwise(elementary.log1pmx)
exp = elementwise(elementary.exp)
expm1 = elementwise(elementary.expm1)
expm1mx = elementwise(elementary.expm1mx)
sin_pi = elementwise(elementary.sin_pi)
cos_pi = elementwise(elementary.cos_pi)
normal_quantile = elementwise(special.normal_quantile)
log_gamma = elementwise(special.log_gamma)
