"""Feeds uniforms and parameters to a method's vector loops, and retries what they reject."""

import numpy as np

from variate.generators.source import ATTEMPTS, Key, is_run, write_run, write_scattered
from variate.methods.core.sweep import LANES, STRIDE, call_sweep, undecided
from variate.numerics.arrays import Array, Flags, Floats, Ints, Pointer
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    floats_at,
    least,
    lowest_set_bit,
    shift_right,
    start_of,
    words_at,
)

# The addresses of a method's full loop and of its squeeze (0 for none), and its uniforms a try.
Loops = tuple[int, int, int]

_PLANE_BYTES = 8 * STRIDE
# Philox's loop takes some 50 ns to get going, so it runs this many values ahead of a block.
_AHEAD = 7 * LANES


# Where the parameters lie, how many a set has, and how many sets there are. Every process compiles
# or loads `draw` before its first value, and on addresses both are far quicker than on arrays.
Parameters = tuple[int, int, int]


def scratch_for(loops: Loops, parameters: Ints) -> Ints:
    """For `draw`. An allocation in it would load numba's array module into every process."""
    return np.empty((loops[2] + len(parameters) + 10) * STRIDE, np.int64)


@inline
def _plane(base: int, number: int) -> int:
    return base + number * _PLANE_BYTES


@inline
def _copy_parameters(parameters: Parameters, planes: int, first: int, count: int) -> None:
    """Position p takes parameter set p mod k, which serves lists and one set for each draw."""
    source, size, sets = parameters
    for number in range(size):
        plane, given = words_at(_plane(planes, number)), source + 8 * number * sets
        lane, which = 0, first % sets
        if sets == 1:
            word = words_at(given)[0]
            for step in range(count):
                plane[step] = word
            continue
        while lane < count:
            length = least(count - lane, sets - which)
            for step in range(length):
                plane[lane + step] = words_at(given)[which + step]
            lane, which = lane + length, 0


@inline
def _gather_parameters(parameters: Parameters, planes: int, positions: Pointer, count: int) -> None:
    source, size, sets = parameters
    for lane in range(count):
        which = positions[lane] if positions[lane] < sets else positions[lane] % sets
        for number in range(size):
            words_at(_plane(planes, number))[lane] = words_at(source)[number * sets + which]


@inline
def _list_undecided(verdicts: int, count: int, first: int, found: int) -> int:
    """Write first + lane to `found` for each lane not accepted, and return how many there were."""
    total = 0
    for group in range(0, count, 64):
        lanes = undecided(verdicts + group) & shift_right(-1, 64 - least(64, count - group))
        while lanes:
            words_at(found)[total] = first + group + lowest_set_bit(lanes)
            total += 1
            lanes ^= 1 << lowest_set_bit(lanes)
    return total


@kernel
def draw(
    loops: Loops,
    words: Ints,
    key: Key,
    start: int,
    rows: Ints,
    columns: Ints,
    out: Ints,
    scratch: Ints,
) -> bool:
    """Fill `out` with the draws at (rows, columns), or from row `start` on if those are empty.

    A block gets its first attempt in place, by the squeeze if there is one. What is left waits in a
    queue until a whole block can be tried at once. False if a draw ran out of attempts.
    """
    full, squeeze, slots = loops
    parameters = start_of(words), words.shape[0], words.shape[1]
    planes = (start_of(scratch) + 63) & -64
    given = _plane(planes, slots - 1)
    spare = _plane(given, words.shape[0])
    values, verdicts, missed = spare, _plane(spare, 1), _plane(spare, 2)
    lane_rows, lane_columns = words_at(_plane(spare, 3)), words_at(_plane(spare, 4))
    # The queue holds under two blocks, so each of its halves takes two planes.
    queue, tried, zeros = _plane(spare, 5), _plane(spare, 7), words_at(_plane(spare, 9))
    positions, attempts = words_at(queue), words_at(tried)
    for lane in range(least(LANES, out.size)):
        zeros[lane] = 0

    done = made = waiting = 0
    while done < out.size or waiting:
        fresh = done < out.size and waiting < LANES
        if fresh:
            # A block ends on an even row, and on a cache line or next to one.
            target = start_of(out) + 8 * done
            count = LANES - (target >> 3 & 6) - (start + done & 1)
            count = least(count, out.size - done)
            at_rows, at_columns, tries = lane_rows, zeros, zeros
            lane_rows[0], in_run = start + done, True
            if rows.size:
                at_rows = words_at(start_of(rows) + 8 * done)
                at_columns = words_at(start_of(columns) + 8 * done)
                in_run = is_run(at_rows, at_columns, count)
            if words.shape[1] > 1 or not done:
                _copy_parameters(parameters, given, done, least(LANES, out.size - done))
        else:
            count, in_run, target = least(LANES, waiting), False, values
            waiting -= count
            at_rows, at_columns, tries = lane_rows, lane_columns, words_at(tried + 8 * waiting)
            for lane in range(count):
                position = positions[waiting + lane]
                lane_rows[lane] = rows[position] if rows.size else start + position
                lane_columns[lane] = columns[position] if rows.size else 0
            if words.shape[1] > 1:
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
                end = first if count <= first else least(count + _AHEAD, out.size - done)
                made = done + end
            write_run(key, at_rows[0] + first, end - first, slot, floats_at(plane + 8 * first))
        call_sweep(squeeze if fresh and squeeze else full, (count, planes, target, verdicts))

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
def apply(loops: Loops, words: Ints, uniforms: Floats, out: Array, accepted: Flags) -> None:
    """One attempt for each column of `uniforms`."""
    full, squeeze, slots = loops
    scratch = np.empty((slots + len(words) + 3) * STRIDE, np.int64)
    parameters = start_of(words), words.shape[0], words.shape[1]
    planes = (start_of(scratch) + 63) & -64
    given = _plane(planes, slots - 1)
    spare = _plane(given, words.shape[0])
    values, verdicts, missed = spare, _plane(spare, 1), _plane(spare, 2)
    shared, lanes = words.shape[1] == 1, words_at(missed)

    for done in range(0, out.size, LANES):
        count, target = least(LANES, out.size - done), start_of(out) + 8 * done
        for slot in range(slots):
            plane = floats_at(_plane(planes, slot - 1) if slot else target)
            source = uniforms[slot, done:]
            for lane in range(count):
                plane[lane] = source[lane]
        if not shared or not done:
            _copy_parameters(parameters, given, done, count)
        call_sweep(squeeze if squeeze else full, (count, planes, target, verdicts))
        left = _list_undecided(verdicts, count, done, missed)
        accepted[done : done + count] = True
        if squeeze and left:
            for slot in range(slots):
                plane = floats_at(_plane(planes, slot - 1) if slot else values)
                for lane in range(left):
                    plane[lane] = uniforms[slot, lanes[lane]]
            if not shared:
                _gather_parameters(parameters, given, lanes, left)
            call_sweep(full, (left, planes, values, verdicts))
        for lane in range(left):
            accepted[lanes[lane]] = squeeze != 0 and undecided(verdicts + lane) & 1 == 0
            if squeeze:
                out[lanes[lane]] = words_at(values)[lane]
