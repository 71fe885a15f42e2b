#!/opt/variate/venv/bin/python
"""The image's `variate` command: it first picks the best compiled kernels that this CPU can run.

numba compiles for the exact model of CPU that it finds, so kernels compiled on the builder would be
of no use anywhere else. The image holds a set for each of the x86-64 levels instead.
"""

import os
import platform
import sys
from pathlib import Path

from llvmlite import binding

KERNELS = Path(__file__).resolve().parents[1] / "kernels"
# What each level adds to the one before, in LLVM's names. NumPy itself needs the first.
_X86_LEVELS = {
    "x86-64-v2": "cx16 popcnt sahf sse3 sse4.1 sse4.2 ssse3",
    "x86-64-v3": "avx avx2 bmi bmi2 f16c fma lzcnt movbe xsave",
    "x86-64-v4": "avx512bw avx512cd avx512dq avx512f avx512vl",
}


def runnable_levels() -> list[str]:
    """The best comes last. Other architectures have one, and on ARM it includes NEON."""
    if platform.machine() != "x86_64":
        return ["generic"]
    present, levels = binding.get_host_cpu_features(), []
    for level, features in _X86_LEVELS.items():
        if not all(present.get(feature) for feature in features.split()):
            break
        levels.append(level)
    return levels


def environment(level: str) -> dict[str, str]:
    # Unless it is told otherwise, numba adds this CPU's features to those of the level.
    return {
        "NUMBA_CPU_NAME": level,
        "NUMBA_CPU_FEATURES": "",
        "VARIATE_CACHE_DIR": str(KERNELS / level),
    }


def main() -> int:
    usable = [level for level in runnable_levels() if (KERNELS / level).is_dir()]
    asked = os.environ.get("NUMBA_CPU_NAME")
    if usable and asked in (None, *usable):
        os.environ.update(environment(asked or usable[-1]))
    else:
        print("variate: the image has no kernels for this CPU, so it compiles", file=sys.stderr)
        os.environ.setdefault("VARIATE_CACHE_DIR", "/tmp/variate")

    from variate_service import cli

    return cli.main()


if __name__ == "__main__":
    sys.exit(main())
