"""The OpenAPI document, and Swagger UI from an installed package: no internet is needed."""

from functools import cache
from importlib import resources

from fastapi import APIRouter, Response
from fastapi.openapi.docs import get_swagger_ui_html
from starlette.responses import FileResponse, RedirectResponse

from variate_service.formats.text import dump_json
from variate_service.problems import HttpProblem
from variate_service.spec.document import document

_SCRIPT, _STYLE, _ICON = _ASSETS = ("swagger-ui-bundle.js", "swagger-ui.css", "favicon-32x32.png")
_POLICY = "default-src 'self' 'unsafe-inline' data: blob:; frame-ancestors 'none'"


def router(root_path: str) -> APIRouter:
    routes = APIRouter()

    @cache
    def spec() -> bytes:
        return dump_json({**document(), "servers": [{"url": root_path or "/"}]})

    @routes.get("/openapi.json")
    def openapi() -> Response:
        return Response(spec(), media_type="application/json")

    @routes.get("/docs")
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

    @routes.get("/docs/")
    async def page_with_slash() -> Response:
        return RedirectResponse("../docs", 308)

    @routes.get("/docs/{asset}")
    def asset(asset: str) -> Response:
        if asset not in _ASSETS:
            raise HttpProblem(404, "The API docs have no such file.")
        return FileResponse(str(resources.files("fastapi_swagger.resources") / asset))

    return routes
