"""`POST /v1/describe` and `POST /v1/summary`."""

import json

import jsonschema_rs
import pytest

import variate
from tests.service.process import Server, wait_for

GAMMA = {"name": "gamma", "shape": 2, "scale": 3}
ROWS = {"name": "poisson", "mean": [0, 1e18]}


def post(client, route, schema, body):
    reply = client.post(route, json=body)
    assert reply.status_code == 200, reply.text
    components = client.get("/openapi.json").json()["components"]
    declared = {"$ref": f"#/components/schemas/{schema}", "components": components}
    jsonschema_rs.Draft202012Validator(declared).validate(reply.json())
    return reply.json()


@pytest.mark.parametrize("law", [GAMMA, ROWS])
def test_describe_gives_the_engines_figures(client, law):
    found = post(client, "/v1/describe", "Description", {"distribution": law, "quantiles": [0.5]})
    assert found == variate.describe(law, quantiles=[0.5]).model_dump()


@pytest.mark.parametrize("law", [GAMMA, ROWS])
def test_summary_gives_the_engines_figures(client, law):
    body = {"distribution": law, "n": 1000, "seed": 1, "bins": 5}
    found = post(client, "/v1/summary", "Summary", {**body, "format": "json"})
    assert found == variate.summary(**body).model_dump()


@pytest.mark.parametrize(
    ("route", "fields", "words"),
    [
        ("summary", {"n": 10**8 + 1}, "VARIATE_MAX_VALUES"),
        ("summary", {"format": "csv"}, "format must be one of json"),
        ("summary", {"bin": 3}, "did you mean 'bins'"),
        ("describe", {"n": 3}, "no field 'n'"),
        ("describe", {"distribution": {"name": "gamma", "shape": -1}}, "shape must be"),
    ],
)
def test_refusals(client, route, fields, words):
    reply = client.post(f"/v1/{route}", json={"distribution": GAMMA, **fields})
    assert reply.status_code == 422
    assert words in reply.text


def test_the_limit_on_work_counts_every_pass_and_every_column():
    body = {"distribution": "uniform", "n": 10**7}
    with Server(max_work_seconds=0.1) as server:
        drawn = server.client.post("/v1/sample", json={**body, "dtype": "float32", "format": "raw"})
        summarised = server.client.post("/v1/summary", json=body)
        narrow, wide = (
            server.client.post("/v1/describe", json={"distribution": {**ROWS, "mean": [1] * k}})
            for k in (4, 6)
        )
    assert (drawn.status_code, narrow.status_code) == (200, 200)
    for refused in (summarised, wide):
        assert refused.status_code == 422
        assert "VARIATE_MAX_WORK_SECONDS" in refused.text


def test_a_long_summary_stops_when_its_client_leaves(server):
    body = json.dumps({"distribution": GAMMA, "n": 10**8})
    head = f"POST /v1/summary HTTP/1.1\r\nHost: test\r\nContent-Length: {len(body)}\r\n\r\n"
    active = 'variate_active_requests{lane="bulk"}'
    with server.connect((head + body).encode()):
        wait_for(lambda: server.metric(active) == 1)
        assert server.client.get("/healthz").status_code == 200
    wait_for(lambda: server.metric(active) == 0)
    assert server.metric('variate_requests_total{route="/v1/summary",status="499"}') == 1
