"""The OpenAPI document, and Swagger UI from an installed package: no internet is needed."""

from importlib import resources

from fastapi import APIRouter, Request, Response
from fastapi.openapi.docs import get_swagger_ui_html
from starlette.responses import FileResponse, RedirectResponse

from variate_service.formats.text import dump_json
from variate_service.problems import HttpProblem

router = APIRouter(include_in_schema=False)

_SCRIPT, _STYLE, _ICON = _ASSETS = ("swagger-ui-bundle.js", "swagger-ui.css", "favicon-32x32.png")
_POLICY = "default-src 'self' 'unsafe-inline' data: blob:; frame-ancestors 'none'"


@router.get("/openapi.json")
def openapi(request: Request) -> Response:
    servers = [{"url": request.scope["root_path"] or "/"}]
    spec = dump_json({**request.app.openapi(), "servers": servers})
    return Response(spec, media_type="application/json")


@router.get("/docs")
async def page() -> Response:
    # Relative addresses work under any root path.
    html = get_swagger_ui_html(
        title="Variate API",
        openapi_url="openapi.json",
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
def asset(asset: str) -> Response:
    if asset not in _ASSETS:
        raise HttpProblem(404, "The API docs have no such file.")
    return FileResponse(str(resources.files("fastapi_swagger.resources") / asset))
