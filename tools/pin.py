"""Rewrites requirements/ with the installed version of all that pyproject.toml needs.

To move to a newer version, install it in .venv, run the tests, and then `make pins`.
"""

import tomllib
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[1]
HEADER = "# Made by `make pins` from pyproject.toml.\n"
# numba and llvmlite have no later wheels for Intel Macs, and that numba needs this NumPy.
ON_INTEL_MACS = {"llvmlite": "0.45.1", "numba": "0.62.1", "numpy": "2.3.5"}
_INTEL_MAC = 'sys_platform == "darwin" and platform_machine == "x86_64"'
_ELSEWHERE = 'sys_platform != "darwin" or platform_machine != "x86_64"'


def pins(requirements: Iterable[str]) -> dict[str, str]:
    """A line for each of `requirements`, and for all that they need in turn."""
    lines: dict[str, str] = {}
    seen = set()
    waiting = [Requirement(text) for text in requirements]
    markers = {canonicalize_name(top.name): f"; {top.marker}" for top in waiting if top.marker}
    while waiting:
        requirement = waiting.pop()
        name = canonicalize_name(requirement.name)
        lines[name] = f"{name}=={metadata.version(name)}{markers.get(name, '')}\n"
        for extra in {"", *requirement.extras}:
            if (name, extra) not in seen:
                seen.add((name, extra))
                needs = map(Requirement, metadata.requires(name) or ())
                waiting += [n for n in needs if not n.marker or n.marker.evaluate({"extra": extra})]
    for name in ON_INTEL_MACS.keys() & lines.keys():
        lines[name] = (
            f"{name}=={metadata.version(name)}; {_ELSEWHERE}\n"
            f"{name}=={ON_INTEL_MACS[name]}; {_INTEL_MAC}\n"
        )
    return lines


def main() -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    run = pins(project["project"]["dependencies"])
    dev = pins(project["dependency-groups"]["dev"])
    only_dev = {name: line for name, line in dev.items() if name not in run}
    for file, first, lines in (("run.txt", "", run), ("dev.txt", "-r run.txt\n", only_dev)):
        text = HEADER + first + "".join(lines[name] for name in sorted(lines))
        (ROOT / "requirements" / file).write_text(text)


if __name__ == "__main__":
    main()
