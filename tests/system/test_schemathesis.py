"""Schemathesis against our own spec: no request gets a 500, or a reply outside its schema."""

import subprocess
import sys

from tests.service.process import Server

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
)


def test_generated_requests_get_replies_that_the_spec_allows(tmp_path):
    # Small limits keep a valid request for many values short.
    with Server(max_values=10_000, max_work_seconds=1) as server:
        server.client.get("/openapi.json")  # The first takes longer than Schemathesis may wait.
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"]
        options = {
            "checks": ",".join(CHECKS),
            "phases": "examples,fuzzing",
            "seed": 1,
            "max-examples": 60,
            "generation-database": "none",
            "suppress-health-check": "all",
            "request-timeout": 120,
        }
        command += [f"--{name}={value}" for name, value in options.items()]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=900)
        assert run.returncode == 0, run.stdout[-6000:] + run.stderr[-2000:]
        statuses = [record.get("status") for record in server.records()]
    assert statuses.count(200) > 60
    assert statuses.count(422) > 60
