import numpy as np
import pytest

import variate
from tests.service.replies import problem

PERT = "/v1/sample/pert?min=5&mode=7&max=10&n=5&seed=42"


def post(client, **body):
    return client.post("/v1/sample", json=body)


def test_get_and_post_give_the_engines_values(client):
    distribution = {"name": "pert", "min": 5, "mode": 7, "max": 10}
    reply = client.get(PERT)
    document = reply.json()
    assert list(document) == [
        "recipe",
        "shape",
        "dtype",
        "next_offset",
        "exact",
        "portable",
        "values",
    ]
    assert document["values"] == variate.sample(distribution, 5, seed=42).tolist()
    assert (document["shape"], document["dtype"], document["next_offset"]) == ([5], "float64", 5)
    assert document["exact"] is document["portable"] is True
    assert post(client, distribution=distribution, n=5, seed=42).content == reply.content


@pytest.mark.parametrize("seed", [None, 0, 2**64 - 1, "run 7", "0012"])
def test_the_recipe_posted_back_gives_the_same_reply(client, seed):
    given = {} if seed is None else {"seed": seed}
    first = post(client, distribution="normal", n=4, stream="a", offset=9, **given)
    assert post(client, **first.json()["recipe"]).content == first.content
    by_header = post(
        client, distribution="normal", n=4, stream="a", offset=9, seed=first.headers["variate-seed"]
    )
    assert by_header.json()["values"] == first.json()["values"]


def test_pages_join_by_next_offset(client):
    first = client.get("/v1/sample/exponential?n=3&seed=1").json()
    rest = client.get(f"/v1/sample/exponential?n=4&seed=1&offset={first['next_offset']}").json()
    whole = client.get("/v1/sample/exponential?n=7&seed=1").json()
    assert first["values"] + rest["values"] == whole["values"]


def test_integers_that_javascript_would_round_are_text(client):
    reply = post(client, distribution="uniform", seed=2**53, offset=2**53 - 1)
    document = reply.json()
    assert document["recipe"]["seed"] == document["next_offset"] == str(2**53)
    assert document["recipe"]["offset"] == 2**53 - 1
    assert reply.headers["variate-next-offset"] == str(2**53)


def test_an_unseeded_reply_is_fresh_and_never_stored(client):
    first, second = (client.get("/v1/sample/uniform") for _ in range(2))
    assert first.json()["values"] != second.json()["values"]
    assert first.json()["recipe"]["seed"] == int(first.headers["variate-seed"]) < 2**53
    assert first.headers["cache-control"] == "no-store"
    assert "etag" not in first.headers


def test_a_seeded_get_can_be_cached(client):
    reply = client.get(PERT)
    etag = reply.headers["etag"]
    assert reply.headers["cache-control"].startswith("public, max-age=")
    assert reply.headers["vary"] == "Accept"
    for held in (etag, f'"other", W/{etag}', "*"):
        again = client.get(PERT, headers={"if-none-match": held})
        assert (again.status_code, again.content, again.headers["etag"]) == (304, b"", etag)
    others = [
        client.get(PERT + "1", headers={"if-none-match": etag}),
        client.get(PERT + "&offset=1", headers={"if-none-match": etag}),
        client.get(PERT, headers={"if-none-match": etag, "accept": "text/csv"}),
    ]
    assert [other.status_code for other in others] == [200] * 3
    assert len({etag, *(other.headers["etag"] for other in others)}) == 4


def test_head_gives_the_headers_without_drawing(server):
    drawn = 'variate_values_total{distribution="weibull"}'
    before = server.metric(drawn)
    reply = server.client.head("/v1/sample/weibull?shape=2&n=1e8&seed=1&format=raw")
    assert reply.headers["content-length"] == str(8 * 10**8)
    assert server.metric(drawn) == before


@pytest.mark.parametrize(
    ("body", "pointer", "words"),
    [
        ({"distribution": {"name": "gamma", "shape": -2}}, "/distribution/shape", ["shape", "-2"]),
        ({"distribution": {"name": "gamma", "shap": 2}}, "/distribution/shap", ["shape"]),
        ({"distribution": "gama"}, "/distribution", ["gama", "gamma"]),
        ({"distribution": "normal", "n": -1}, "/n", ["-1"]),
        ({"distribution": "normal", "n": 1.5}, "/n", ["1.5"]),
        ({"distribution": "normal", "n": True}, "/n", ["true"]),
        ({"distribution": "normal", "seed": 2**64}, "/seed", [str(2**64)]),
        ({"distribution": "normal", "sead": 1}, "/sead", ["seed"]),
        ({"distribution": "normal", "dtype": "int32"}, "/dtype", ["int32"]),
        ({"name": "normal"}, "/name", ["inside distribution"]),
        ({"n": 1}, "/distribution", ["distribution"]),
    ],
)
def test_an_invalid_field_is_named_with_its_rule_and_value(client, body, pointer, words):
    errors = problem(client.post("/v1/sample", json=body), 422)["errors"]
    [detail] = [error["detail"] for error in errors if error["pointer"].startswith(pointer)][:1]
    assert all(word in detail for word in words), detail


