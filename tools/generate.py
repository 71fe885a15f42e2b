"""Rewrites the files that are made from the registry: `make generated`."""

import json
from collections.abc import Callable
from pathlib import Path

from tools import reference, stub
from variate_service.app import create_app
from variate_service.settings import Settings

ROOT = Path(__file__).parents[1]


def _spec() -> str:
    return json.dumps(create_app(Settings()).openapi(), indent=1, ensure_ascii=False) + "\n"


FILES: dict[Path, Callable[[], str]] = {
    ROOT / "openapi" / "openapi.json": _spec,
    ROOT / "docs/reference/distributions.md": reference.page,
    ROOT / "engine/variate/__init__.pyi": stub.text,
}


def main() -> None:
    for path, make in FILES.items():
        path.write_text(make(), encoding="utf-8")


if __name__ == "__main__":
    main()
