"""Clients that openapi-generator makes from the spec, against the real service. It needs Java."""

import json
import sys

import pytest

import variate
from tests.system.clients.commands import python, run, tsc
from variate import catalogue

COLUMNS = {"a": "normal", "b": {"name": "categorical", "values": ["x", "y"]}, "c": "pert(1, 2, 4)"}
DISTRIBUTIONS = [
    "normal",
    "round(normal(20, 5))",
    2.5,
    {"name": "normal", "mean": [1, 2], "method": "inversion"},
    {"name": "normal", "method": {"name": "ufp", "cells": 8}},
    {"name": "lognormal", "quantiles": {"0.1": 5, "0.9": 40}},
    {"name": "categorical", "values": ["x", "y"]},
    {"name": "categorical", "values": {"integers": ["1", "2"]}},
    {"name": "scipy.hypergeom", "M": 30, "n": 12, "N": 6},
    {"name": "negative_binomial", "mean": 3, "dispersion": 2},
    {"name": "lognormal", "log_mean": 1, "log_sd": 2},
    {"name": "joint", "columns": COLUMNS},
    {
        "name": "joint",
        "columns": dict.fromkeys("ab", "normal"),
        "copula": {"name": "clayton", "theta": 2},
    },
    {"name": "model", "variables": COLUMNS | {"d": "a"}},
    {"name": "model", "variables": "a = normal\nb = 2 * a"},
    {"name": "sum", "of": {"name": "gamma", "shape": 2}, "count": {"name": "poisson", "mean": 3}},
]


def values_of(distribution):
    return json.loads(json.dumps(variate.sample(distribution, 3, seed=2**64 - 1).tolist()))


@pytest.fixture
def generate(server, tmp_path):
    def make(language):
        (spec := tmp_path / "openapi.json").write_bytes(server.client.get("/openapi.json").content)
        quiet = "modelTests=false,modelDocs=false,apiTests=false,apiDocs=false"
        options = ["-i", spec, "-g", language, "-o", tmp_path, "--global-property", quiet]
        command = [sys.executable, "-c", "from openapi_generator_cli import cli; cli()"]
        run(*command, "generate", *options, JAVA_OPTS="-XX:TieredStopAtLevel=1")
        return tmp_path

    return make


PYTHON = """
import json, os
import openapi_client as api

client = api.ApiClient(api.Configuration(host=os.environ["URL"]))
draws, analysis = api.DrawsApi(client), api.AnalysisApi(client)
drawn = []
for distribution in json.loads(os.environ["DISTRIBUTIONS"]):
    request = {"distribution": distribution, "n": 3, "seed": str(2**64 - 1)}
    reply = draws.sample(api.SampleRequest.from_dict(request))
    assert draws.sample(api.SampleRequest.from_dict(reply.recipe)).values == reply.values
    drawn.append(reply.values)
by_name = draws.sample_by_name("gamma", parameters={"shape": 2}, n=3, seed=str(2**64 - 1))
table = {"distribution": {"name": "joint", "columns": {"a": "normal", "b": "uniform"}}}
summary = analysis.summary(api.SummaryRequest.from_dict(table | {"n": 9999, "seed": 1}))
theory = analysis.describe(api.DescribeRequest.from_dict(table))
fits = analysis.fit(api.FitRequest.from_dict({"data": [1, 2, 4, 8.5], "candidates": ["normal"]}))
try:
    draws.sample_by_name("gamma")
except api.ApiException as error:
    status = error.data.status
print(json.dumps({
    "drawn": drawn,
    "by name": by_name.values,
    "summary": summary.to_dict()["columns"][1]["quantiles"]["0.5"],
    "theory": theory.columns[1].mean,
    "fit": fits.to_dict()["fits"][0]["distribution"]["mean"],
    "listed": len(api.CatalogueApi(client).list_distributions().distributions),
    "status": status,
}))
"""


def test_the_python_client(generate, server):
    own = [e["example"] for e in catalogue.entries() if not e["name"].startswith("scipy.")]
    distributions = DISTRIBUTIONS + own
    variables = {"URL": server.url, "DISTRIBUTIONS": json.dumps(distributions)}
    got = json.loads(python(PYTHON, PYTHONPATH=str(generate("python")), **variables))
    assert got == {
        "drawn": list(map(values_of, distributions)),
        "by name": values_of({"name": "gamma", "shape": 2}),
        "summary": pytest.approx(0.5, abs=0.02),
        "theory": 0.5,
        "fit": pytest.approx(3.875),
        "listed": len(catalogue.entries()),
        "status": 422,
    }


TYPESCRIPT = """
import { Configuration, DrawsApi, SampleRequestFromJSON } from "./index";

const draws = new DrawsApi(new Configuration({ basePath: %s }));
const seed = "18446744073709551615";
(async () => {
  const drawn = [];
  for (const distribution of %s) {
    const sampleRequest = SampleRequestFromJSON({ distribution, n: 3, seed });
    drawn.push((await draws.sample({ sampleRequest })).values);
  }
  const gamma = { name: "gamma", shape: 2 } as const;
  drawn.push((await draws.sample({ sampleRequest: { distribution: gamma, n: 3, seed } })).values);
  const query = { name: "gamma", parameters: { shape: 2 }, n: 3, seed };
  drawn.push((await draws.sampleByName(query)).values);
  console.log(JSON.stringify(drawn));
})();
"""


def test_the_typescript_client(generate, server, typescript):
    folder = generate("typescript-fetch")
    (folder / "main.ts").write_text(
        TYPESCRIPT % (json.dumps(server.url), json.dumps(DISTRIBUTIONS))
    )
    options = ("--strict", "--skipLibCheck", "--module", "commonjs", "--target", "es2020")
    tsc(*options, folder / "main.ts")
    gamma = {"name": "gamma", "shape": 2}
    expected = list(map(values_of, [*DISTRIBUTIONS, gamma, gamma]))
    assert json.loads(run("node", folder / "main.js")) == expected
