"""The categorical distribution."""

import re
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.method_spec import AUTO
from variate.distributions.parameters import parameter
from variate.distributions.tables.atomic import Atomic, Entries, read_numbers
from variate.distributions.textbook import Textbook
from variate.distributions.weights import Weights, require_length, require_some_weight
from variate.refusal import Refusal, show
from variate.validation.number import Labels, Many, Number, as_list

# Half of a surrogate pair can be written in JSON, but not in any reply.
_BROKEN = re.compile("[\ud800-\udfff]")


def read_values(values: Any, name: str = "values") -> Many:
    if isinstance(values, dict) and set(values) == {"integers"}:
        return Labels.of(Number(integer=True).read_many(values["integers"], name).array)
    if isinstance(values, str) and ("," in values or values.lstrip().startswith("[")):
        rule = 'must be a list such as ["a", "b"], since this text could be one value or several'
        raise Refusal(f"{name} {rule}, got {show(values)}")
    values = as_list(values)
    if not isinstance(values, list | tuple | range) or not values:
        raise Refusal(f"{name} must be a list of numbers or of texts, got {show(values)}")
    text = isinstance(values[0], str)
    for index, value in enumerate(values):
        if isinstance(value, str) != text:
            rule = f"must be {'text' if text else 'a number'}, as {name}[0] is"
            raise Refusal(f"{name}[{index}] {rule}, got {show(value)}", index)
        if isinstance(value, str) and _BROKEN.search(value):
            raise Refusal(f"{name}[{index}] must be valid Unicode, got {show(value)}", index)
    return Labels.of(
        np.array(list(map(str, values)), object) if text else read_numbers(values, name).array
    )


_LISTS = [
    {"type": "array", "items": {"type": kind}, "minItems": 1} for kind in ("number", "string")
]
_LARGE_INTEGERS = {
    "type": "object",
    "description": "Integers as decimal text, since JavaScript rounds those past 2^53.",
    "properties": {"integers": {"type": "array", "items": {"type": "string"}, "minItems": 1}},
    "required": ["integers"],
    "additionalProperties": False,
}
VALUES_SCHEMA = {"anyOf": [*_LISTS, _LARGE_INTEGERS]}
Values = Annotated[
    Many, PlainValidator(lambda values: read_values(values)), WithJsonSchema(VALUES_SCHEMA)
]


class Categorical(Atomic):
    """One of a list of values, numbers or text, each as likely as its weight.

    Use it for a loaded die, a choice among scenarios or any finite table. Integers are drawn
    as integers, and text stays text even if it looks like a number. It replaces NumPy's
    `choice(values, p=weights)`; for a choice without replacement, see `subset`.
    """

    name = "categorical"
    other_names = ("choice", "discrete")
    aliases = {"p": "weights", "labels": "values", "categories": "values"}
    example = {"weights": [5, 3, 2]}
    textbook = Textbook(
        density="Each value has its share of the weights.",
        mean="The weighted mean of the values.",
        variance="The weighted variance of the values.",
        scipy="stats.rv_discrete(values=(values, np.divide(weights, sum(weights))))",
        r="values[sample.int(length(values), n, replace = TRUE, prob = weights)]",
    )

    weights: Weights | None = parameter(
        "The relative chance of each value. Left out, the values are equally likely.", None
    )
    values: Values | None = parameter(
        "All numbers or all text. Left out, they are 0, 1, 2...", None
    )

    @classmethod
    def of(cls, values: Many | None, weights: Many | None) -> "Categorical":
        """From lists that have been checked already."""
        made = cls.model_construct(method=AUTO)
        made.settle(values=values, weights=weights)
        return made

    def check(self) -> None:
        if self.weights is not None:
            require_some_weight(self.weights)
            if self.values is not None:
                require_length(
                    "values", self.values, len(self.weights), "as many entries as weights"
                )
        elif self.values is None:
            raise Refusal("weights is required, unless there are values to choose from", "weights")

    def entries(self) -> Entries:
        size = len(self.weights or self.values or ())
        return Entries(
            self.values.array if self.values else np.arange(size),
            self.weights.array if self.weights else np.ones(size),
        )
