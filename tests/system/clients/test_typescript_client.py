"""Runs the TypeScript client's own tests against a real service, and the client in a browser."""

import http.server
import json
import shutil
import threading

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


def test_a_browser_keeps_the_key_from_where_a_redirect_leads(typescript, page, other_origin):
    class Gateway(http.server.BaseHTTPRequestHandler):
        """Sends /old to itself without that, and the rest to a second server."""

        def answer(self, status, **headers):
            self.send_response(status)
            allowed = {"Origin": "*", "Headers": "x-api-key, authorization"}
            for name, value in allowed.items():
                self.send_header(f"Access-Control-Allow-{name}", value)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()

        def do_OPTIONS(self):
            self.answer(204)

        def do_GET(self):
            keyed.append((self.server is first, KEY in str(self.headers)))
            if self.server is second:
                return self.answer(401)
            inside = self.path.removeprefix("/old")
            away = f"http://127.0.0.1:{second.server_port}{inside}"
            return self.answer(307, Location=inside if inside != self.path else away)

    keyed = []
    first, second = (http.server.ThreadingHTTPServer(("127.0.0.1", 0), Gateway) for _ in range(2))
    with first, second:
        for site in (first, second):
            threading.Thread(target=site.serve_forever, daemon=True).start()
        page.goto(other_origin)
        outcome = page.evaluate(
            """async ([url, apiKey]) => {
              const { Variate } = await import("./dist/index.js");
              return new Variate(url, { apiKey }).generators().catch((error) => error.name);
            }""",
            [f"http://127.0.0.1:{first.server_port}/old", KEY],
        )
        first.shutdown()
        second.shutdown()
    assert outcome == "UnauthorizedError"
    assert keyed == [(True, True)] * 3 + [(False, False)]
