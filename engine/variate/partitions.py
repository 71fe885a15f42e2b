"""`variate.to_dask`. Row i depends only on the recipe and i, so each partition draws its own."""

import importlib
import warnings
from collections.abc import Sequence
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np

from variate.distributions.base import Distribution
from variate.numerics.arrays import Array
from variate.plan import Plan
from variate.refusal import Refusal, RequestWarning
from variate.validation.number import Number

# Some 32 MiB of numbers: small beside a worker's memory, and long beside the overhead of a task.
_PARTITION_VALUES = 2**22
# The scheduler keeps a task for each, and takes minutes and gigabytes past this.
MOST_PARTITIONS = 10**6
_ROWS = Number(integer=True, ge=1)


def to_dask(
    distribution: Distribution | dict[str, Any] | str,
    n: int,
    *,
    seed: int | str | None = None,
    partition_rows: int | None = None,
    **fields: Any,
) -> Any:
    """The draws of `sample` as a lazy Dask array, or as a data frame if the columns have names.

    The values do not depend on `partition_rows`, on the workers, or on how often a task is run.
    A seed that is left out is chosen now. A data frame is indexed by row, from `offset`.
    `fields` are the other fields of a `Request`. It needs the extra `dask`.
    """
    plan = Plan.of({"distribution": distribution, "n": n, "seed": seed, **fields})
    if plan.request.return_state:
        raise Refusal("to_dask returns the values alone, and no state", "return_state")
    starts = _starts(plan, partition_rows)
    for text in (*plan.warnings, *_replay_warnings(plan, starts)):
        warnings.warn(text, RequestWarning, stacklevel=2)
    parts = _Parts(plan.recipe, starts.step, plan.next_offset)
    return _frame(plan, parts, starts) if plan.columns else _array(plan, parts, starts)


class _Parts(NamedTuple):
    """All that a worker is sent. It prepares the distribution itself."""

    recipe: dict[str, Any]
    rows: int
    end: int

    def plan(self, start: int) -> Plan:
        return Plan.of(self.recipe | {"offset": start, "n": min(self.rows, self.end - start)})

    def block(self, block_id: tuple[int, ...]) -> Array:
        return self.plan(int(self.recipe["offset"]) + block_id[0] * self.rows).values()

    def table(self, start: int) -> Any:
        plan = self.plan(start)
        return _table(plan.values(), plan.columns or (), start)


def _starts(plan: Plan, partition_rows: int | None) -> range:
    """Each partition's first row. An empty draw has one partition."""
    if partition_rows is None:
        width = len(plan.dtype.names or ()) or int(np.prod(plan.shape[1:]))
        rows = max(1, _PARTITION_VALUES // width)
    else:
        rows = int(_ROWS.read_one(partition_rows, "partition_rows"))
    first = plan.request.offset
    starts = range(first, max(plan.next_offset, first + 1), rows)
    if len(starts) > MOST_PARTITIONS:
        least = -(-plan.request.n // MOST_PARTITIONS)
        rule = f"must be at least {least:,} to make at most {MOST_PARTITIONS:,} partitions"
        raise Refusal(f"partition_rows {rule}, got {rows:,}", "partition_rows")
    return starts


def _replay_warnings(plan: Plan, starts: range) -> list[str]:
    if len(starts) > 1 and Plan.of(plan.recipe | {"offset": starts[1], "n": 0}).replay:
        return [
            f"generator '{plan.request.generator}' cannot jump to a row of this distribution, so "
            "each partition draws all the rows before it again: the default generator can jump"
        ]
    return []


def _array(plan: Plan, parts: _Parts, starts: range) -> Any:
    row_shape = plan.shape[1:]
    sizes = tuple(min(parts.rows, parts.end - start) for start in starts)
    return _optional("dask.array").map_blocks(
        parts.block,
        chunks=(sizes, *((side,) for side in row_shape)),
        meta=np.empty((0, *row_shape), plan.dtype),
        token="variate",
    )


def _frame(plan: Plan, parts: _Parts, starts: range) -> Any:
    frames = _optional("dask.dataframe")
    meta = _table(np.empty((0, *plan.shape[1:]), plan.dtype), plan.columns or (), 0)
    divisions = (*starts, max(parts.end - 1, starts[0]))
    return frames.from_map(parts.table, starts, meta=meta, divisions=divisions, label="variate")


def _table(values: Array, names: Sequence[str], start: int) -> Any:
    pandas = _optional("pandas")
    columns = [values[name] for name in names] if values.dtype.names else values.T
    typed = {
        name: pandas.array(column, "string[pyarrow]") if column.dtype.hasobject else column
        for name, column in zip(names, columns, strict=True)
    }
    return pandas.DataFrame(typed, index=pandas.RangeIndex(start, start + len(values)))


def _optional(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        cure = 'pip install "dask[array,dataframe]", or install Variate with the extra [dask]'
        raise ImportError(f"variate.to_dask needs {module}: {cure}") from error