@pytest.mark.parametrize("route", ["sample", "summary", "describe"])
@pytest.mark.parametrize(
    "body",
    [
        {"shape": 2, "distribution": "gamma"},
        {"Sigma": 2, "Distribution": {"Name": "Gaussian"}},
        {"method": "polar", "distribution": "normal"},
        {"name": "gamma", "shape": 2},
    ],
)
def test_a_distributions_field_beside_it_is_sent_inside(client, route, body):
    [error] = problem(client.post(f"/v1/{route}", json=body), 422)["errors"]
    assert error["pointer"] == f"/{next(iter(body))}"
    assert "go inside distribution" in error["detail"]


@pytest.mark.parametrize("field", ["n", "seed", "format"])
def test_a_requests_field_inside_the_distribution_is_sent_beside_it(client, field):
    [error] = problem(post(client, distribution={"name": "normal", field: 1}), 422)["errors"]
    assert error["pointer"] == f"/distribution/{field}"
    assert "put it beside distribution" in error["detail"]


def test_the_detail_says_which_nested_distribution_is_at_fault(client):
    distribution = {"name": "normal", "sd": [1, -1]}
    message = "sd[1] must be at least 0, got -1"
    assert problem(post(client, distribution=distribution), 422)["detail"] == message
    nested = post(client, distribution={"name": "sum", "terms": ["normal", distribution]})
    assert problem(nested, 422)["detail"] == f"{message} (at /distribution/terms/1/sd/1)"


@pytest.mark.parametrize("path", ["/v1/generators", "/v1/distributions/normal"])
def test_a_path_may_end_in_a_slash(client, path):
    assert client.get(f"{path}/").content == client.get(path).raise_for_status().content


@pytest.mark.parametrize("path", ["/v1/sample/gama", "/v1/distributions/gama"])
def test_an_unknown_distribution_in_a_path_is_404_with_a_suggestion(client, path):
    assert "gamma" in problem(client.get(path), 404)["detail"]


def test_other_paths_and_methods_get_problems_too(client):
    problem(client.get("/v2/sample"), 404)
    for method, path, allowed in [
        ("GET", "/v1/sample", "POST"),
        ("POST", "/v1/sample/normal", "GET, HEAD"),
        ("DELETE", "/v1/distributions", "GET, HEAD"),
    ]:
        reply = client.request(method, path)
        problem(reply, 405)
        assert reply.headers["allow"] == allowed


@pytest.mark.parametrize("n", [0, 5, 50_000])
def test_a_returned_state_carries_on_where_the_reply_ended(client, n):
    query = {"generator": "mt19937", "seed": 1, "offset": 3, "n": n, "return_state": "true"}
    state = client.get("/v1/sample/uniform", params=query).json()["state"]
    rest = client.get("/v1/sample/uniform", params={"state": state, "n": 4})
    assert rest.json()["values"] == np.random.RandomState(1).random_sample(n + 7)[-4:].tolist()
    assert post(client, **rest.json()["recipe"]).content == rest.content


def test_only_json_has_a_place_for_the_state(client):
    reply = client.get("/v1/sample/uniform?generator=mt19937&return_state=true&format=csv")
    assert problem(reply, 422)["errors"][0]["pointer"] == "/return_state"


def test_a_latin_hypercube_is_paged_by_its_recipe(client):
    whole = client.get("/v1/sample/uniform?design=latin_hypercube&n=10&seed=1").json()
    assert sorted(int(10 * value) for value in whole["values"]) == list(range(10))
    page = post(client, **whole["recipe"] | {"n": 3, "offset": 4})
    assert page.json()["values"] == whole["values"][4:7]


def test_a_recent_request_is_not_taken_for_one_that_looks_like_it(client):
    def status(sd):
        body = '{"distribution": {"name": "normal", "sd": ' + sd + "}}"
        return client.post("/v1/sample", content=body).status_code

    assert [status(sd) for sd in ("1", "1", "true", "null", "NaN")] == [200, 200, 422, 200, 422]


@pytest.mark.parametrize(
    "fields", [{}, {"dtype": "float32"}, {"design": "sobol"}, {"generator": "pcg64"}], ids=str
)
def test_a_repeated_request_follows_its_own_seed(client, fields):
    fields = {"distribution": "exponential", "n": 3, "stream": 9, "offset": 2, **fields}
    for seeding in [{"Seed": 1}, {"Seed": 1}, {"seed": 2}, {"seed": "3"}, {"seed": "run"}, {}, {}]:
        plan = variate.Plan.of(fields | seeding)
        reply = post(client, **fields, **seeding).json()
        assert (reply["recipe"] == plan.recipe) == bool(seeding)
        assert reply["values"] == variate.Plan.of(reply["recipe"]).values().tolist()
    for wrong in (-1, True, 1.5, 2**64):
        problem(post(client, **fields, seed=wrong), 422)
