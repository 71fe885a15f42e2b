"""A request under a sequential generator: where it starts, and how it reads the uniforms."""

import secrets
from collections.abc import Callable
from functools import partial

from variate.designs.antithetic import Antithetic, mirror
from variate.designs.registry import RANDOM
from variate.distributions.base import Distribution
from variate.distributions.models.base import interpreted_in
from variate.distributions.models.interpreter import Interpreter
from variate.distributions.preparation import Prepared
from variate.generators.registry import SEQUENTIAL
from variate.generators.sequential import Jumping, Sequential
from variate.generators.state import State, read_state
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.sampler import AttemptSampler
from variate.refusal import Refusal
from variate.request import Hashed, Request
from variate.sources.adapters import Addressed, by_rows
from variate.sources.in_order import ElementReader, PairReader, Reader
from variate.sources.interpreted import RowUniforms, left_random_warnings, require_no_condition
from variate.sources.inverses import Drawing, by_inversion, inverse_for
from variate.validation.number import SAFE_INTEGER_LIMIT

# The uniforms that a replay may pass over: about a minute's work. The service stops far sooner.
MOST_REPLAYED = 10**10
# Nanoseconds to bring a uniform to a method, and to try one element of a row alone.
_HANDLING, _ONE_LANE = 4.0, 100.0

Reading = tuple[Drawing, Callable[[State], Reader]]


class Run:
    """The checks and the estimates. Each `reader()` starts again from the seed or the state."""

    def __init__(
        self, request: Request, prepared: Prepared, interpreter: Interpreter | None
    ) -> None:
        kind = SEQUENTIAL[request.generator]
        (self.method, self.sampler), self._reader = _reading(request, prepared, interpreter)
        self.seed, self._start = _start(request, kind)
        self.stream = self._start.stream

        sampler, offset = self.sampler, request.offset
        alone = sampler.row_shape[0] if sampler.by_element else 0
        uniforms = sampler.uniforms * (alone or 1)
        reading = uniforms * kind.cost
        drawing = reading + uniforms * _HANDLING + sampler.cost + alone * _ONE_LANE
        if sampler.rejects or not issubclass(kind, Jumping):
            self.replay, skipping = offset, offset * (drawing if sampler.rejects else reading)
        else:
            self.replay, skipping = 0, min(offset * reading, kind.jump_cost)
        self.work = skipping + request.n * drawing
        if self.replay * uniforms > MOST_REPLAYED:
            raise Refusal(
                f"offset must be at most {MOST_REPLAYED // uniforms:,}, since {kind.name} reaches "
                f"it by replay for this method, got {offset}: carry on from a saved state, or use "
                "philox",
                "offset",
            )

        self.warnings = []
        if interpreter and request.design != RANDOM:
            self.warnings += left_random_warnings(interpreter.system, request.design)
        if isinstance(sampler, Addressed) or (
            isinstance(sampler, RowUniforms) and sampler.addressed
        ):
            _require_no_row(request, interpreter)
            self.warnings.append(
                f"generator {kind.name} only chooses which rows of philox are drawn, since method "
                f"'{self.method.name}' of {request.distribution.name} takes no fixed number of "
                "uniforms: the values are valid, but will match no other program's"
            )

    def reader(self) -> Reader:
        return self._reader(self._start)


def _start(request: Request, kind: type[Sequential]) -> tuple[int | None, State]:
    stream = _within(request.stream, kind.streams, "stream", kind)
    if request.state is not None:
        try:
            state = read_state(request.state, kind)
        except Refusal as refusal:
            raise refusal.under("state") from None
        if stream and not isinstance(request.state, str):
            # Another program's words belong to no stream of ours, so streams count from them.
            state.generator.advance_to_stream(stream)
            return None, State(state.generator, stream)
        if stream not in (0, state.stream):
            rule = "stream cannot change the sequence that a state carries on: leave it out"
            raise Refusal(f"{rule}, got {stream}", "stream")
        return None, state
    if request.seed is None:
        seed = secrets.choice(kind.seeds[: SAFE_INTEGER_LIMIT - 1])
    else:
        seed = _within(request.seed, kind.seeds, "seed", kind)
    return seed, State(kind.seeded(seed, stream), stream)


def _within(number: int, allowed: range, field: str, kind: type[Sequential]) -> int:
    if isinstance(number, Hashed):
        return allowed.start + number % (allowed.stop - allowed.start)
    if number not in allowed:
        rule = f"{field} must be from {allowed.start} to {allowed[-1]} for generator {kind.name}"
        raise Refusal(f"{rule}, got {number}", field)
    return number


def _require_no_row(request: Request, interpreter: Interpreter | None) -> None:
    """A model inside another distribution knows its address alone, which is then not its row."""
    draws = interpreter.system.plain_draws if interpreter else ()
    parts = [draw.distribution for draw in draws] if interpreter else [request.distribution]
    if any(inner.system.reads_row for part in parts for inner in interpreted_in(part)):
        rule = "generator must be philox or ars when a nested model or joint reads 'row'"
        raise Refusal(f"{rule}, got {request.generator}", "generator")


def _reading(request: Request, prepared: Prepared, interpreter: Interpreter | None) -> Reading:
    distribution, sampler = request.distribution, prepared.sampler
    if interpreter and request.design in (RANDOM, Antithetic.name):
        if request.design != RANDOM:
            require_no_condition(interpreter.system, request.design)
        uniforms = RowUniforms(interpreter, antithetic=request.design != RANDOM)
        return Drawing(prepared.method, uniforms), uniforms.reader
    if request.design == Antithetic.name:
        inverse = inverse_for(request.design, distribution)
        return inverse, partial(PairReader, inverse.sampler, twin=mirror)
    if request.design != RANDOM:
        raise Refusal(
            f"generator must be philox or ars for design {request.design}, which reads its "
            f"uniforms out of order, got {request.generator}; antithetic works with every "
            "generator",
            "generator",
        )
    if isinstance(sampler, LaneSampler) and sampler.by_element and sampler.rejects:
        return Drawing(prepared.method, sampler), partial(ElementReader, sampler)
    rows = _by_rows(distribution, prepared)
    if rows.sampler.twin:
        return rows, partial(PairReader, rows.sampler, twin=rows.sampler.twin)
    takes_zero = distribution.takes_zero and rows.method.name == "inversion"
    return rows, partial(Reader, rows.sampler, takes_zero=takes_zero)


def _by_rows(distribution: Distribution, prepared: Prepared) -> Drawing:
    """The distribution's method if it takes a fixed number of uniforms, or else the nearest thing
    to it."""
    sampler = prepared.sampler
    if isinstance(sampler, AttemptSampler) and not (sampler.by_element and sampler.rejects):
        return Drawing(prepared.method, by_rows(sampler))
    try:
        return by_inversion(distribution)
    except Refusal:
        return Drawing(prepared.method, Addressed(sampler))
