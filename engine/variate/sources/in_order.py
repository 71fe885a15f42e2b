"""Draws from a sequential generator: k uniforms an attempt, and the accepted values in order.

No more attempts are read than there are values still to draw, so the generator always stops just
after the last uniform that counted, however the rows are divided among calls.
"""

from collections.abc import Callable, Iterator

import numpy as np

from variate.generators.source import ATTEMPTS
from variate.generators.state import LEAST_UNIFORM, NO_SPARE, State
from variate.methods.core.drivers import Loops
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.sampler import AttemptSampler
from variate.methods.core.sweep import STRIDE, call_sweep
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import bits_of
from variate.refusal import Refusal

# The uniforms read at once. With the words behind them they stay in the level-2 cache.
_BLOCK = 2**14
# A replay pauses about this often.
_PAUSE_NANOSECONDS = 5e6


class Reader:
    """A sampler and its own copy of a generator. Each accepted attempt gives one row."""

    rows_an_attempt = 1

    def __init__(self, sampler: AttemptSampler, start: State, takes_zero: bool = False) -> None:
        self._sampler, self._takes_zero = sampler, takes_zero
        self._generator, self._stream = start.generator.copy(), start.stream
        self._spare = NO_SPARE

    def state(self) -> State:
        return State(self._generator, self._stream, self._spare)

    def fill(self, out: Array) -> None:
        """Write the next rows into a contiguous `out`."""
        width, done, fruitless = self._sampler.uniforms, 0, 0
        while done < len(out):
            attempts = min(-((done - len(out)) // self.rows_an_attempt), _BLOCK // width or 1)
            uniforms = np.empty(attempts * width)
            self._generator.fill(uniforms)
            if not self._takes_zero and uniforms.min() == 0.0:
                uniforms[uniforms == 0.0] = LEAST_UNIFORM
            kept = self._keep(uniforms.reshape(attempts, width), out, done)
            done, fruitless = done + kept, 0 if kept else fruitless + attempts
            if fruitless >= ATTEMPTS:
                raise Refusal(f"state led to {ATTEMPTS:,} rejected attempts in a row", "state")

    def _keep(self, uniforms: Floats, out: Array, done: int) -> int:
        """Try each row of `uniforms`, write what is accepted from `done` on, and say how much."""
        values, accepted = self._sampler.attempt(uniforms.T)
        if self._sampler.rejects:
            values = values.compress(accepted, axis=0)
        out[done : done + len(values)] = values
        return len(values)

    def skip(self, rows: int) -> Iterator[None]:
        """Pass over rows, pausing every few milliseconds."""
        sampler = self._sampler
        if not sampler.rejects:
            attempts, rows = divmod(rows, self.rows_an_attempt)
            yield from self._generator.skip(attempts * sampler.uniforms)
        step = max(1, int(_PAUSE_NANOSECONDS / (sampler.cost + 10 * sampler.uniforms)))
        for done in range(0, rows, step):
            if done:
                yield
            self.fill(self._rows(min(step, rows - done)))

    def _rows(self, count: int) -> Array:
        return np.empty((count, *self._sampler.row_shape), self._sampler.dtype)


class PairReader(Reader):
    """Each accepted attempt gives two rows, the second from the `twin` of its uniforms."""

    rows_an_attempt = 2

    def __init__(
        self, sampler: AttemptSampler, start: State, twin: Callable[[Floats], Floats]
    ) -> None:
        super().__init__(sampler, start)
        self._twin = twin
        # A spare that another method left is dropped if it does not suit this one.
        if len(start.spare) == sampler.uniforms and sampler.attempt(start.spare[:, None])[1][0]:
            self._spare = start.spare

    def fill(self, out: Array) -> None:
        if len(out) and len(self._spare):
            out[:1] = self._sampler.attempt(self._spare[:, None])[0]
            out, self._spare = out[1:], NO_SPARE
        super().fill(out)

    def _keep(self, uniforms: Floats, out: Array, done: int) -> int:
        firsts, accepted = self._sampler.attempt(uniforms.T)
        if self._sampler.rejects:
            firsts, uniforms = firsts.compress(accepted, 0), uniforms.compress(accepted, 0)
        if not len(firsts):
            return 0
        twins, rows = self._twin(uniforms.T), out[done : done + 2 * len(firsts)]
        rows[0::2], rows[1::2] = firsts, self._sampler.attempt(twins)[0][: len(rows) // 2]
        if len(rows) & 1:
            self._spare = twins[:, -1].copy()
        return len(rows)

    def skip(self, rows: int) -> Iterator[None]:
        if rows and len(self._spare):
            rows, self._spare = rows - 1, NO_SPARE
        return super().skip(rows)


class ElementReader(Reader):
    """For list parameters under rejection: each element of a row is tried until it is accepted."""

    _sampler: LaneSampler

    def fill(self, out: Array) -> None:
        super().fill(out.reshape(-1).view(np.int64))

    def _keep(self, uniforms: Floats, out: Array, done: int) -> int:
        return _try_in_turn(self._sampler.loops, self._sampler.words, uniforms, out, done) - done


@kernel
def _try_in_turn(loops: Loops, parameters: Ints, uniforms: Floats, out: Ints, done: int) -> int:
    """One lane at a time, since each verdict decides the parameters of the next attempt."""
    slots, inputs = uniforms.shape[1], uniforms.shape[1] + parameters.shape[0]
    planes, verdict = np.empty((inputs, STRIDE), np.int64), np.empty(1, np.uint8)
    value = planes.ctypes.data
    for attempt in range(uniforms.shape[0]):
        element = done % parameters.shape[1]
        for slot in range(slots):
            planes[slot, 0] = bits_of(uniforms[attempt, slot])
        for number in range(parameters.shape[0]):
            planes[slots + number, 0] = parameters[number, element]
        call_sweep(loops[0], (1, planes[1:].ctypes.data, value, verdict.ctypes.data))
        out[done] = planes[0, 0]
        done += verdict[0]
    return done
