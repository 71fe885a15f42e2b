"""The method `table`, which gives an approximate inverse to a distribution that has none."""

from typing import Annotated

import numpy as np
from pydantic import Field

from variate.distributions.base import PLAIN_DRAW, Distribution
from variate.distributions.composed.base import TABLE
from variate.distributions.composed.scalar import ends
from variate.distributions.method_spec import AUTO, Method, method
from variate.distributions.preparation import inverse_of, prepare
from variate.methods.cdf.base import Cdf
from variate.methods.cdf.sampled import Sampled, sorted_sample
from variate.methods.core.look_up import any_of
from variate.methods.core.sampler import Sampler
from variate.refusal import Refusal
from variate.runtime.limits import LONGEST_SET_UP
from variate.validation.number import Number

# Nanoseconds that each row counts for besides its draw. Sorting takes a fifth of this. The rest
# makes the limit on set-up a limit on memory too, of 1.6 GB over all the tables of a request.
_ROW_TIME = 100.0


class TableOptions(Method):
    rows: Annotated[int, Number(integer=True, ge=2**10, le=2**24)] = Field(
        2**20, description="The size of the sample. The error falls as its square root."
    )

    @classmethod
    def subject(cls) -> str:
        return "method 'table'"


class Tabulable(Distribution):
    """Offers `table`. List it before the other bases, whose answers that method changes."""

    @property
    def tabulated(self) -> bool:
        return self.method.name == TABLE

    @property
    def has_rough_cdf(self) -> bool:
        return self.tabulated

    @property
    def inverse_method(self) -> Method | None:
        return self.method if self.tabulated else super().inverse_method

    @property
    def invertible(self) -> bool:
        return self.tabulated or super().invertible

    @property
    def set_up_time(self) -> float:
        if not isinstance(self.method, TableOptions):
            return super().set_up_time
        with np.errstate(all="ignore"):
            return super().set_up_time + self.method.rows * (self.row_time() + _ROW_TIME)

    @property
    def inversion_time(self) -> float:
        return self.set_up_time if self.tabulated else super().inversion_time

    def estimate(self, rows: int) -> float:
        return self.set_up_time + rows * PLAIN_DRAW if self.tabulated else super().estimate(rows)

    def check(self) -> None:
        if isinstance(self.method, TableOptions):
            if not self.layout.is_number:
                rule = "method 'table' needs a distribution of one number"
                raise Refusal(f"{rule}, but this {self.name} draws {self.layout}", "method")
            self._require_quick_table(self.method.rows, self.set_up_time)
        super().check()

    def _require_quick_table(self, rows: int, nanoseconds: float) -> None:
        if nanoseconds > LONGEST_SET_UP:
            raise Refusal(
                f"method 'table' would take about {nanoseconds / 1e9:,.0f} seconds to draw its "
                f"{rows:,} rows, and the limit is {LONGEST_SET_UP / 1e9:.0f}: give it fewer, as in "
                '{"name": "table", "rows": 16384}',
                "method",
            )

    def no_inverse(self) -> str:
        if not self.layout.is_number:
            return super().no_inverse()
        return f'{super().no_inverse()} unless it is given "method": "table", which is approximate'

    @method(TABLE, exact=False, options=TableOptions)
    def table(self, options: TableOptions) -> Sampler:
        """Inverts a fixed, sorted sample, so it can stand under a copula, a design or a far window.
        A probability p is off by about sqrt(p (1 - p) / rows)."""
        sampler = prepare(self, AUTO).sampler
        self._require_quick_table(options.rows, options.rows * sampler.cost)
        return any_of(sorted_sample(sampler, options.rows))

    def build_cdf(self) -> Cdf:
        if not isinstance(self.method, TableOptions):
            return super().build_cdf()
        middles = (np.arange(self.method.rows) + 0.5) / self.method.rows
        return Sampled(inverse_of(self).quantile(middles), *ends(self))
