"""Whole rows of a user's table, drawn with replacement."""

from collections.abc import Iterable
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.composed.base import inside
from variate.distributions.composed.joint import Joint, Order, require_column_name
from variate.distributions.layout import Layout
from variate.distributions.method_spec import method
from variate.distributions.narrowing import Output
from variate.distributions.parameters import parameter
from variate.distributions.tables.categorical import VALUES_SCHEMA, Categorical, read_values
from variate.distributions.tables.empirical import Empirical
from variate.distributions.tables.table import announce_table
from variate.distributions.textbook import Textbook
from variate.distributions.weights import Weights, require_length, require_some_weight, rescaled
from variate.methods.core.look_up import LookUp, any_of
from variate.methods.inversion.guide_table import guide_table
from variate.refusal import Refusal, show
from variate.runtime.lazy import lazy
from variate.validation.inputs import fold
from variate.validation.number import Many


def _read_columns(value: Any) -> dict[str, Many]:
    # A data frame has its columns as items too.
    if not hasattr(value, "items") or not (given := dict(value.items())):
        raise Refusal(f"columns must be an object from names to lists, got {show(value)}")
    columns = {}
    for name, values in given.items():
        require_column_name(name, "column")
        with inside(name):
            columns[name] = read_values(values, name)
    return columns


Columns = Annotated[
    dict[str, Many],
    PlainValidator(_read_columns),
    WithJsonSchema({"type": "object", "additionalProperties": VALUES_SCHEMA, "minProperties": 1}),
]


class Resample(Distribution):
    """Whole rows of your own data, drawn with replacement, so the columns keep their dependence.

    Use it for a bootstrap, or to feed historical scenarios into a model. It replaces pandas'
    `sample(n, replace=True)`.
    """

    name = "resample"
    kind = "table"
    aliases = {"p": "weights"}
    example = {"columns": {"age": [34, 51, 29], "cost": [120.5, 980, 45.25]}}
    textbook = Textbook(
        density="Each row is as likely as its weight.",
        mean="The weighted mean of each column.",
        variance="The weighted variance of each column, with no correction for the sample's size.",
        scipy=None,
        r="data.frame(columns)[sample(length(columns[[1]]), n, TRUE, weights), ]",
    )

    columns: Columns = parameter("Lists of one length, by name. Each is all numbers or all text.")
    weights: Weights | None = parameter("The relative chance of each row. By default, equal.", None)
    order: Order | None = parameter("The columns' names in order. By default, as written.", None)

    @classmethod
    def meant(cls, fields: Iterable[Any]) -> type[Distribution]:
        """With `data` in place of `columns`, it is another name of `empirical`."""
        given = {fold(str(name)) for name in fields}
        is_empirical = "columns" not in given and given & {"data", *Empirical.aliases}
        return Empirical if is_empirical else cls

    def check(self) -> None:
        (first, values), *others = self.columns.items()
        for name, other in others:
            with inside("columns"):
                require_length(name, other, len(values), f"as many entries as {first}")
        if self.weights is not None:
            require_length("weights", self.weights, len(values), "an entry for each row")
            require_some_weight(self.weights)
        announce_table(len(values) * len(self.columns))
        self.apart  # noqa: B018 (a wrong order is refused with the other rules)

    @lazy
    def apart(self) -> Joint:
        """The same columns, but independent. All that concerns one column at a time is its."""
        each = {name: Categorical.of(x, self.weights) for name, x in self.columns.items()}
        return Joint.parse({"columns": each, "order": self.order})

    @property
    def layout(self) -> Layout:
        return self.apart.layout

    def support(self) -> Interval:
        return self.apart.support()

    def moments(self) -> Moments:
        return self.apart.moments()

    def marginals(self) -> Iterable[Distribution | None]:
        return self.apart.marginals()

    def output(self, dtype: str | None) -> Output:
        return self.apart.output(dtype)

    def dump(self) -> dict[str, Any]:
        # Whatever sorts the keys of an object must not change the order of the columns.
        return {**super().dump(), "order": list(self.apart.columns)}

    def auto(self) -> str:
        return "inversion"

    @method("inversion")
    def inversion(self) -> LookUp:
        """One uniform chooses the row, by inversion in the order given."""
        arrays = {name: self.columns[name].array for name in self.apart.columns}
        size = len(next(iter(arrays.values())))
        table = np.zeros(size, [(name, array.dtype) for name, array in arrays.items()])
        for name, array in arrays.items():
            table[name] = array
        rows = (
            guide_table(rescaled(self.weights.array)) if self.weights else any_of(np.arange(size))
        )
        return LookUp(rows, table)
