"""Feeds uniforms and parameters to a method's vector loops, and retries what they reject."""

import numpy as np

from variate.generators.philox import ATTEMPTS, Key, write_run, write_scattered
from variate.methods.core.sweep import LANES, STRIDE, call_sweep, undecided
from variate.numerics.arrays import Array, Flags, Floats, Ints, Pointer
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    floats_at,
    lowest_set_bit,
    shift_right,
    words_at,
)

# The addresses of a method's full loop and of its squeeze (0 for none), and its uniforms a try.
Loops = tuple[int, int, int]

_PLANE_BYTES = 8 * STRIDE
# Philox's loop takes some 50 ns to get going, so it runs this many values ahead of a block.
_AHEAD = 7 * LANES


@inline
def _address(array: Array) -> int:
    # numba types an address as unsigned, and would add a signed offset to it as a float.
    return np.int64(array.ctypes.data)  # type: ignore[return-value]


@inline
def _aligned(scratch: Ints) -> int:
    return (_address(scratch) + 63) & -64


@inline
def _from(array: Array, index: int) -> Pointer:
    return words_at(_address(array) + 8 * index)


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
def _copy_parameters(parameters: Ints, planes: int, first: int, count: int) -> None:
    """Position p takes parameter set p mod k, which serves lists and one set for each draw."""
    sets, lane = parameters.shape[1], 0
    while lane < count:
        which = (first + lane) % sets
        length = min(count - lane, sets - which)
        for number in range(parameters.shape[0]):
            plane, given = words_at(_plane(planes, number) + 8 * lane), parameters[number, which:]
            for step in range(length):
                plane[step] = given[step]
        lane += length


@inline
def _gather_parameters(parameters: Ints, planes: int, positions: Pointer, count: int) -> None:
    sets = parameters.shape[1]
    for lane in range(count):
        which = positions[lane] if positions[lane] < sets else positions[lane] % sets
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


@inline
def _is_run(rows: Pointer, columns: Pointer, count: int) -> bool:
    """Whether these are consecutive rows of column 0."""
    others = 0
    for lane in range(count):
        others |= (rows[lane] - lane) ^ rows[0] | columns[lane]
    return bool(others == 0)


@kernel
def draw(
    loops: Loops, parameters: Ints, key: Key, start: int, rows: Ints, columns: Ints, out: Ints
) -> bool:
    """Fill `out` with the draws at (rows, columns), or from row `start` on if those are empty.

    A block gets its first attempt in place, by the squeeze if there is one. What is left waits in a
    queue until a whole block can be tried at once. False if a draw ran out of attempts.
    """
    full, squeeze, slots = loops
    scratch = np.empty((slots + parameters.shape[0] + 10) * STRIDE, np.int64)
    planes = _aligned(scratch)
    given = _plane(planes, slots - 1)
    spare = _plane(given, parameters.shape[0])
    values, verdicts, missed = spare, _plane(spare, 1), _plane(spare, 2)
    lane_rows, lane_columns = words_at(_plane(spare, 3)), words_at(_plane(spare, 4))
    # The queue holds under two blocks, so each of its halves takes two planes.
    queue, tried, zeros = _plane(spare, 5), _plane(spare, 7), words_at(_plane(spare, 9))
    positions, attempts = words_at(queue), words_at(tried)
    _share_parameters(parameters, given, min(LANES, out.size))
    for lane in range(min(LANES, out.size)):
        zeros[lane] = 0

    done = made = waiting = 0
    while done < out.size or waiting:
        fresh = done < out.size and waiting < LANES
        if fresh:
            # A block ends on an even row, and on a cache line or next to one.
            target = _address(out) + 8 * done
            count = LANES - (target >> 3 & 6) - (start + done & 1)
            count = min(count, out.size - done)
            at_rows, at_columns, tries = lane_rows, zeros, zeros
            lane_rows[0], in_run = start + done, True
            if rows.size:
                at_rows, at_columns = _from(rows, done), _from(columns, done)
                in_run = _is_run(at_rows, at_columns, count)
            if parameters.shape[1] > 1:
                _copy_parameters(parameters, given, done, count)
        else:
            count, in_run, target = min(LANES, waiting), False, values
            waiting -= count
            at_rows, at_columns, tries = lane_rows, lane_columns, words_at(tried + 8 * waiting)
            for lane in range(count):
                position = positions[waiting + lane]
                lane_rows[lane] = rows[position] if rows.size else start + position
                lane_columns[lane] = columns[position] if rows.size else 0
            if parameters.shape[1] > 1:
                queued = words_at(queue + 8 * waiting)
                _gather_parameters(parameters, given, queued, count)

        for slot in range(slots):
            plane = _plane(planes, slot - 1) if slot else target
            if not in_run:
                write_scattered(key, at_rows, at_columns, tries, count, slot, floats_at(plane))
                continue
            first, end = 0, count
            if slot == 0 and not rows.size:
                first = made - done
                end = first if count <= first else min(count + _AHEAD, out.size - done)
                made = done + end
            write_run(key, at_rows[0] + first, end - first, slot, floats_at(plane + 8 * first))
        call_sweep(squeeze if fresh and squeeze else full, count, planes, target, verdicts)

        if fresh:
            left = _list_undecided(verdicts, count, done, queue + 8 * waiting)
            for lane in range(left):
                attempts[waiting + lane] = 0 if squeeze else 1
            done += count
        else:
            for lane in range(count):
                out[positions[waiting + lane]] = words_at(values)[lane]
            left = _list_undecided(verdicts, count, waiting, missed)
            for lane in range(left):
                was, now = words_at(missed)[lane], waiting + lane
                positions[now], attempts[now] = positions[was], attempts[was] + 1
                if attempts[now] == ATTEMPTS:
                    return False
        waiting += left
    return True


@kernel
def apply(loops: Loops, parameters: Ints, uniforms: Floats, out: Array, accepted: Flags) -> None:
    """One attempt for each column of `uniforms`."""
    full, squeeze, slots = loops
    scratch = np.empty((slots + parameters.shape[0] + 3) * STRIDE, np.int64)
    planes = _aligned(scratch)
    given = _plane(planes, slots - 1)
    spare = _plane(given, parameters.shape[0])
    values, verdicts, missed = spare, _plane(spare, 1), _plane(spare, 2)
    shared, lanes = parameters.shape[1] == 1, words_at(missed)
    _share_parameters(parameters, given, min(LANES, out.size))

    for done in range(0, out.size, LANES):
        count, target = min(LANES, out.size - done), _address(out) + 8 * done
        for slot in range(slots):
            plane = floats_at(_plane(planes, slot - 1) if slot else target)
            source = uniforms[slot, done:]
            for lane in range(count):
                plane[lane] = source[lane]
        if not shared:
            _copy_parameters(parameters, given, done, count)
        call_sweep(squeeze if squeeze else full, count, planes, target, verdicts)
        left = _list_undecided(verdicts, count, done, missed)
        accepted[done : done + count] = True
        if squeeze and left:
            for slot in range(slots):
                plane = floats_at(_plane(planes, slot - 1) if slot else values)
                for lane in range(left):
                    plane[lane] = uniforms[slot, lanes[lane]]
            if not shared:
                _gather_parameters(parameters, given, lanes, left)
            call_sweep(full, left, planes, values, verdicts)
        for lane in range(left):
            accepted[lanes[lane]] = squeeze != 0 and undecided(verdicts + lane) & 1 == 0
            if squeeze:
                out[lanes[lane]] = words_at(values)[lane]
