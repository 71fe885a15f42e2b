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
