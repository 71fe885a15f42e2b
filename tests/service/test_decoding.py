import codecs
import json

import pytest

from tests.service.replies import problem

REQUEST = {"distribution": {"name": "normal", "mean": 2.5, "sd": 3}, "n": 1000, "seed": "caf\u00e9"}
TEXT = json.dumps(REQUEST, ensure_ascii=False, indent=1)


@pytest.fixture
def clean(client):
    return client.post("/v1/sample", json=REQUEST).json()


@pytest.mark.parametrize(
    ("body", "content_type"),
    [
        (TEXT.encode(), "application/x-www-form-urlencoded"),
        (TEXT.encode(), "text/plain"),
        (TEXT.encode(), "application/json; charset=utf-16"),
        (TEXT.encode("utf-8-sig"), ""),
        (codecs.BOM_UTF8 + TEXT.encode("utf-8-sig"), ""),
        (codecs.BOM_UTF16_LE + (TEXT + "\r\n").encode("utf-16-le"), ""),
        (codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"), ""),
        (TEXT.encode("utf-16-le"), ""),
        (TEXT.encode("utf-32"), ""),
        (TEXT.encode("gbk"), "text/plain; charset=GBK"),
        (TEXT.encode("cp1252"), 'application/json; charset="Windows-1252"'),
        (TEXT.encode("latin-1"), "application/json;charset=ISO-8859-1"),
        (TEXT.replace("\n", "\r\n").encode() + b"\r\n\x1a", ""),
        (TEXT.replace("1000", "1e3").encode(), ""),
        (TEXT.replace("1000", "1000.0").encode(), ""),
        (TEXT.replace("1000", '"1000"').encode(), ""),
        (TEXT.replace("normal", "Gaussian").replace('"sd"', '"Sigma"').encode(), ""),
    ],
    ids=range(17),
)
def test_a_body_as_people_send_it_gives_the_clean_result(client, clean, body, content_type):
    reply = client.post("/v1/sample", content=body, headers={"content-type": content_type})
    assert reply.json() == clean


def test_a_chunked_body_gives_the_clean_result(client, clean):
    body = TEXT.encode() + b" " * 200_000
    chunks = (body[at : at + 7000] for at in range(0, len(body), 7000))
    assert client.post("/v1/sample", content=chunks).json() == clean


@pytest.mark.parametrize(
    "target",
    [
        "normal?mean=2.5&sd=3&n=1000&seed=caf%C3%A9",
        "normal?distribution.mean=2.5&sd=3&n=1000&seed=caf%C3%A9&return_state=false",
        "Gaussian/?Mean=2.5&sigma=3&N=1e3&Seed=caf%C3%A9&",
        "normal?mean=0.25e+1&sd=3&n=1e+3&seed=caf%C3%A9",
    ],
)
def test_a_query_as_people_type_it_gives_the_clean_result(client, clean, target):
    assert client.get(f"/v1/sample/{target}").json() == clean


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (b"", "empty"),
        (b'{"distribution": "normal", "n": 1, "n": 2}', "duplicate key"),
        (b'{"distribution": {"name": "normal", "sd": 1, "sd": 1}}', "duplicate key"),
        (b'{"distribution": {"name": "normal",\n "sd": 2,5}}', "decimal point"),
        (b"{'distribution': 'normal'}", 'plain "'),
        ("{\u201cdistribution\u201d: 1}".encode(), 'plain "'),
        (b"{distribution: normal}", "double quotes"),
        (b'{"distribution": "normal",}', "trailing comma"),
        (b'{"distribution": "normal" // which\n}', "comments"),
        (b'{"distribution": "normal", "n": .5}', "0.5"),
        (b'{"distribution": "normal"', "EOF"),
        (b"distribution=normal&n=5", "JSON object"),
        (TEXT.encode("cp1252"), "charset=windows-1252"),
        (TEXT.encode("utf-16")[:-1], "UTF-16"),
        (b'{"distribution": "\\ud800"}', "escape"),
        (b'{"n": ' + b"1" * 5000 + b"}", "out of range"),
    ],
    ids=range(16),
)
def test_an_unreadable_body_is_400_and_names_the_cause(client, body, words):
    assert words in problem(client.post("/v1/sample", content=body), 400)["detail"]


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ('"sd": NaN', "sd"),
        ('"sd": -Infinity', "sd"),
        ('"sd": 1e999', "sd"),
        ('"sd": 1' + "0" * 400, "sd"),
        ('"sd": true', "true"),
        ('"sd": "2,5"', "comma"),
        ('"sd": 1, "sigma": 2', "sigma"),
        ('"sd": 1, "SD": 2', "SD"),
    ],
    ids=range(8),
)
def test_an_ambiguous_or_impossible_number_is_422_and_names_the_cause(client, parameters, words):
    body = '{"distribution": {"name": "normal", ' + parameters + "}}"
    [error] = problem(client.post("/v1/sample", content=body), 422)["errors"]
    assert error["pointer"].startswith("/distribution")
    assert words in error["detail"]


@pytest.mark.parametrize("body", ["[]", "null", "3", '"normal"'])
def test_a_body_that_is_no_object_is_refused(client, body):
    assert "object" in problem(client.post("/v1/sample", content=body), 422)["detail"]


@pytest.mark.parametrize(
    ("query", "status", "words"),
    [
        ("n=1&N=2", 422, "twice"),
        ("sd=1&sd=2", 422, "twice"),
        ("name=gamma", 422, "twice"),
        ("sd=2,5", 422, "comma"),
        ("mean=1,2,3", 422, "[1,2,3]"),
        ("sead=1", 422, "did you mean 'seed'"),
        ("maen=1", 422, "did you mean 'mean'"),
        ("size=3", 422, "the request takes n, seed"),
        ("mean=[a]", 422, "double quotes"),
        ("sd=", 422, "sd"),
        ("sd=[1,", 422, "not valid JSON"),
        ("sd=" + "[" * 300, 422, "VARIATE_MAX_DEPTH"),
        ("seed=%E9", 400, "UTF-8"),
    ],
    ids=range(13),
)
def test_an_ambiguous_query_names_the_cause(client, query, status, words):
    assert words in problem(client.get(f"/v1/sample/normal?{query}"), status)["detail"]


def test_a_compressed_body_is_415(client):
    reply = client.post("/v1/sample", content=b"\x1f\x8b", headers={"content-encoding": "gzip"})
    assert "gzip" in problem(reply, 415)["detail"]


@pytest.mark.parametrize(
    "template",
    [
        '{"distribution": "%s"}',
        '{"distribution": "normal", "%s": 1}',
        '{"distribution": "normal", "n": "%s"}',
        '{"distribution": "normal", "format": "%s"}',
        '{"distribution": {"name": "normal", "%s": 1}}',
        '{"distribution": {"name": "normal", "method": "%s"}}',
        '{"%s": 1, "%s": 2}',
        '{"distribution": %s}',
    ],
)
def test_an_error_never_echoes_a_long_input(client, template):
    reply = client.post("/v1/sample", content=template.replace("%s", "x" * 1_000_000))
    assert reply.status_code in (400, 422)
    assert len(reply.content) < 2500


def test_a_body_full_of_faults_gets_a_short_list(client):
    body = {"distribution": "normal"} | {f"field{index}": 1 for index in range(2000)}
    assert len(problem(client.post("/v1/sample", json=body), 422)["errors"]) <= 20
