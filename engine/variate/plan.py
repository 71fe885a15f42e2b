"""A request made ready: every check is done, and only a formula can still fail in some row.

Formulas, designs and sequential generators are imported where they are used, since most draws need
none of them and a new process should start quickly.
"""

from __future__ import annotations

import functools
import math
import secrets
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from variate.designs.registry import DESIGNS, RANDOM
from variate.distributions.narrowing import round_reals
from variate.distributions.preparation import prepare_as
from variate.formulas.faults import InvalidRow
from variate.generators.registry import COUNTER_BASED
from variate.generators.source import Source
from variate.numerics.arrays import Array
from variate.numerics.functions.rounding import rounding_cost
from variate.refusal import Refusal, WrongDtype
from variate.request import Request, seed_warnings
from variate.runtime.budget import checkpoint
from variate.runtime.lazy import lazy
from variate.threads import fill_in_parts
from variate.validation.inputs import plain
from variate.validation.number import SAFE_INTEGER_LIMIT, portable_integer

if TYPE_CHECKING:
    from variate.distributions.models.evaluation import Evaluation
    from variate.formulas.graph import Block
    from variate.sources.in_order import Reader
    from variate.sources.influence import Influence
    from variate.sources.interpreted import Stratified
    from variate.sources.sequential import Run

# Values that are to be narrowed or rounded are drawn in pieces that stay in the CPU's cache.
_PIECE_VALUES = 2**15
# Rows that are drawn only to be checked come in chunks of this size.
_CHECKED_BYTES = 2**20

# Writes the rows from an index on into an array of the sampler's own dtype.
Draw = Callable[[int, Array], None]


def fresh_seed() -> int:
    """Below 2^53, so that JavaScript keeps it."""
    return secrets.randbelow(SAFE_INTEGER_LIMIT)


