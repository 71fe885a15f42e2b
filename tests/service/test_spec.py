"""The catalogue, the OpenAPI document and the files that are made from them."""

import json
import re

import jsonschema_rs
import pytest

from tools.generate import FILES
from variate import catalogue
from variate.distributions import registry
from variate_service.app import create_app
from variate_service.settings import Settings


@pytest.fixture(scope="module")
def spec():
    return create_app(Settings()).openapi()


def validator(spec, name):
    schema = {"$ref": f"#/components/schemas/{name}", "components": spec["components"]}
    return jsonschema_rs.Draft202012Validator(schema)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_generated_file_is_not_stale(path):
    fresh = path.read_text(encoding="utf-8") == FILES[path]()
    assert fresh, "run `make generated`"


def test_the_service_gives_the_same_spec_and_catalogue(client, spec):
    assert client.get("/openapi.json").json() == {**spec, "servers": [{"url": "/"}]}
    listed = client.get("/v1/distributions").json()
    assert [distribution["name"] for distribution in listed["distributions"]] == list(
        registry.distributions()
    )
    assert client.get("/v1/distributions/Gaussian").json() == catalogue.entry("normal")
    validator(spec, "Catalogue").validate(listed)


def test_every_distribution_is_described_and_its_example_fits_its_schema(spec):
    distribution = validator(spec, "Distribution")
    for entry in catalogue.entries():
        assert entry["summary"].endswith("."), entry["name"]
        for name, schema in entry["parameters"].items():
            assert schema.get("description"), (entry["name"], name)
            assert schema.keys() - {"description", "default"}, f"{entry['name']}.{name} is untyped"
        distribution.validate(entry["example"])
        if not entry["name"].startswith("scipy."):  # Parsing these loads SciPy, and they are alike.
            distribution.validate(registry.parse_distribution(entry["example"]).dump())


@pytest.mark.parametrize(
    "distribution",
    [
        "gama",
        {"name": "scipy.hypergeom", "M": 30, "n": 12, "N": -6.5},
        {"name": "model", "variables": {"a": {"name": "gamma", "shap": 2}}},
        {"name": "gamma", "shap": 2},
        {"name": "gamma", "shape": -2},
        {"name": "gamma", "shape": 2, "method": "polar"},
        {"name": "poisson"},
        {"name": "joint", "columns": {"a": {"name": "poisson", "mean": -1}}},
    ],
    ids=str,
)
def test_the_schema_rejects_a_wrong_distribution(spec, distribution):
    assert not validator(spec, "Distribution").is_valid(distribution)


def test_an_entry_has_the_distributions_parameter_sets():
    pert, gamma = (catalogue.signatures(catalogue.entry(name)) for name in ("pert", "gamma"))
    assert pert == ["min, mode, max, shape=4", "mode, quantiles, shape=4"]
    assert gamma[:3] == ["shape, scale=1", "shape, rate", "mean, sd"]


@pytest.mark.parametrize("design", ["random", "sobol"])
def test_replies_fit_their_schema(client, spec, design):
    reply_schema, checked = validator(spec, "SampleReply"), 0
    own = [kind.example | {"name": name} for name, kind in registry.own_distributions().items()]
    for distribution in (*own, "row + normal(0, 1)", 3, {"name": "categorical", "values": ["a"]}):
        request = {"distribution": distribution, "n": 2, "seed": "null", "design": design}
        reply = client.post("/v1/sample", json=request | {"decimals": 2})
        if design == "random" or reply.is_success:
            reply_schema.validate(reply.json())
            checked += 1
    assert checked > len(own) * 2 // 3
    assert not reply_schema.is_valid(reply.json() | {"recipe": {"distribution": "gama"}})
    assert not reply_schema.is_valid(reply.json() | {"values": [None]})


def test_every_example_in_the_spec_is_valid_and_is_answered(client, spec):
    for path, operations in spec["paths"].items():
        if post := operations.get("post"):
            body = post["requestBody"]["content"]["application/json"]
            for example in body["examples"].values():
                validator(spec, body["schema"]["$ref"].split("/")[-1]).validate(example["value"])
                client.post(path, json=example["value"]).raise_for_status()
    asked = spec["paths"]["/v1/sample"]["post"]["requestBody"]["content"]["application/json"]
    reply = client.post("/v1/sample", json=asked["examples"]["simple"]["value"]).json()
    [shown] = spec["components"]["schemas"]["SampleReply"]["examples"]
    assert shown == reply


@pytest.mark.parametrize(
    "distribution",
    [
        {"name": "categorical", "values": [1, 2**62 + 1, -(2**53) - 1]},
        {"name": "categorical", "values": [1, 2.0**62]},
        {"name": "empirical", "data": [1, 2**62 + 1]},
        {"name": "integer", "min": [2**62 + 1], "max": 2**62 + 3},
        {"name": "subset", "values": [1, 2**62 + 1], "k": 2},
        {
            "name": "markov_chain",
            "steps": 2,
            "transitions": [[0, 1], [1, 0]],
            "start": 0,
            "values": [1, 2**62 + 1],
        },
        {"name": "resample", "columns": {"id": [1, 2**62 + 1]}},
        {"name": "joint", "columns": {"a": 2**62 + 1}},
        {"name": "model", "variables": {"a": 2**62 + 1, "b": [1, 2**62 + 1]}},
        {"name": "model", "variables": {"a": {"name": "categorical", "values": [1, 2**62 + 1]}}},
        {
            "name": "model",
            "variables": {"b": 5, "a": {"name": "integer", "min": "b", "max": 2**62 + 1}},
        },
        {"name": "integer", "min": "poisson(3)", "max": 2**62 + 1},
        {"name": "sum", "of": {"name": "categorical", "values": [1, 2**60 + 1]}, "count": 2},
    ],
    ids=lambda distribution: distribution["name"],
)
def test_a_recipe_survives_a_reader_that_has_only_doubles(client, spec, distribution):
    request = {"distribution": distribution, "n": 9, "seed": 2**64 - 1, "offset": 2**60 + 1}
    reply = client.post("/v1/sample", json=request).raise_for_status()
    recipe = json.loads(reply.text, parse_int=lambda digits: int(float(digits)))["recipe"]
    validator(spec, "SampleRequest").validate(recipe)
    assert client.post("/v1/sample", json=recipe).json() == reply.json()


@pytest.mark.parametrize(
    "path", ["/openapi.json", "/v1/distributions", "/v1/distributions/gamma", "/v1/generators"]
)
def test_the_spec_and_the_catalogue_are_compressed_and_have_an_etag(client, path):
    plain = client.get(path, headers={"accept-encoding": "gzip;q=0, br"})
    packed = client.get(path, headers={"accept-encoding": "deflate, gzip;q=0.5"})
    assert "content-encoding" not in plain.headers
    assert (packed.headers["content-encoding"], packed.content) == ("gzip", plain.content)
    assert packed.num_bytes_downloaded < len(plain.content) * 0.6
    assert packed.headers["vary"] == "Accept-Encoding"
    for held, status in ((packed, 304), (plain, 200)):
        again = client.get(path, headers={"if-none-match": held.headers["etag"]})
        assert again.status_code == status


def test_the_docs_page_has_every_route_but_not_every_distribution(client, spec):
    light = client.get("/docs/openapi.json")
    assert list(light.json()["paths"]) == list(spec["paths"])
    assert "GammaDistribution" not in light.text
    named = set(re.findall(r"#/components/schemas/(\w+)", light.text))
    assert named <= set(light.json()["components"]["schemas"])
