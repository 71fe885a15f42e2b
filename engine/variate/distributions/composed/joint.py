"""Several distributions side by side, as the named columns of a table."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator, WithJsonSchema

from variate.distributions.base import Distribution, Interval, Moments
from variate.distributions.composed.base import (
    Composed,
    Path,
    inside,
)
from variate.distributions.copulas.base import Copula
from variate.distributions.copulas.registry import AnyCopula
from variate.distributions.layout import Layout
from variate.distributions.method_spec import Method, method
from variate.distributions.narrowing import Output
from variate.distributions.parameters import parameter
from variate.distributions.preparation import inverse_of
from variate.distributions.registry import parse_distribution
from variate.distributions.textbook import Textbook
from variate.methods.composed.records import (
    Group,
    Inverted,
    SideBySide,
    record_type,
    split,
    write_columns,
)
from variate.numerics.arrays import Array, Numbers
from variate.refusal import Problem, Refusal, show
from variate.runtime.lazy import lazy
from variate.validation.number import as_list

# Every column is a field of a record, and takes some microseconds in every block of rows.
MOST_COLUMNS = 10_000
# Names are repeated in every row of NDJSON, and a nested distribution's are joined to them.
LONGEST_NAME = 256
# Nanoseconds. A copula that takes longer to check waits until the whole work has been estimated.
_QUICK_COPULA = 1e7


def require_column_name(name: Any, what: str) -> None:
    sized = isinstance(name, str) and 0 < len(name) <= LONGEST_NAME
    if not sized or any(letter == "\0" or "\ud800" <= letter <= "\udfff" for letter in name):
        rule = f"be text of 1 to {LONGEST_NAME} characters, with no NUL or lone surrogate"
        raise Refusal(f"a {what}'s name must {rule}, got {show(name)}", name)


def _read_columns(value: Any) -> dict[str, Distribution]:
    if not isinstance(value, dict) or not value:
        raise Refusal(f"columns must be an object from names to distributions, got {show(value)}")
    columns = {}
    for name, part in value.items():
        require_column_name(name, "column")
        with inside(name):
            try:
                columns[name] = parse_distribution(part)
            except Refusal as refusal:
                raise _with_advice(refusal, part, value.keys() - {name}) from None
    return columns


def _with_advice(refusal: Refusal, part: Any, columns: set[str]) -> Refusal:
    """For a formula that tries to read another column."""
    at = refusal.problems[0].position
    if isinstance(part, str) and (word := part[at.start : at.end] if at else part) in columns:
        problem = f"a joint's column cannot read {show(word)}: in a 'model', variables can"
        return Refusal.listing([Problem("", problem).moved("", at)])
    return refusal


Columns = Annotated[
    dict[str, Distribution],
    PlainValidator(_read_columns),
    WithJsonSchema(
        {"type": "object", "additionalProperties": {"x-distribution": True}, "minProperties": 1}
    ),
]


def _read_order(value: Any) -> tuple[str, ...]:
    value = as_list(value)
    if not isinstance(value, list | tuple) or not all(isinstance(name, str) for name in value):
        raise Refusal(f"order must be a list of the columns' names, got {show(value)}")
    return tuple(value)


Order = Annotated[
    tuple[str, ...],
    PlainValidator(_read_order),
    WithJsonSchema({"type": "array", "items": {"type": "string"}}),
]


def _names(name: str, part: Distribution) -> list[str]:
    """A distribution of rows gives several columns: name.0, name.1, ..., or its own names after the
    dot."""
    shape = part.layout.shape
    return [f"{name}.{own}" for own in part.column_names or range(*shape)] if shape else [name]


def record_output(groups: Sequence[tuple[Sequence[str], tuple[int, ...], Output]]) -> Output:
    """Delivers records, given the names, the shape and the output of each group of columns."""
    narrowed = record_type((names, output.dtype) for names, _, output in groups)
    if not any(output.convert for _, _, output in groups):
        return Output(narrowed)

    def convert(records: Array) -> Array:
        out, columns = np.empty(len(records), narrowed), iter(split(records))
        for names, shape, output in groups:
            own = [next(columns) for _ in names]
            if output.dtype.names:
                values: Array = np.rec.fromarrays(own)
            else:
                values = np.stack(own, axis=1) if shape else own[0]
            write_columns(out, names, output.convert(values) if output.convert else values)
        return out

    return Output(narrowed, convert)


class Joint(Composed):
    """A table of named columns, each with its own distribution: a whole model's inputs in one
    request.

    Without a copula the columns are independent, and each one's values depend on its name, not on
    the other columns. A distribution of rows gives the columns name.0, name.1 and so on.
    """

    name = "joint"
    example = {
        "columns": {
            "cost": {"name": "lognormal", "mean": 20, "sd": 8},
            "delays": {"name": "poisson", "mean": 2},
        }
    }
    textbook = Textbook(
        density="The product of the columns' densities, times the copula's density at their CDFs.",
        mean="That of each column.",
        variance="That of each column.",
        scipy=None,
        r=None,
    )

    columns: Columns = parameter("The distribution of each column, by name.")
    order: Order | None = parameter("The columns' names in order. By default, as written.", None)
    copula: AnyCopula | None = parameter("How the columns depend on each other.", None)

    def model_post_init(self, context: Any) -> None:
        if self.order is None:
            return
        if sorted(self.order) != sorted(self.columns):
            rule = f"order must name each of the columns {show(list(self.columns))} once"
            raise Refusal(f"{rule}, got {show(list(self.order))}", "order")
        self.settle(columns={name: self.columns[name] for name in self.order})

    def parts(self) -> dict[Path, Distribution]:
        return {("columns", name): part for name, part in self.columns.items()}

    def check_parts(self) -> None:
        name, count = Counter(self.layout.names).most_common(1)[0]
        if count > 1:
            raise Refusal(f"columns must have distinct names, got {show(name)} twice", "columns")
        if self.copula:
            self._check_copula(self.copula)

    def _check_copula(self, copula: Copula) -> None:
        if len(self.columns) < 2:
            raise Refusal("a copula needs at least 2 columns, got 1", "columns")
        for name, part in self.columns.items():
            if part.layout.shape:
                rule = f"a column under a copula must draw one value, got {part.layout}"
                raise Refusal(f"{rule} from {part.name}", "columns", name)
        self.check_inversion()
        if copula.set_up_time(len(self.columns)) <= _QUICK_COPULA:
            self._used_copula  # noqa: B018

    @lazy
    def _used_copula(self) -> Copula | None:
        """The given one, checked for this many columns and repaired if that was asked for."""
        with inside("copula"), np.errstate(all="ignore"):
            return self.copula and self.copula.sized(len(self.columns))

    def recipe(self, chosen: Method) -> dict[str, Any]:
        # Databases and languages reorder an object's keys, which would change a stored recipe.
        recipe, used = super().recipe(chosen) | {"order": list(self.columns)}, self._used_copula
        return recipe | ({"copula": used.dump()} if used else {})

    @lazy
    def inversion_time(self) -> float:
        coupling = self.copula.set_up_time(len(self.columns)) if self.copula else 0.0
        return coupling + super().inversion_time

    @lazy
    def layout(self) -> Layout:
        parts = self.columns.items()
        width = sum(part.layout.width for _, part in parts)
        if width > MOST_COLUMNS:
            rule = f"columns must hold at most {MOST_COLUMNS:,} values a row"
            raise Refusal(f"{rule}, got {width:,}", "columns")
        names = tuple(column for name, part in parts for column in _names(name, part))
        types = tuple(kind for _, part in parts for kind in part.layout.column_types)
        return Layout(types, (width,), names, self.count_elements)

    def _by_column(self, pairs: Sequence[tuple[Numbers, Numbers]]) -> list[Array]:
        """Each part's pair of numbers, such as its support, spread over its columns."""
        widths = [part.layout.width for part in self.columns.values()]
        return [
            np.concatenate(list(map(np.broadcast_to, side, widths)))
            for side in zip(*pairs, strict=True)
        ]

    def support(self) -> Interval:
        return Interval(*self._by_column([part.support() for part in self.columns.values()]))

    def moments(self) -> Moments:
        return Moments(*self._by_column([part.moments() for part in self.columns.values()]))

    def marginals(self) -> Iterator[Distribution | None]:
        for part in self.columns.values():
            yield from part.marginals() or [part]

    def row_time(self) -> float:
        coupling = self.copula.row_time(len(self.columns)) if self.copula else 0.0
        return coupling + sum(part.row_time() for part in self.columns.values())

    def output(self, dtype: str | None) -> Output:
        """A `dtype` applies to every column of numbers, as it would to that column alone."""
        groups = []
        for name, part in self.columns.items():
            with inside("columns", name):
                output = part.output(None if part.layout.is_text else dtype)
            groups.append((_names(name, part), part.layout.shape, output))
        return record_output(groups)

    def auto(self) -> str:
        return "inversion" if self.copula else "by_column"

    @method("by_column")
    def by_column(self) -> SideBySide:
        """Each column by its own method, from a source of its own."""
        if self.copula:
            raise Refusal(
                "method 'by_column' cannot draw under a copula: use 'inversion'", "method"
            )
        pairs = zip(self.columns.items(), self.samplers(), strict=True)
        groups = [Group(name, _names(name, part), sampler) for (name, part), sampler in pairs]
        return SideBySide(groups)

    @method("inversion")
    def inversion(self) -> Inverted:
        """Each column by inversion, as copulas and designs need."""
        groups = []
        for name, part in self.columns.items():
            with inside("columns", name):
                groups.append(Group(name, _names(name, part), inverse_of(part)))
        copula = self._used_copula
        return Inverted(groups, copula.coupling(len(groups)) if copula else None)
