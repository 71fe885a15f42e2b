"""Checks the golden file under other instruction sets, Pythons and versions of the dependencies.

Each setting compiles every kernel anew, which takes minutes. Name settings to run only those.
`aarch64` runs only when it is named. It needs Debian with qemu-user, and takes 40 minutes.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import print_table

ROOT = Path(__file__).parents[1]

_MASKS = {
    "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX,-AVX2,-FMA,-FMA4,-AVX512F,-AVX512VL,-AVX512DQ",
    "NPY_DISABLE_CPU_FEATURES": "X86_V3 X86_V4 AVX512_ICL AVX512_SPR",
}
# Given a name alone, numba would keep the host's features.
_CPUS = {
    "host": {},
    "masked": _MASKS,
    "haswell": {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": ""},
    "generic": {"NUMBA_CPU_NAME": "generic", **_MASKS},
    "no_aes": {"VARIATE_NO_AES": "1"},
}
_CHECK = """
import numba, numpy, platform, scipy
from tools import golden
lines = golden.read()
wrong = [line for line in lines if golden.sha256(line["request"]) != line["sha256"]]
print(platform.python_version(), numpy.__version__, numba.__version__, scipy.__version__, end=" ")
print(len(lines), len(wrong))
for line in wrong[:20]:
    print(line)
"""


def _environment_with(python: str, lowest: bool, folder: str) -> list[str]:
    """The interpreter of a new virtual environment with the lowest or the newest dependencies."""
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    needs = [need.replace(">=", "==") if lowest else need for need in needs]
    subprocess.run([python, "-m", "venv", folder], check=True)
    inside = str(Path(folder, "bin", "python"))
    subprocess.run([inside, "-m", "pip", "install", "--quiet", *needs, "mpmath"], check=True)
    return [inside]


def _emulated_arm(folder: str) -> list[str]:
    """Debian's Python for ARM with the pinned dependencies, unpacked into a folder, under qemu."""
    root, apt = Path(folder, "root"), Path(folder, "apt")
    for needed in root, apt / "lists" / "partial", apt / "archives" / "partial":
        needed.mkdir(parents=True)
    (apt / "status").touch()
    settings = {
        "APT::Architecture": "arm64",
        "APT::Architectures": "arm64",
        "Dir::State": apt,
        "Dir::State::status": apt / "status",
        "Dir::Cache": apt,
    }
    fetch = ["apt-get", "-qq", *(f"-o{name}={value}" for name, value in settings.items())]
    subprocess.run([*fetch, "update"], check=True)
    packages = ["--download-only", "--no-install-recommends", "python3", "libstdc++6", "libgomp1"]
    subprocess.run([*fetch, "install", *packages], check=True)
    for package in apt.glob("archives/*.deb"):
        subprocess.run(["dpkg-deb", "--extract", package, root], check=True)
    python = (root / "usr/bin/python3").resolve()
    version = python.name.removeprefix("python")
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--only-binary=:all:"]
    pip += [f"--platform=manylinux{tag}_aarch64" for tag in ("2014", "_2_26", "_2_27", "_2_28")]
    pip += [f"--python-version={version}", f"--target={root}/usr/lib/python3/dist-packages"]
    subprocess.run([*pip, "-r", ROOT / "requirements/run.txt", "mpmath"], check=True)
    return ["qemu-aarch64", "-cpu", "neoverse-n1", "-L", str(root), str(python)]


def _check(python: list[str], variables: dict[str, str]) -> list[str]:
    path = os.pathsep.join(str(ROOT / part) for part in ("engine", "service", "."))
    environment = {**os.environ, **variables, "PYTHONPATH": path}
    output = subprocess.check_output([*python, "-c", _CHECK], env=environment, text=True)
    figures, _, wrong = output.partition("\n")
    print(wrong, end="", file=sys.stderr)
    return figures.split()


def _rows(arguments: argparse.Namespace, differing: list[int]) -> Iterator[list[str]]:
    for name in arguments.settings or [*_CPUS, "lowest", "newest"]:
        with tempfile.TemporaryDirectory() as folder:
            python = [sys.executable]
            if name == "aarch64":
                python = _emulated_arm(folder)
            elif name not in _CPUS:
                python = _environment_with(getattr(arguments, name), name == "lowest", folder)
            figures = _check(python, _CPUS.get(name, {}))
        differing.append(int(figures[-1]))
        yield [name, *figures]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "settings", nargs="*", help=f"of {', '.join(_CPUS)}, lowest, newest and aarch64"
    )
    parser.add_argument("--lowest", default=sys.executable, help="Python for the lowest versions")
    parser.add_argument("--newest", default=sys.executable, help="Python for the newest versions")
    differing: list[int] = []
    print_table(
        "The golden file",
        ["setting", "Python", "NumPy", "numba", "SciPy", "requests", "differing"],
        _rows(parser.parse_args(), differing),
    )
    sys.exit(any(differing))


if __name__ == "__main__":
    main()
