"""Keys, CORS, the root path, logs, metrics and the docs page, against real processes."""

import re
from urllib.parse import urljoin

import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.service.process import ROOT, Server, wait_for
from tests.service.replies import problem
from variate_service.settings import Settings, misspelt, variable

KEYS = ("first-s3cret", "second-s3cret")
ORIGIN = "https://app.example.com"
DRAW = "/v1/sample/normal?seed=1"
OPERATIONS = "".join(
    (ROOT / "docs" / page).read_text() for page in ("guides/operations.md", "reference/settings.md")
)


@pytest.fixture(scope="module")
def guarded():
    with Server(
        api_keys=" , ".join(KEYS),
        cors_origins=ORIGIN + ":443/",
        root_path="variate/",
        api_key="typo",
    ) as server:
        yield server


@pytest.mark.parametrize(
    "headers",
    [
        {"authorization": f"Bearer {KEYS[0]}"},
        {"authorization": f"bearer  {KEYS[1]}"},
        {"x-api-key": KEYS[1]},
        {"x-api-key": KEYS[0], "authorization": "Bearer for-the-gateway"},
    ],
)
def test_a_key_opens_the_api_and_its_replies_are_private(guarded, headers):
    reply = guarded.client.get(DRAW, headers=headers)
    assert reply.status_code == 200
    assert reply.headers["cache-control"].startswith("private")
    catalogue = guarded.client.get("/v1/distributions/normal", headers=headers)
    assert catalogue.headers["cache-control"].startswith("private")


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"x-api-key": ""},
        {"x-api-key": KEYS[0][:-1]},
        {"x-api-key": b"\xff\xfe"},
        {"authorization": "Bearer"},
        {"authorization": f"Basic {KEYS[0]}"},
    ],
)
@pytest.mark.parametrize("path", [DRAW, "/variate" + DRAW, "/v1/distributions", "/%761/sample"])
def test_no_key_or_a_wrong_one_is_401(guarded, headers, path):
    reply = guarded.client.get(path, headers=headers)
    problem(reply, 401)
    assert reply.headers["www-authenticate"].startswith("Bearer")


@pytest.mark.parametrize("path", ["/healthz", "/readyz", "/metrics", "/openapi.json", "/docs"])
def test_probes_and_docs_need_no_key_with_or_without_the_root_path(guarded, path):
    assert guarded.client.get(path).status_code == 200
    assert guarded.client.get("/variate" + path).status_code == 200


def test_keys_are_never_logged(guarded):
    guarded.client.get(f"{DRAW}&api_key={KEYS[0]}", headers={"x-api-key": KEYS[1]})
    guarded.client.get(DRAW, headers={"x-api-key": "wrong-s3cret", "x-request-id": "last"})
    wait_for(lambda: '"last"' in guarded.log())
    assert "s3cret" not in guarded.log() + guarded.client.get("/metrics").text
    assert "s3cret" not in repr(Settings(api_keys=KEYS))


def test_cors_lets_one_origin_send_a_key_and_read_our_headers(guarded):
    asks = {"access-control-request-method": "POST"}
    asks["access-control-request-headers"] = "content-type,x-api-key,authorization,traceparent"
    preflight = guarded.client.options("/v1/sample", headers={"origin": ORIGIN, **asks})
    assert preflight.status_code == 200

    reply = guarded.client.get(
        f"{DRAW}&format=raw", headers={"origin": ORIGIN, "x-api-key": KEYS[0]}
    )
    exposed = set(reply.headers["access-control-expose-headers"].lower().split(", "))
    assert {name for name in reply.headers if name.startswith("variate-")} < exposed
    assert reply.headers["vary"] == "Accept, Origin"

    refused = guarded.client.get(DRAW, headers={"origin": ORIGIN})
    assert refused.headers["access-control-allow-origin"] == ORIGIN
    stranger = guarded.client.get(DRAW, headers={"origin": "https://example.org"})
    assert "access-control-allow-origin" not in stranger.headers


def test_cors_is_off_unless_asked_for(client):
    assert "access-control-allow-origin" not in client.get(DRAW, headers={"origin": ORIGIN}).headers


def test_the_spec_and_redirects_know_the_root_path(guarded):
    assert guarded.client.get("/openapi.json").json()["servers"] == [{"url": "/variate"}]
    assert guarded.client.get("/variate").headers["location"] == "/variate/"


def test_the_docs_page_loads_nothing_from_elsewhere(guarded):
    page = guarded.client.get("/variate/docs")
    links = re.findall(r"""(?:src=|href=|url: )["']([^"']+)""", page.text)
    assert len(links) == 4
    for link in links:
        address = urljoin(str(page.url), link)
        assert address.startswith(f"{guarded.url}/variate/")
        assert guarded.client.get(address).status_code == 200
    assert page.headers["content-security-policy"].startswith("default-src 'self'")
    problem(guarded.client.get("/docs/__init__.py"), 404)


def test_each_request_is_a_json_line_with_its_id(server):
    reply = server.client.get("/v1/sample/normal%0A%1B?n=2")
    request_id = reply.headers["x-request-id"]
    [record] = wait_for(lambda: [r for r in server.records() if r.get("request_id") == request_id])
    assert record["path"] == "/v1/sample/normal\n\x1b"
    assert (record["status"], record["bytes"]) == (reply.status_code, len(reply.content))
    assert all({"time", "level", "message"} <= set(record) for record in server.records())


def test_a_gateways_request_id_is_kept_if_it_is_tame(client):
    assert client.get(DRAW, headers={"x-request-id": "a-1"}).headers["x-request-id"] == "a-1"
    for wild in ("<b>", "x" * 200):
        assert client.get(DRAW, headers={"x-request-id": wild}).headers["x-request-id"] != wild


def test_no_label_holds_what_a_caller_typed(client):
    for path in ("/zzz", "/v1/sample/zzz", "/v1/distributions/zzz", "/docs/zzz"):
        client.get(path)
    client.get("/v1/sample/Gaussian")
    text = client.get("/metrics").text
    assert "zzz" not in text
    assert "aussian" not in text
    assert 'variate_requests_total{route="/v1/distributions/{name}",status="404"}' in text
    assert 'variate_requests_total{route="other",status="404"}' in text


def test_every_setting_and_metric_is_documented(client):
    client.get(DRAW)
    families = text_string_to_metric_families(client.get("/metrics").text)
    metrics = [family.name for family in families if family.name.startswith("variate_")]
    assert metrics
    names = [*map(variable, Settings.model_fields), *metrics]
    assert [name for name in names if f"`{name}" not in OPERATIONS] == []


def test_a_misspelt_setting_is_pointed_out(guarded):
    wait_for(lambda: "Did you mean VARIATE_API_KEYS?" in guarded.log())
    assert not list(misspelt(["VARIATE_CACHE_DIR", "VARIATE_SERVICE_HOST", "VARIATE_PORT_80_TCP"]))


def test_a_kubernetes_service_link_is_not_a_port(monkeypatch):
    monkeypatch.setenv("VARIATE_PORT", "tcp://127.0.0.1:80")
    assert Settings().port == 8000


def test_port_is_honoured_after_our_own_variable(monkeypatch):
    monkeypatch.setenv("PORT", "81")
    for own, port in (("", 81), ("tcp://127.0.0.1:80", 81), ("82", 82)):
        monkeypatch.setenv("VARIATE_PORT", own)
        assert Settings().port == port
