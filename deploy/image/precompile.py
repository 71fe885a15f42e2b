"""Compiles every kernel into the image, for the levels named or else for all that can run here."""

import os
import subprocess
import sys

from launch import environment, runnable_levels


def main(levels: list[str]) -> int | str:
    # Warming runs the kernels too, since setting up one distribution is what reaches the next
    # kernel.
    runnable = runnable_levels()
    if beyond := set(levels) - set(runnable):
        return f"This CPU can compile for {', '.join(runnable)}, not {', '.join(sorted(beyond))}."
    command = [sys.executable, "-m", "variate_service", "warm"]
    compilers = []
    for level in levels or runnable:
        print(f"Compiling kernels for {level}", flush=True)
        compilers.append(subprocess.Popen(command, env=os.environ | environment(level)))
    return max(abs(compiler.wait()) for compiler in compilers)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
