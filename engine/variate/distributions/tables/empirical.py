"""The empirical distribution of a set of observations."""

import operator
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.parameters import parameter
from variate.distributions.tables.atomic import Atomic, Entries, read_numbers
from variate.distributions.textbook import Textbook
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.look_up import any_of
from variate.refusal import Refusal, show
from variate.validation.number import Many, as_list, is_missing


def _read_data(data: Any) -> Many:
    data = as_list(data)
    if not isinstance(data, list | tuple):
        return read_numbers(data, "data")
    if set(map(type, data)) <= {int, float}:
        present = np.array(list(map(operator.eq, data, data)))
    else:
        present = np.array([not is_missing(value) for value in data])
    if present.all():
        return read_numbers(data, "data")
    if not present.any():
        raise Refusal(f"data must have at least one number that is not missing, got {show(data)}")
    # The gaps stay while the rest is read, so that a refusal gives the right index.
    filled = [value if kept else 0 for value, kept in zip(data, present.tolist(), strict=True)]
    numbers = read_numbers(filled, "data")
    return Many.of(numbers.array[present])


# A recipe writes an integer past 2^53 as text.
_ENTRY = {"type": ["number", "string", "null"], "pattern": "^-?[0-9]+$"}
_SCHEMA = {"type": "array", "items": _ENTRY, "minItems": 1}
Data = Annotated[Many, PlainValidator(_read_data), WithJsonSchema(_SCHEMA)]


class Empirical(Atomic):
    """One of the observations in a data set, each equally likely.

    Use it to bootstrap, or to replay measured values without assuming a shape. Only observed values
    are drawn, as int64 if all are integers; `cdf_table` and `histogram` fill in between them. It
    replaces NumPy's `choice(data)`.
    """

    name = "empirical"
    other_names = ("bootstrap", "resample")
    aliases = {"values": "data", "sample": "data", "observations": "data"}
    example = {"data": [3.1, 4.7, 4.7, 5.2, 9.8]}
    textbook = Textbook(
        density="data.count(x) / len(data)",
        mean="m",
        variance="sum((value - m)^2 for value in data) / len(data)",
        where="m = sum(data) / len(data)",
        scipy=None,
        r="data[sample.int(length(data), n, replace = TRUE)]",
    )

    data: Data = parameter("The observations, in any order. Null, NaN and NA are skipped.")

    def entries(self) -> Entries:
        return Entries(self.data.array, np.ones(len(self.data)))

    def inversion(self) -> LaneSampler:
        return any_of(np.sort(self.data.array))
