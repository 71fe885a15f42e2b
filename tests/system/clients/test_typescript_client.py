"""Runs the TypeScript client's own tests against a real service, and the client in a browser."""

import json
import shutil

import pytest

import variate
from tests.clients.wire import KEY
from tests.service.process import ROOT
from tests.system.clients.commands import run, tsc

CHECK = ("node", "scripts/generate.js", "--check")


def test_the_types_are_those_of_the_spec(typescript):
    run(*CHECK, cwd=typescript)


def test_stale_types_are_noticed(typescript, tmp_path):
    copy = tmp_path / "clients" / "typescript"
    shutil.copytree(typescript, copy, ignore=shutil.ignore_patterns("node_modules"))
    (copy / "node_modules").symlink_to(typescript / "node_modules")
    spec = json.loads((ROOT / "openapi" / "openapi.json").read_text())
    del spec["components"]["schemas"]["GammaDistribution"]["properties"]["rate"]
    (tmp_path / "openapi").mkdir()
    (tmp_path / "openapi" / "openapi.json").write_text(json.dumps(spec))
    with pytest.raises(AssertionError, match="is stale"):
        run(*CHECK, cwd=copy)


def test_wrong_requests_fail_to_compile_and_right_ones_work_in_node(typescript, guarded_url):
    tsc("--project", "test")
    tests = [f"build/{path.stem}.js" for path in typescript.glob("test/*.test.ts")]
    assert tests
    run("node", "--test", *tests, cwd=typescript, SERVICE_URL=guarded_url, SERVICE_KEY=KEY)


def test_a_page_on_another_origin(typescript, page, other_origin, guarded_url):
    page.goto(other_origin)
    outcome = page.evaluate(
        """async ([url, apiKey]) => {
          const { Variate } = await import("./dist/index.js");
          const variate = new Variate(url, { apiKey });
          const seed = 2n ** 64n - 1n;
          const drawn = await variate.sample({ distribution: "normal", n: 3, seed });
          const refused = await new Variate(url).sample(drawn.recipe).catch((error) => error);
          return [[...drawn.values], `${drawn.seed}`, drawn.recipe.generator, refused.name];
        }""",
        [guarded_url, KEY],
    )
    values = variate.sample("normal", 3, seed=2**64 - 1).tolist()
    assert outcome == [values, str(2**64 - 1), "philox", "UnauthorizedError"]
