"""Reads the generated code of the fifteen distributions' hot loops, and fails if one is not
vectorised."""

import os
import re
import sys
import tempfile
from collections.abc import Iterator

from benchmarks.distributions import FIFTEEN
from benchmarks.timing import machine, print_table
from variate import sample
from variate.distributions.preparation import prepare
from variate.generators.philox import Philox
from variate.methods.core.lanes import Lanes

_BITS = {"x": 128, "y": 256, "z": 512}
# Arithmetic and table look-ups on whole vectors, in x86 assembly.
_PACKED = re.compile(r"^\tv(?:(?:fn?m\w+|mul|add|div)pd|pmuludq|p?gather\w+)\t.*%([xyz])mm", re.M)


def _row(label: str, assembly: str) -> list[object]:
    widths = [_BITS[letter] for letter in _PACKED.findall(assembly)]
    widest = max(widths, default=0)
    return [label, widest, widths.count(widest)]


def _rows() -> Iterator[list[object]]:
    # The standard uniform has no loop but Philox's.
    for entry in FIFTEEN[1:]:
        sample(entry.distribution)
        full, squeeze, _ = prepare(entry.distribution).sampler.loops
        compiled = {loop.address: loop for lanes in Lanes.every for loop in lanes.compiled}
        yield _row(entry.label, compiled[squeeze or full]._library.get_asm_str())
    yield _row("Philox, and so the uniform", Philox._loops[0]._library.get_asm_str())


def main() -> None:
    print(machine())
    # A kernel that is loaded from disk has no assembly to show.
    with tempfile.TemporaryDirectory() as os.environ["VARIATE_CACHE_DIR"]:
        rows = list(_rows())
    print_table("Hot loops", ["loop", "widest vector, bits", "such instructions"], rows)
    sys.exit(any(bits == 0 for _, bits, _ in rows))


if __name__ == "__main__":
    main()
