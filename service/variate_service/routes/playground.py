"""The playground: one page and its static files, all linked by relative addresses."""

from collections.abc import Iterator
from functools import cache
from importlib import resources
from importlib.resources.abc import Traversable
from pathlib import PurePath

from fastapi import APIRouter, Request, Response

from variate_service.problems import HttpProblem
from variate_service.routing.fixed import FixedDocument

_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
# With Trusted Types required and no policy allowed, the browser refuses to parse text as HTML.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)

router = APIRouter(include_in_schema=False)


@router.get("/")
def page(request: Request) -> Response:
    return asset(request, "index.html")


@router.get("/playground/{name:path}")
def asset(request: Request, name: str) -> Response:
    if name not in _files():
        raise HttpProblem(404, "The playground has no such file.")
    reply = _files()[name].reply(request)
    reply.headers["content-security-policy"] = _POLICY
    return reply


@cache
def _files() -> dict[str, FixedDocument]:
    return dict(_walk(resources.files("variate_service") / "playground", ""))


def _walk(folder: Traversable, prefix: str) -> Iterator[tuple[str, FixedDocument]]:
    for entry in folder.iterdir():
        if entry.is_dir():
            yield from _walk(entry, f"{prefix}{entry.name}/")
        elif media_type := _MEDIA_TYPES.get(PurePath(entry.name).suffix):
            yield prefix + entry.name, FixedDocument(entry.read_bytes(), media_type)
