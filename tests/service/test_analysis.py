"""`POST /v1/describe`, `POST /v1/summary` and `POST /v1/fit`."""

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


@pytest.mark.parametrize("distribution", [GAMMA, ROWS])
def test_describe_gives_the_engines_figures(client, distribution):
    found = post(
        client, "/v1/describe", "Description", {"distribution": distribution, "quantiles": [0.5]}
    )
    assert found == variate.describe(distribution, quantiles=[0.5]).model_dump()


@pytest.mark.parametrize("distribution", [GAMMA, ROWS])
def test_summary_gives_the_engines_figures(client, distribution):
    body = {"distribution": distribution, "n": 1000, "seed": 1, "bins": 5}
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


def test_fit_gives_the_engines_figures_and_distributions_that_can_be_drawn(client):
    data = [1.5, 2, None, 3, 6, "NA"]
    found = post(client, "/v1/fit", "Fits", {"data": data})
    assert found == variate.fit(data).model_dump() | {"column": None, "columns": None}
    drawn = client.post("/v1/sample", json={"distribution": found["fits"][0]["distribution"]})
    assert drawn.status_code == 200


@pytest.mark.parametrize(
    "kind", ["text/csv; charset=windows-1251", "application/x-www-form-urlencoded"]
)
def test_fit_takes_a_csv(client, kind):
    content = "id;время\r\n1;1,5\r\n2;\r\n3;4,5\r\nTotal;6\r\n".encode("cp1251")
    sent = {"content": content, "headers": {"content-type": kind}}
    reply = client.post("/v1/fit?column=время&candidates=exponential,beta", **sent)
    found = reply.json()
    assert [json.loads(reply.headers["variate-warning"])] == found["warnings"]
    assert (found["count"], found["missing"], found["columns"]) == (2, 1, ["id", "время"])
    assert found["fits"][0]["distribution"] == {"name": "exponential", "mean": 3}
    assert found["warnings"] == ["line 5 was taken for a total, and left out"]


@pytest.mark.parametrize(
    ("query", "content", "status", "words"),
    [
        ("", "a,b\n1,2\n", 422, '"columns":["a","b"]'),
        ("?colum=a", "a,b\n1,2\n", 422, "did you mean 'column'"),
        ("?column=a&column=b", "a,b\n1,2\n", 422, "given twice"),
        ("?decimal=dash", "a\n1\n", 422, "point, comma"),
        ("?column=a", '{"data": [1]}', 422, "column is for a CSV"),
        ("", '{"data": [1,', 400, "not valid JSON"),
        ("", "", 422, "empty"),
    ],
)
def test_fit_refusals(client, query, content, status, words):
    reply = client.post(f"/v1/fit{query}", content=content)
    assert reply.status_code == status
    assert words in reply.text


def test_a_fit_has_the_limits_of_a_summary():
    with Server(max_work_seconds=0.1, max_table_size=5) as server:
        long = server.client.post("/v1/fit", content="1\n" * 6)
        one = server.client.post("/v1/fit?candidates=normal", content="1.5\n2\n3\n4\n5\n")
        every = server.client.post("/v1/fit", content="1.5\n2\n")
    assert (long.status_code, one.status_code, every.status_code) == (422, 200, 422)
    assert "VARIATE_MAX_TABLE_SIZE" in long.text
    assert "VARIATE_MAX_WORK_SECONDS" in every.text


def test_a_long_fit_stops_when_its_client_leaves(server):
    body = "".join(f"{i**1.5}\n" for i in range(1, 300_000))
    head = f"POST /v1/fit HTTP/1.1\r\nHost: test\r\nContent-Length: {len(body)}\r\n\r\n"
    active = 'variate_active_requests{lane="bulk"}'
    with server.connect((head + body).encode()):
        wait_for(lambda: server.metric(active) == 1)
        assert server.client.get("/healthz").status_code == 200
    wait_for(lambda: server.metric(active) == 0)
    assert server.metric('variate_requests_total{route="/v1/fit",status="499"}') == 1
