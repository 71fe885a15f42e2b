"""The empirical distribution of a set of observations."""

from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.parameters import parameter
from variate.distributions.tables.atomic import Atomic, Entries, read_numbers
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.look_up import any_of
from variate.refusal import Refusal, show
from variate.validation.number import Many


def _read_data(data: Any) -> Many:
    data = data.tolist() if isinstance(data, np.ndarray) else data
    if not isinstance(data, list | tuple) or None not in data:
        return read_numbers(data, "data")
    present = np.array([value is not None for value in data])
    if not present.any():
        raise Refusal(f"data must have at least one number that is not null, got {show(data)}")
    # Nulls keep their places while the rest is read, so that a refusal gives the right index.
    numbers = read_numbers([0 if value is None else value for value in data], "data")
    return Many.of(numbers.array[present])


_SCHEMA = {"type": "array", "items": {"type": ["number", "null"]}, "minItems": 1}
Data = Annotated[Many, PlainValidator(_read_data), WithJsonSchema(_SCHEMA)]


class Empirical(Atomic):
    """One of the observations in a data set, each equally likely.

    Use it to bootstrap, or to replay measured values without assuming a shape. Only observed values
    are drawn, as integers if all are whole; `cdf_table` and `histogram` fill in between them. It
    replaces NumPy's `choice(data)`.
    """

    name = "empirical"
    other_names = ("bootstrap", "resample")
    aliases = {"values": "data", "sample": "data", "observations": "data"}
    example = {"data": [3.1, 4.7, 4.7, 5.2, 9.8]}

    data: Data = parameter("The observations, in any order. Nulls are skipped.")

    def entries(self) -> Entries:
        return Entries(self.data.array, np.ones(len(self.data)))

    def inversion(self) -> LaneSampler:
        return any_of(np.sort(self.data.array))
