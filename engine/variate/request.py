"""What to draw: the fields of a recipe."""

import hashlib
import re
from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, ValidationInfo, WithJsonSchema, model_validator

from variate.designs.registry import DESIGNS, RANDOM
from variate.distributions.parameters import Count
from variate.distributions.registry import AnyDistribution
from variate.generators.registry import COUNTER_BASED, NAMES, PHILOX, SEQUENTIAL
from variate.generators.state import generator_named_in
from variate.refusal import Refusal, show
from variate.validation.inputs import Choice, WireObject
from variate.validation.number import INT64_MAX, SAFE_INTEGER_LIMIT, Number, as_list

SEED_LIMIT = 2**64
_WORD = Number(integer=True, ge=0, le=SEED_LIMIT - 1)
_STATE_WORDS = Number(integer=True, ge=0, le=2**32 - 1, lists="only")
_DIGITS = re.compile(r"[0-9]+")
# Numbers as other programs print them: 1e+05 (a URL turns its + into a space), 42.0, -1, 1,000,
# 0x2A, R's 42L, JavaScript's 42n, and any of these left in quotes or brackets.
_LIKE_A_NUMBER = re.compile(
    r"""["'\[(]*[+-]?(0x[\da-f]+|(\d+([,_ ]\d{3})*([.,]\d*)?|\.\d+)(e[+ -]?\d\d?)?[ln]?)["'\])]*"""
    r"|(np|numpy)\.u?int\d+\(\d+\)",
    re.ASCII | re.IGNORECASE,
)
# What a program prints for a variable that has no value, or a template that was not filled in.
_LIKE_NOTHING = re.compile(
    r"undefined|null|none|<?nil>?|nan|<?na>?|#?n/a|true|false|random|auto|\[object \w+\]"
    r"|\[\]|\{\}|\"\"|''|\$\w+|\$?\{+ ?[\w.]+ ?\}+|%\w+%|%[sd]|<\w+>",
    re.ASCII | re.IGNORECASE,
)
# No such slip is longer.
_LONGEST_SLIP = 40


class Hashed(int):
    """A seed or a stream that was given as text, which each generator brings into its own range."""

    text: str


def _read_seed(value: Any, info: ValidationInfo) -> int:
    """An integer below 2^64. Digits are that integer, and other text is hashed into one."""
    name = info.field_name or "seed"
    if type(value) is Hashed or (type(value) is int and 0 <= value < SEED_LIMIT):
        return value
    if isinstance(value, str) and not _DIGITS.fullmatch(value.strip()):
        if not value.strip():
            raise Refusal(f"{name} must be an integer or some text, got {show(value)}")
        digest = hashlib.sha256(value.encode(errors="surrogatepass")).digest()
        hashed = Hashed.from_bytes(digest[:8], "little")
        hashed.text = value
        return hashed
    if isinstance(value, float) and SAFE_INTEGER_LIMIT <= value < SEED_LIMIT:
        rule = "must be written in plain digits from 2^53 up, or its last digits are lost"
        raise Refusal(f"{name} {rule}, got {show(value)}")
    return int(_WORD.read_one(value, name))


def seed_warnings(name: str, value: int | None) -> tuple[str, ...]:
    """For a seed or a stream whose text was probably not meant as text."""
    if not isinstance(value, Hashed) or len(text := value.text.strip()) > _LONGEST_SLIP:
        return ()
    if _LIKE_A_NUMBER.fullmatch(text):
        return (
            f"{name} {show(value.text)} looks like a number but was hashed as text, so it is not "
            f"the same {name} as that number: write an integer of 0 or more in plain digits",
        )
    if _LIKE_NOTHING.fullmatch(text):
        return (
            f"{name} {show(value.text)} looks like a missing value but was hashed as text, so "
            f"every request with it has the same {name}: give an integer, or leave {name} out",
        )
    return ()


def _read_state(value: Any) -> str | tuple[int, ...]:
    if isinstance(value, str):
        return value
    if not isinstance(as_list(value), list | tuple):
        rule = "must be the text that return_state gave, or a list of the generator's words"
        raise Refusal(f"state {rule}, got {show(value)}")
    return _STATE_WORDS.read_many(value, "state")


Seed = Annotated[
    int,
    PlainValidator(_read_seed),
    WithJsonSchema({"type": ["integer", "string"], "minimum": 0, "minLength": 1}),
]
SavedState = Annotated[
    str | tuple[int, ...],
    PlainValidator(_read_state),
    WithJsonSchema({"anyOf": [{"type": "string"}, _STATE_WORDS.schema()]}),
]
GeneratorName = Annotated[
    str,
    Choice(*NAMES, aliases={"mersenne_twister": "mt19937", "philox4x32": PHILOX, "ars7": "ars"}),
]
DesignName = Annotated[
    str,
    Choice(RANDOM, *DESIGNS, aliases={"lhs": "latin_hypercube", "monte_carlo": RANDOM}),
]
# No float has a digit past the 324th place that tells it from its neighbours.
Decimals = Annotated[int, Number(integer=True, ge=0, le=324)]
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


class Request(WireObject):
    """Draw number i is a pure function of the distribution, the seed, the stream and i."""

    distribution: AnyDistribution = Field(
        description="The distribution, its parameters and its method."
    )
    n: Count = Field(1, description="The number of draws (rows).")
    seed: Seed | None = Field(
        None, description="0 to 2^64 - 1, or text, which is hashed. Left out, it is fresh."
    )
    stream: Seed = Field(
        0,
        description="An independent sequence under the same seed. Give each input its own: "
        "requests with the same seed and stream are strongly dependent.",
    )
    offset: Count = Field(0, description="The index of the first draw.")
    generator: GeneratorName = Field(PHILOX, description="The source of uniforms.")
    design: DesignName = Field(RANDOM, description="How the uniforms are spread.")
    total: Count | None = Field(
        None, description="The rows of the whole Latin hypercube. Left out, it is offset + n."
    )
    dtype: Dtype | None = Field(
        None, description="The same draws, narrowed. Left out, it is float64 or int64."
    )
    decimals: Decimals | None = Field(
        None, description="Round real values to this many decimal places, as `round` does."
    )
    state: SavedState | None = Field(
        None, description="In place of seed: where a sequential generator carries on from."
    )
    return_state: bool = Field(False, description="Add a sequential generator's state.")

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        """A state names its own generator."""
        state = given.get("state")
        if isinstance(state, str) and (name := generator_named_in(state)) in SEQUENTIAL:
            given.setdefault("generator", name)
        return given

    @model_validator(mode="after")
    def _apply_rules(self) -> Self:
        if self.offset + self.n > INT64_MAX:
            rule = "offset + n must be at most 2^63 - 1"
            raise Refusal(f"{rule}, got {self.offset} + {self.n}", "offset")
        if self.total is not None and self.total < self.offset + self.n:
            rule = f"total must be at least offset + n ({self.offset + self.n})"
            raise Refusal(f"{rule}, got {self.total}", "total")
        if self.state is not None and self.seed is not None:
            raise Refusal("state takes the place of seed: give one of them", "state")
        if self.generator in COUNTER_BASED and self.state is not None:
            raise Refusal(
                "state must be the whole text that return_state gave, or a list of words with a "
                f"sequential generator, since {self.generator} has none, got {show(self.state)}",
                "state",
            )
        if self.generator in COUNTER_BASED and self.return_state:
            cure = "carry on with the same seed and offset = next_offset"
            raise Refusal(f"{self.generator} has no state: {cure}", "return_state")
        return self
