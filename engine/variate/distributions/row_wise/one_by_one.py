"""The general way to row-wise parameters: a distribution is prepared for each distinct set."""

from collections.abc import Callable, Sequence

import numpy as np

from variate.distributions.base import PLAIN_SET_UP, Distribution
from variate.distributions.preparation import inverse_of, prepare_as
from variate.distributions.quantiles import ByQuantiles
from variate.distributions.row_wise.base import Drawn, RowWise, Template, gaps, varies
from variate.generators.source import Source
from variate.numerics.arrays import Array, Floats, Ints
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint


def _set_up_time(template: Template) -> float:
    kind, fields = template.kind, template.fields
    solving = kind.solve_time if issubclass(kind, ByQuantiles) and "quantiles" in fields else 0.0
    inner = _set_up_time(Template.read(fields["of"])) if varies(fields.get("of")) else 0.0
    return PLAIN_SET_UP + solving + inner


class OneByOne(RowWise):
    """It takes milliseconds a row, and serves whatever has no code for arrays."""

    invertible = irregular = True

    def __init__(self, template: Template) -> None:
        super().__init__(template)
        self.cost = self.quantile_cost = _set_up_time(template)

    def draw(self, arrays: Sequence[Array], source: Source, rows: Ints, columns: Ints) -> Drawn:
        def values(distribution: Distribution, chosen: Ints) -> Array:
            return prepare_as(distribution)[0].sampler.at(source, rows[chosen], columns[chosen])

        return self._collect(arrays, len(rows), values)

    def quantile(self, arrays: Sequence[Array], u: Floats) -> Drawn:
        def values(distribution: Distribution, chosen: Ints) -> Array:
            with np.errstate(all="ignore"):
                distribution.check_range(self.dtype)
            return inverse_of(distribution).quantile(u[chosen])

        return self._collect(arrays, len(u), values)

    def _groups(self, arrays: Sequence[Array], size: int) -> list[Ints]:
        """The rows that share each set of parameters."""
        used = [arrays[gap.index].tolist() for gap in gaps(self.template.fields)]
        groups: dict[tuple[float, ...], list[int]] = {}
        for row in range(size):
            groups.setdefault(tuple(numbers[row] for numbers in used), []).append(row)
        return [np.array(rows) for rows in groups.values()]

    def _collect(
        self, arrays: Sequence[Array], size: int, values: Callable[[Distribution, Ints], Array]
    ) -> Drawn:
        groups = self._groups(arrays, size)
        checkpoint(work=len(groups) * self.cost, slow=True)
        out, invalid = np.zeros(size, self.dtype), np.zeros(size, np.bool_)
        for chosen in groups:
            set_up = 0.0
            try:
                distribution = self.template.at([array[chosen[0]] for array in arrays])
                with np.errstate(all="ignore"):
                    set_up = distribution.inversion_time
                out[chosen] = values(distribution, chosen)
            except Refusal:
                invalid[chosen] = True
            # The budget's refusal is of the request, so it must not pass for an invalid row.
            checkpoint(work=max(0.0, set_up - self.cost))
        return out, invalid