class Plan:
    """What a request will give, known before anything is drawn, and the draws themselves."""

    # None where a state takes its place.
    seed: int | None
    # Roughly the nanoseconds that drawing takes, any replay included.
    work: float
    # The draws that are made and dropped on the way to the offset.
    replay = 0
    # A sequential generator draws through a run, and a counter-based one through `_draw`.
    _run: Run | None = None
    _ended: Reader | None = None
    _draw: Draw
    _source_warnings: Sequence[str] = ()
    # For a formula or a model: what evaluates it, under what design, and whether by inversion.
    _evaluation: Evaluation | None = None
    _stratified: Stratified | None = None
    _inverts_draws = False

    def __init__(self, request: Request) -> None:
        self.request = request
        distribution = request.distribution
        try:
            self._prepared, self._output = prepare_as(distribution, request.dtype)
            if distribution.kind == "composed":
                from variate.distributions.models.evaluation import evaluation_of

                self._evaluation = evaluation_of(distribution, designed=request.design != RANDOM)
        except WrongDtype as refusal:
            raise Refusal(str(refusal), "dtype") from None
        except Refusal as refusal:
            raise refusal.under("distribution") from None
        self._method, sampler = self._prepared.method, self._prepared.sampler
        interpreter = self._evaluation.interpreter if self._evaluation else None
        sampler = self._sampler = interpreter or sampler
        self.seeded = request.seed is not None or request.state is not None
        self._given_seed = request.seed
        self.next_offset = request.offset + request.n
        self._total = request.total or self.next_offset
        if request.generator not in COUNTER_BASED:
            from variate.sources.interpreted import RowUniforms
            from variate.sources.sequential import Run

            run = self._run = Run(request, self._prepared, interpreter)
            self._method, sampler = run.method, interpreter or run.sampler
            self._inverts_draws = isinstance(run.sampler, RowUniforms) and run.sampler.inverted
            self.seed, self._stream = run.seed, run.stream
            self.work, self.replay = run.work, run.replay
            self._source_warnings = run.warnings
        else:
            self.seed = fresh_seed() if request.seed is None else int(request.seed)
            self._stream = int(request.stream)
            source = self._seeded(self.seed)
            if request.design == RANDOM:
                self._draw, cost = functools.partial(sampler.fill, source), sampler.cost
            elif interpreter:
                from variate.sources.interpreted import Stratified

                stratified = Stratified(request.design, interpreter, source, self._total)
                self._stratified, self._inverts_draws = stratified, True
                self._draw, cost = stratified.fill, stratified.cost
                self._source_warnings = stratified.warnings
            else:
                from variate.sources.designed import Designed

                designed = Designed(request.design, distribution, source, self._total)
                self._method, sampler = designed.method, designed.sampler
                self._draw, cost = designed.fill, designed.cost
                self._source_warnings = designed.warnings
            self.work = request.n * cost
        self.shape = (request.n, *sampler.row_shape)
        self.dtype = self._output.dtype
        self.columns = distribution.column_names
        if request.decimals is not None:
            width = len(self.dtype.names or ()) or math.prod(sampler.row_shape)
            self.work += request.n * width * rounding_cost(request.decimals)
        self.exact, self.portable = self._prepared.exact and sampler.exact, self._prepared.portable

    @classmethod
    def of(cls, request: Any) -> Self:
        """The plan for a `Request`, or for the same as decoded JSON."""
        return cls(request if isinstance(request, Request) else Request.parse(request))

    def _seeded(self, seed: int) -> Source:
        return COUNTER_BASED[self.request.generator].seeded(seed, self._stream)

    @property
    def warnings(self) -> tuple[str, ...]:
        """What is valid about the request, but probably not meant."""
        return seed_warnings("seed", self._given_seed) + self._warnings_under_any_seed

    @lazy
    def _warnings_under_any_seed(self) -> tuple[str, ...]:
        request = self.request
        return (
            *seed_warnings("stream", request.stream),
            *self._source_warnings,
            *request.distribution.warnings(request.design),
        )

    @property
    def nbytes(self) -> int:
        """The size of the tables that it holds."""
        return self._prepared.sampler.nbytes

    @property
    def can_reseed(self) -> bool:
        """Whether the seed has no bearing on the checks and the set-up."""
        return self.request.generator in COUNTER_BASED and self.request.design == RANDOM

    def reseeded(self, seed: int | None) -> Self:
        """This plan under another valid seed, or a fresh one. `request` keeps the old seed."""
        twin = object.__new__(type(self))
        twin.__dict__.update(self.__dict__)
        twin.seeded, twin._given_seed = seed is not None, seed
        twin.seed = fresh_seed() if seed is None else int(seed)
        source = self._seeded(twin.seed)
        twin._draw = functools.partial(self._sampler.fill, source)
        twin.__dict__["recipe"] = {**self.recipe, "seed": portable_integer(twin.seed)}
        return twin

    def part(self, rows: range) -> Self:
        """The plan for some of its rows, counted from its first."""
        request = self.request
        place = {"offset": request.offset + rows.start, "n": len(rows), "total": self._total}
        return type(self)(request.model_copy(update={"seed": self.seed, **place}))

    @lazy
    def recipe(self) -> dict[str, Any]:
        """The request with its seed, defaults and method filled in. It gives the same values."""
        request, design = self.request, DESIGNS.get(self.request.design)
        recipe = {
            "distribution": self._distribution_recipe(),
            "n": portable_integer(request.n),
            "seed": None if self.seed is None else portable_integer(self.seed),
            "stream": portable_integer(self._stream),
            "offset": portable_integer(request.offset),
            "generator": request.generator,
            "design": request.design,
            "dtype": request.dtype or _DTYPE_NAMES.get(self.dtype),
        }
        if request.decimals is not None:
            recipe["decimals"] = request.decimals
        if design and design.uses_total:
            recipe["total"] = portable_integer(self._total)
        if self.seed is None:
            del recipe["seed"]
            recipe["state"] = plain(request.state)
        return recipe

    def _distribution_recipe(self) -> dict[str, Any]:
        """Writing out a distribution costs more than a small draw, so a flat one is kept and
        copied."""
        if self._evaluation and self._inverts_draws:
            return self._evaluation.inverted_recipe()
        prepared = self._prepared
        own = self._method is prepared.method
        if own and prepared.flat_recipe:
            return prepared.flat_recipe.copy()
        recipe = self.request.distribution.recipe(self._method)
        if own and not any(isinstance(value, list | dict) for value in recipe.values()):
            prepared.flat_recipe = recipe.copy()
        return recipe

    @property
    def state(self) -> str | None:
        """A sequential generator's state after the last draw. It is free once they are drawn."""
        if self._run and not self._ended:
            reader = self._run.reader()
            for _ in reader.skip(self.next_offset):
                pass
            self._ended = reader
        return self._ended.state().text() if self._ended else None

    @lazy
    def can_fail(self) -> bool:
        """Whether some row may have no value. It is False if bounds prove that each has one."""
        request = self.request
        if request.distribution.kind != "composed" or not request.n:
            return False
        from variate.distributions.models.evaluation import can_fail

        rows, narrowed = (
            range(request.offset, self.next_offset),
            bool(request.dtype and self._output.convert),
        )
        own = self._evaluation.interpreter if self._evaluation else None
        return can_fail(request.distribution, own, rows, narrowed=narrowed)

    def check(self) -> None:
        """Raise the `Refusal` that drawing would, before any of a stream is sent.

        Where `can_fail`, it draws every row and keeps none.
        """
        if self.can_fail:
            row_bytes = self.dtype.itemsize * math.prod(self.shape[1:])
            for _ in self.chunks(max(1, _CHECKED_BYTES // row_bytes)):
                checkpoint()

    def influence(self, name: str) -> Influence:
        """The variable `name` of a model in these rows, with the inputs that it depends on."""
        from variate.sources.influence import Influence

        try:
            if self._evaluation is None:
                raise Refusal("sensitivity needs a model, whose variables name the inputs")
            return Influence(self._evaluation.interpreter, name, self._blocks, self.request.n)
        except Refusal as refusal:
            raise refusal.under("sensitivity") from None

    def _blocks(self, rows: int, most: int) -> Iterator[tuple[slice, Block]]:
        from variate.distributions.models.interpreter import consecutive
        from variate.sources.interpreted import Evaluating, in_blocks

        offset = self.request.offset
        if self._stratified:
            yield from in_blocks(self._stratified.blocks(offset), rows, most)
        elif self._run:
            reader = self._run.reader()
            assert isinstance(reader, Evaluating)
            for _ in reader.skip(offset):
                checkpoint()
            for held, blocks in reader.read(rows, most):
                yield held, blocks(0, held.stop - held.start)
        else:
            assert self.seed is not None
            source = self._seeded(self.seed)
            yield from in_blocks(consecutive(source, offset), rows, most)

    def values(self, threads: int = 1) -> Array:
        """All the draws. A sequential generator uses one thread."""
        if self._run:
            *_, out = self._rows(0), *self.chunks(max(1, self.request.n))
            return out
        out = self._rows(self.request.n)
        try:
            fill_in_parts(self._narrowing(self._draw), self.request.offset, out, threads, self.work)
        except InvalidRow as refusal:
            if threads > 1:
                self.check()  # It names the first bad row, whichever a thread came to.
            raise self._located(refusal) from None
        return out

    def chunks(self, rows: int) -> Iterator[Array]:
        """The same draws, `rows` at a time.

        A sequential generator first gives empty chunks, one every few milliseconds on its way to
        the offset, so that the caller can stop.
        """
        reader = self._run.reader() if self._run else None
        if reader:
            for _ in reader.skip(self.request.offset):
                yield self._rows(0)
        fill = self._narrowing((lambda _, out: reader.fill(out)) if reader else self._draw)
        step = rows * -(-self._sampler.least_rows // rows)
        for start in range(self.request.offset, self.next_offset, step):
            out = self._rows(min(step, self.next_offset - start))
            try:
                fill(start, out)
            except InvalidRow as refusal:
                raise self._located(refusal) from None
            yield from (out[first : first + rows] for first in range(0, len(out), rows))
        self._ended = reader

    def _located(self, refusal: InvalidRow) -> Refusal:
        if self._evaluation:
            return refusal.under("distribution")
        return InvalidRow(str(refusal), "distribution")

    def _rows(self, count: int) -> Array:
        # For records that hold text, `zeros` is over ten times faster than `empty`.
        allocate = np.zeros if self.dtype.hasobject else np.empty
        return allocate((count, *self.shape[1:]), self.dtype)

    def _narrowing(self, draw: Draw) -> Draw:
        """`draw`, into the dtype and to the decimals that were asked for."""
        own, convert = self._prepared.sampler.dtype, self._output.convert
        decimals = self.request.decimals
        if convert is None and decimals is None:
            return draw

        def narrowed(start: int, out: Array) -> None:
            step = max(1, _PIECE_VALUES * len(out) // max(1, out.size))
            for first in range(0, len(out), step):
                piece = out[first : first + step]
                drawn = np.empty(piece.shape, own) if convert else piece
                draw(start + first, drawn)
                if convert:
                    piece[...] = convert(drawn)
                if decimals is not None:
                    round_reals(drawn, piece, decimals)

        return narrowed


_DTYPE_NAMES = {np.dtype(name): name for name in ("float64", "int64")}
