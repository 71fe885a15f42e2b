"""Feeds uniforms and parameters to a method's vector loops, and retries what they reject."""

import numpy as np

from variate.generators.philox import ATTEMPTS, Key, uniform_at, write_run
from variate.methods.sweep import LANES, STRIDE, call_sweep, undecided
from variate.numerics.arrays import Array, Flags, Floats, Ints
from variate.numerics.intrinsics import (
    bits_of,
    floats_at,
    lowest_set_bit,
    prefetch,
    shift_right,
    words_at,
)
from variate.numerics.jit import inline, kernel

# The addresses of a method's full loop and of its squeeze (0 for none), and its uniforms a try.
Loops = tuple[int, int, int]

_PLANE_BYTES = 8 * STRIDE


@inline
def _aligned(scratch: Ints) -> int:
    return (np.int64(scratch.ctypes.data) + 63) & -64  # type: ignore[return-value]


@inline
def _plane(base: int, number: int) -> int:
    return base + number * _PLANE_BYTES


@inline
def _share_parameters(parameters: Ints, planes: int, lanes: int) -> None:
    for number in range(parameters.shape[0]):
        plane, word = words_at(_plane(planes, number)), parameters[number, 0]
        for lane in range(lanes):
            plane[lane] = word


@inline
def _place_parameters(parameters: Ints, planes: int, lane: int, position: int) -> None:
    """Position p takes parameter set p mod k, which serves lists and one set for each draw."""
    sets = parameters.shape[1]
    which = position if position < sets else position % sets
    for number in range(parameters.shape[0]):
        words_at(_plane(planes, number))[lane] = parameters[number, which]


@inline
def _list_undecided(verdicts: int, count: int, first: int, found: int) -> int:
    """Write first + lane to `found` for each lane not accepted, and return how many there were."""
    total = 0
    for group in range(0, count, 64):
        lanes = undecided(verdicts + group) & shift_right(-1, max(0, 64 - (count - group)))
        while lanes:
            words_at(found)[total] = first + group + lowest_set_bit(lanes)
            total += 1
            lanes ^= 1 << lowest_set_bit(lanes)
    return total


@kernel
def draw(
    loops: Loops, parameters: Ints, key: Key, start: int, rows: Ints, columns: Ints, out: Ints
) -> bool:
    """Fill `out` with the draws at (rows, columns), or from row `start` on if those are empty.

    Consecutive rows get their first attempt in place, by the squeeze if there is one. What is left
    waits in a queue until a whole block can be tried at once. False if a draw ran out of attempts.
    """
    full, squeeze, slots = loops
    inputs = slots + parameters.shape[0]
    scratch = np.empty((inputs + 10) * STRIDE, np.int64)
    planes = _aligned(scratch)
    values, verdicts, missed = (
        _plane(planes, inputs),
        _plane(planes, inputs + 1),
        _plane(planes, inputs + 2),
    )
    lane_rows, lane_columns = (
        words_at(_plane(planes, inputs + 3)),
        words_at(_plane(planes, inputs + 4)),
    )
    # The queue holds under two blocks, so each of its halves takes two planes.
    queue = _plane(planes, inputs + 5)
    positions, attempts = words_at(queue), words_at(_plane(planes, inputs + 7))
    _share_parameters(parameters, _plane(planes, slots), min(LANES, out.size))

    done = waiting = 0
    while done < out.size or waiting:
        if done < out.size and waiting < LANES:
            count = min(LANES, out.size - done)
            if rows.size or (start + done) & 1:
                # A run must begin at an even row, so an odd one goes through the queue alone.
                count = count if rows.size else 1
                for lane in range(count):
                    positions[waiting + lane] = done + lane
                left, attempt = count, 0
            else:
                # The output comes into the cache while the uniforms are made.
                target = np.int64(out.ctypes.data) + 8 * done
                for line in range(0, 8 * count, 64):
                    prefetch(target + line)  # type: ignore[arg-type]
                for slot in range(slots):
                    plane = floats_at(_plane(planes, slot))
                    write_run(key, (start + done) >> 1, (count + 1) >> 1, slot, plane)
                call_sweep(squeeze if squeeze else full, count, planes, target, verdicts)  # type: ignore[arg-type]
                left = _list_undecided(verdicts, count, done, queue + 8 * waiting)
                attempt = 0 if squeeze else 1
            for lane in range(left):
                attempts[waiting + lane] = attempt
            done += count
            waiting += left
            continue

        count = min(LANES, waiting)
        waiting -= count
        for lane in range(count):
            position = positions[waiting + lane]
            lane_rows[lane] = rows[position] if rows.size else start + position
            lane_columns[lane] = columns[position] if rows.size else 0
            if parameters.shape[1] > 1:
                _place_parameters(parameters, _plane(planes, slots), lane, position)
        for slot in range(slots):
            plane = floats_at(_plane(planes, slot))
            for lane in range(count):
                row, column = lane_rows[lane], lane_columns[lane]
                plane[lane] = uniform_at(key, row, column, attempts[waiting + lane], slot)
        call_sweep(full, count, planes, values, verdicts)
        for lane in range(count):
            out[positions[waiting + lane]] = words_at(values)[lane]
        left = _list_undecided(verdicts, count, waiting, missed)
        for lane in range(left):
            was = words_at(missed)[lane]
            positions[waiting + lane], attempts[waiting + lane] = positions[was], attempts[was] + 1
            if attempts[waiting + lane] == ATTEMPTS:
                return False
        waiting += left
    return True


@kernel
def apply(loops: Loops, parameters: Ints, uniforms: Floats, out: Array, accepted: Flags) -> None:
    """One attempt for each column of `uniforms`."""
    full, squeeze, slots = loops
    inputs = slots + parameters.shape[0]
    scratch = np.empty((inputs + 4) * STRIDE, np.int64)
    planes = _aligned(scratch)
    values, verdicts, missed = (
        _plane(planes, inputs),
        _plane(planes, inputs + 1),
        _plane(planes, inputs + 2),
    )
    shared = parameters.shape[1] == 1
    squeeze = squeeze if shared else 0
    _share_parameters(parameters, _plane(planes, slots), min(LANES, out.size))

    for done in range(0, out.size, LANES):
        count = min(LANES, out.size - done)
        for slot in range(slots):
            plane, given = words_at(_plane(planes, slot)), uniforms[slot, done:]
            for lane in range(count):
                plane[lane] = bits_of(given[lane])
        for lane in range(0 if shared else count):
            _place_parameters(parameters, _plane(planes, slots), lane, done + lane)
        target = np.int64(out.ctypes.data) + 8 * done
        call_sweep(squeeze if squeeze else full, count, planes, target, verdicts)  # type: ignore[arg-type]
        left = _list_undecided(verdicts, count, 0, missed)
        accepted[done : done + count] = True
        lanes = words_at(missed)
        if squeeze and left:
            for slot in range(slots):
                plane = words_at(_plane(planes, slot))
                for lane in range(left):
                    plane[lane] = plane[lanes[lane]]
            call_sweep(full, left, planes, values, verdicts)
        for lane in range(left):
            accepted[done + lanes[lane]] = squeeze != 0 and undecided(verdicts + lane) & 1 == 0
            if squeeze:
                out[done + lanes[lane]] = words_at(values)[lane]
