"""The OpenAPI document, and Swagger UI from an installed package: no internet is needed."""

from functools import cache, lru_cache
from importlib import resources

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.openapi.docs import get_swagger_ui_html
from starlette.responses import RedirectResponse

from variate_service.formats.text import dump_json
from variate_service.problems import HttpProblem
from variate_service.routing.fixed import FixedDocument
from variate_service.spec.document import for_the_docs_page

router = APIRouter(include_in_schema=False)

_SCRIPT, _STYLE, _ICON = "swagger-ui-bundle.js", "swagger-ui.css", "favicon-32x32.png"
_ASSETS = {_SCRIPT: "text/javascript", _STYLE: "text/css", _ICON: "image/png"}
_POLICY = "default-src 'self' 'unsafe-inline' data: blob:; frame-ancestors 'none'"


@router.get("/openapi.json")
def openapi(request: Request) -> Response:
    return _spec(request.app, request.scope["root_path"], whole=True).reply(request)


@router.get("/docs/openapi.json")
def openapi_for_the_page(request: Request) -> Response:
    return _spec(request.app, request.scope["root_path"], whole=False).reply(request)


@router.get("/docs")
async def page() -> Response:
    # Relative addresses work under any root path.
    html = get_swagger_ui_html(
        title="Variate API",
        openapi_url="docs/openapi.json",
        swagger_js_url=f"docs/{_SCRIPT}",
        swagger_css_url=f"docs/{_STYLE}",
        swagger_favicon_url=f"docs/{_ICON}",
        swagger_ui_parameters={"validatorUrl": None, "defaultModelsExpandDepth": 0},
    )
    html.headers["content-security-policy"] = _POLICY
    return html


@router.get("/docs/")
async def page_with_slash() -> Response:
    return RedirectResponse("../docs", 308)


@router.get("/docs/{asset}")
def asset(request: Request, asset: str) -> Response:
    if asset not in _ASSETS:
        raise HttpProblem(404, "The API docs have no such file.")
    return _asset(asset).reply(request)


@cache
def _asset(name: str) -> FixedDocument:
    content = (resources.files("fastapi_swagger.resources") / name).read_bytes()
    return FixedDocument(content, _ASSETS[name])


@lru_cache(maxsize=8)
def _spec(app: FastAPI, root_path: str, *, whole: bool) -> FixedDocument:
    spec = app.openapi() if whole else for_the_docs_page(app.openapi())
    return FixedDocument(dump_json({**spec, "servers": [{"url": root_path or "/"}]}))
