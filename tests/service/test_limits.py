"""Each limit, on both sides, with small settings. tests/system tries the real ones."""

import json

import pytest

from tests.service.process import Server
from tests.service.replies import problem
from variate import Refusal
from variate_service.admission.limits import Limits
from variate_service.admission.punctuation import BLOCK_BYTES, punctuation
from variate_service.settings import Settings

SMALL = {
    "max_body_bytes": 1000,
    "max_depth": 4,
    "max_values": 10**6,
    "max_columns": 5,
    "max_work_seconds": 0.02,
    "max_replay": 1000,
}
STRUCTURE = {"max_depth": 4, "max_fields": 20, "max_table_size": 30, "max_matrix_size": 5}


@pytest.fixture(scope="module")
def client():
    with Server(**SMALL) as server:
        yield server.client


def nested(depth):
    return [nested(depth - 1)] if depth else 1


@pytest.mark.parametrize(
    ("setting", "shape"),
    [
        ("max_depth", nested),
        ("max_fields", lambda count: {f"key{index}": 1 for index in range(count - 1)}),
        ("max_table_size", lambda size: [0.5] * size),
        ("max_table_size", lambda size: ["a,b"] * size),
        ("max_matrix_size", lambda rows: [[1, 0]] * rows),
    ],
)
def test_structure_is_taken_up_to_its_limit_and_refused_past_it(setting, shape):
    limits, limit = Limits(Settings(**STRUCTURE)), STRUCTURE[setting]
    limits.check_structure(json.dumps(shape(limit)).encode())
    with pytest.raises(Refusal, match=f"at most {limit} .*VARIATE_{setting.upper()}"):
        limits.check_structure(json.dumps(shape(limit + 1)).encode())


@pytest.mark.parametrize("text", ["[" * 99, "," * 99, '"' + "[]" * 99, "\\", '\\"{' * 99])
def test_punctuation_inside_text_is_no_structure(text):
    limits = Limits(Settings(**STRUCTURE))
    limits.check_structure(json.dumps({text: [text, "", text]}).encode())
    with pytest.raises(Refusal, match="MAX_DEPTH"):
        limits.check_structure(json.dumps([text, nested(4)]).encode())


def test_a_blocks_edge_may_fall_anywhere():
    text = json.dumps({"a\\": ['\\"],', "\\\\", 1, [2, "\n"]], "b": ""}).encode()
    for edge in range(len(text) + 1):
        padded = b" " * (BLOCK_BYTES - edge) + text
        assert b"".join(punctuation(padded)) == b"{:[,,,[,]],:}"


def test_a_list_is_counted_across_blocks():
    limits = Limits(Settings(max_table_size=200_000))
    limits.check_structure(json.dumps([[1] * 200_000] * 2).encode())
    with pytest.raises(Refusal, match="MAX_TABLE_SIZE"):
        limits.check_structure(json.dumps([1] * 200_001).encode())


@pytest.mark.parametrize("chunked", [False, True])
def test_body_size(client, chunked):
    def post(size):
        body = b'{"distribution": "normal"}'.ljust(size)
        return client.post("/v1/sample", content=iter([body]) if chunked else body)

    assert post(1000).status_code == 200
    assert "1,000 bytes (VARIATE_MAX_BODY_BYTES)" in problem(post(1001), 413)["detail"]
    problem(post(3_000_000), 413)


def test_depth_is_checked_on_a_body(client):
    reply = client.post("/v1/sample", json={"distribution": nested(4)})
    assert "VARIATE_MAX_DEPTH" in problem(reply, 422)["detail"]


def test_values(client):
    assert client.head("/v1/sample/uniform?n=1000000&format=raw").status_code == 200
    [error] = problem(client.get("/v1/sample/uniform?n=1000001&format=raw"), 422)["errors"]
    assert error["pointer"] == "/n"
    assert "1,000,000 values (VARIATE_MAX_VALUES); n is 1,000,001" in error["detail"]


def test_work_counts_the_encoding_too(client):
    assert client.head("/v1/sample/uniform?n=1e5&format=json").status_code == 200
    reply = client.get("/v1/sample/uniform?n=1e6&format=json")
    assert "VARIATE_MAX_WORK_SECONDS" in problem(reply, 422)["detail"]


def test_columns_and_their_values(client):
    def draw(width, n):
        return client.get(f"/v1/sample/uniform?max={[1] * width}&n={n}&format=raw")

    assert draw(5, 200_000).status_code == 200
    assert "VARIATE_MAX_COLUMNS" in problem(draw(6, 1), 422)["detail"]
    assert "200,001 rows of 5" in problem(draw(5, 200_001), 422)["detail"]


def test_replay_is_limited_and_a_jump_is_not(client):
    def draw(generator, offset):
        return client.get(f"/v1/sample/uniform?generator={generator}&seed=1&offset={offset}")

    assert draw("mcg16807_shuffled", 1000).status_code == 200
    assert "VARIATE_MAX_REPLAY" in problem(draw("mcg16807_shuffled", 1001), 422)["detail"]
    assert draw("mcg16807", 10**12).status_code == 200
