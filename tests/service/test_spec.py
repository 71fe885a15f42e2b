"""The catalogue, the OpenAPI document and the files that are made from them."""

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
    assert pert == ["min, mode, max, shape=4"]
    assert gamma[:3] == ["shape, scale=1", "shape, rate", "mean, sd"]
