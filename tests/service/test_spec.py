"""The catalogue, the OpenAPI document and the files that are made from them."""

import jsonschema_rs
import pytest

from tools.generate import FILES
from variate import catalogue
from variate.distributions import registry
from variate_service.spec.document import document


@pytest.fixture(scope="module")
def spec():
    return document()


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
    assert [law["name"] for law in listed["distributions"]] == list(registry.distributions())
    assert client.get("/v1/distributions/Gaussian").json() == catalogue.entry("normal")
    validator(spec, "Catalogue").validate(listed)


def test_every_law_is_described_and_its_example_fits_its_schema(spec):
    distribution = validator(spec, "Distribution")
    for law in catalogue.entries():
        assert law["summary"].endswith("."), law["name"]
        for name, schema in law["parameters"].items():
            assert schema.get("description"), (law["name"], name)
            assert schema.keys() - {"description", "default"}, f"{law['name']}.{name} is untyped"
        distribution.validate(law["example"])
        if not law["name"].startswith("scipy."):  # Parsing these loads SciPy, and they are alike.
            distribution.validate(registry.parse_distribution(law["example"]).dump())


@pytest.mark.parametrize(
    "law",
    [
        "gama",
        {"name": "gamma", "shap": 2},
        {"name": "gamma", "shape": -2},
        {"name": "gamma", "shape": 2, "method": "polar"},
        {"name": "poisson"},
        {"name": "joint", "columns": {"a": {"name": "poisson", "mean": -1}}},
    ],
    ids=str,
)
def test_the_schema_rejects_a_wrong_law(spec, law):
    assert not validator(spec, "Distribution").is_valid(law)


def test_an_entry_has_the_laws_parameter_sets():
    pert, gamma = (catalogue.signatures(catalogue.entry(name)) for name in ("pert", "gamma"))
    assert pert == ["min, mode, max, shape=4"]
    assert gamma[:3] == ["shape, scale=1", "shape, rate", "mean, sd"]
