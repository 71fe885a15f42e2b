"""The service is one FastAPI application: alone, mounted in another, and under a root path."""

import re
import sys

import pytest
from fastapi import FastAPI

import variate
from tests.service.in_process import get, request
from tests.service.process import Server
from tests.service.replies import problem
from variate_service.app import create_app
from variate_service.settings import Settings

KEY = {"x-api-key": "s3cret"}
BODY = {"distribution": "normal"}


def keyed_app():
    return create_app(Settings(api_keys=KEY["x-api-key"]))


def check_served_below(prefix, public_prefix, send):
    """`send` reaches the service at `prefix`; the spec should say `public_prefix`."""
    assert send("GET", f"{prefix}/readyz").status_code == 200
    spec = send("GET", f"{prefix}/openapi.json").json()
    assert spec["servers"] == [{"url": public_prefix}]
    for template, operations in spec["paths"].items():
        for method in operations:
            path = prefix + template.replace("{name}", "normal")
            body = {"json": BODY} if method == "post" else {}
            status = 401 if template.startswith("/v1/") else 200
            assert send(method, path, **body).status_code == status, path
            if template != "/v1/fit":  # It needs data.
                assert send(method, path, headers=KEY, **body).status_code == 200, path
    download = send("GET", f"{prefix}/v1/sample/normal/?n=1e6&seed=1&format=raw", headers=KEY)
    assert download.content == variate.sample("normal", 10**6, seed=1).tobytes()
    problem(send("GET", f"{prefix}/v1/sample/gamma?shape=0", headers=KEY), 422)
    assert "<title>" in send("GET", f"{prefix}/").text
    counted = 'variate_requests_total{route="/v1/sample/{name}",status="422"} 1.0'
    assert counted in send("GET", f"{prefix}/metrics").text


def test_it_works_mounted_in_another_application():
    outer, inner = FastAPI(), keyed_app()
    assert isinstance(inner, FastAPI)
    outer.mount("/random", inner)
    check_served_below("/random", "/random", lambda *a, **k: request(outer, *a, **k))


def test_it_works_under_uvicorns_root_path():
    uvicorn = (sys.executable, "-m", "uvicorn", "--factory", "variate_service.app:create_worker")
    options = ("--root-path", "/api")
    with Server(command=uvicorn, subcommand=options, api_keys=KEY["x-api-key"]) as server:
        check_served_below("", "/api", server.client.request)


@pytest.mark.parametrize(
    "path",
    [
        "/v1/generators/",
        "/%761/generators",
        "/v1%2Fgenerators",
        "/v1/generators%0A",
        "/v1/distributions/nor%0Amal",
        "//v1/generators",
        "/docs/%2E%2E/v1/generators",
        "/healthz/%2E%2E/v1/generators",
        "/v1/unknown",
    ],
)
def test_no_spelling_of_a_path_gets_past_the_key(path):
    problem(get(keyed_app(), path), 401)


def test_a_route_that_is_added_later_needs_the_key_too():
    app = keyed_app()
    app.get("/extra")(lambda: "open")
    problem(get(app, "/extra"), 401)
    assert get(app, "/extra", headers=KEY).json() == "open"


def test_every_get_route_answers_head_with_the_same_headers(client):
    paths = [
        path for path, on in client.get("/openapi.json").json()["paths"].items() if "get" in on
    ]
    for template in (*paths, "/", "/docs", "/openapi.json"):
        path = re.sub("{name}", "normal", template) + "?seed=1&format=npy"
        head, whole = client.head(path), client.get(path)
        assert (head.status_code, head.content) == (200, b""), path
        same = {"content-type"} | ({"content-length"} if template != "/metrics" else set())
        assert all(head.headers[name] == whole.headers[name] for name in same), path
    assert client.delete("/v1/generators").headers["allow"] == "GET, HEAD"


def test_a_preflight_that_fails_names_the_setting():
    asks = {"origin": "https://b.example", "access-control-request-method": "POST"}
    for origins, status in (((), 405), (("https://a.example",), 400)):
        app = create_app(Settings(cors_origins=origins))
        detail = problem(request(app, "OPTIONS", "/v1/sample", headers=asks), status)["detail"]
        assert "VARIATE_CORS_ORIGINS" in detail
        assert "https://b.example" in detail
