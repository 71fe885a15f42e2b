"""What to draw: the fields of a recipe."""

import hashlib
import re
from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, ValidationInfo, WithJsonSchema, model_validator

from variate.distributions.parameters import Count
from variate.distributions.registry import AnyLaw
from variate.inputs import Choice, Model
from variate.number import INT64_MAX, SAFE_INTEGER_LIMIT, Number
from variate.refusal import Refusal, show

SEED_LIMIT = 2**64
_WORD = Number(whole=True, ge=0, le=SEED_LIMIT - 1)
_DIGITS = re.compile(r"[0-9]+")


def _read_seed(value: Any, info: ValidationInfo) -> int:
    """An integer below 2^64. Digits are that integer, and other text is hashed into one."""
    name = info.field_name or "seed"
    if isinstance(value, str) and not _DIGITS.fullmatch(value.strip()):
        if not value.strip():
            raise Refusal(f"{name} must be an integer or some text, got {show(value)}")
        digest = hashlib.sha256(value.encode(errors="surrogatepass")).digest()
        return int.from_bytes(digest[:8], "little")
    if isinstance(value, float) and SAFE_INTEGER_LIMIT <= value < SEED_LIMIT:
        rule = "must be written in plain digits from 2^53 up, or its last digits are lost"
        raise Refusal(f"{name} {rule}, got {show(value)}")
    return int(_WORD.read_one(value, name))


Seed = Annotated[
    int,
    PlainValidator(_read_seed),
    WithJsonSchema({"type": ["integer", "string"], "minimum": 0, "minLength": 1}),
]
Dtype = Annotated[
    str,
    Choice(
        "float64",
        "float32",
        "int64",
        "int32",
        aliases={"double": "float64", "float": "float64", "single": "float32", "int": "int64"},
    ),
]


class Request(Model):
    """Draw number i is a pure function of the distribution, the seed, the stream and i."""

    distribution: AnyLaw = Field(description="The law, its parameters and its method.")
    n: Count = Field(1, description="The number of draws (rows).")
    seed: Seed | None = Field(
        None, description="0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh."
    )
    stream: Seed = Field(0, description="An independent sequence under the same seed.")
    offset: Count = Field(0, description="The index of the first draw.")
    generator: Annotated[str, Choice("philox")] = Field(
        "philox", description="The source of uniforms."
    )
    design: Annotated[str, Choice("random")] = Field(
        "random", description="How the uniforms are spread."
    )
    dtype: Dtype | None = Field(
        None, description="The same draws, narrowed. Left out, it is float64 or int64."
    )
    return_state: bool = Field(False, description="Add a sequential generator's state.")

    @model_validator(mode="after")
    def _check_end(self) -> Self:
        if self.offset + self.n > INT64_MAX:
            rule = "offset + n must be at most 2^63 - 1"
            raise Refusal(f"{rule}, got {self.offset} + {self.n}", "offset")
        return self
