"""A program written against release 0.1.0 keeps working. Nothing here may be dropped or renamed."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from prometheus_client.parser import text_string_to_metric_families
from scipy import stats

import variate
from tests.service.in_process import get
from tests.service.process import ROOT, Server, environment
from variate_service.app import create_app
from variate_service.cli import main
from variate_service.settings import Settings

CLASSES = [
    line.split()
    for line in Path(__file__).with_name("released_classes.txt").read_text().splitlines()[1:]
]
PERT = {"name": "pert", "min": 5, "mode": 7, "max": 10}
FIRST_REQUEST = "/v1/sample/pert?min=5&mode=7&max=10&n=5&seed=42"
FIVE_VALUES = [
    8.07171812884716,
    8.778875912028152,
    6.449712786843719,
    7.12538998517856,
    5.9269397286780805,
]
KEY = "s3cret"
# Each has a value other than its default: as the environment gives it, and as it is then read.
SETTINGS = {
    "host": ("localhost", "localhost"),
    "port": ("8123", 8123),
    "workers": ("3", 3),
    "root_path": ("/variate", "/variate"),
    "precompile": ("false", False),
    "cors_origins": (
        "https://a.example,https://b.example",
        ("https://a.example", "https://b.example"),
    ),
    "log_format": ("text", "text"),
    "access_log": ("false", False),
} | dict.fromkeys(
    (
        *("max_body_bytes", "max_depth", "max_fields", "max_table_size", "max_matrix_size"),
        *("max_values", "max_columns", "max_work_seconds", "max_replay"),
        *("threads", "max_concurrency", "max_queue", "queue_timeout", "receive_timeout"),
        *("send_timeout", "keep_alive_timeout", "drain_delay", "drain_timeout"),
    ),
    ("7", 7),
)
MEDIA_TYPES = {
    "json": "application/json",
    "ndjson": "application/x-ndjson",
    "csv": "text/csv",
    "raw": "application/octet-stream",
    "npy": "application/x-npy",
    "arrow": "application/vnd.apache.arrow.stream",
}
MAXWELL = '''
import math

from variate.distributions.law import Interval, Moments
from variate.distributions.parameters import Positive, parameter
from variate.distributions.univariate import Continuous
from variate.methods.density import Density, Exponential
from variate.numerics import portable


class Maxwell(Continuous):
    """The speed of a molecule in a gas."""

    name = "maxwell"
    example = {"scale": 2}

    scale: Positive = parameter("The sd of each component of the velocity.", 1.0)

    def support(self) -> Interval:
        return Interval(0.0, math.inf)

    def moments(self) -> Moments:
        return Moments(self.scale * math.sqrt(8 / math.pi), self.scale * math.sqrt(3 - 8 / math.pi))

    def density(self) -> Density:
        # The log-density of y = log(x / scale), up to a constant.
        return Density(lambda y: 3 * y - portable.exp(2 * y) / 2, Exponential(self.scale))
'''


@pytest.fixture(scope="module")
def client():
    with Server(api_keys=KEY) as server:
        server.client.headers["x-api-key"] = KEY
        yield server.client


def test_the_python_names():
    assert {"Law", "Plan", "Refusal", "Request", "describe", "sample", "summary"} <= {
        *variate.__all__
    }
    pert = variate.Pert(min=5, mode=7, max=10)
    assert isinstance(pert, variate.Law)
    assert variate.sample(pert, 5, seed=42).tolist() == FIVE_VALUES
    assert variate.sample(PERT, n=2, seed=42, offset=3, threads=2).tolist() == FIVE_VALUES[3:]
    assert variate.describe(pert).mean == pytest.approx((5 + 4 * 7 + 10) / 6)
    assert variate.summary(pert, 5, seed=42).max == max(FIVE_VALUES)

    plan = variate.Plan(variate.Request(distribution=pert, n=5, seed=42))
    assert (plan.shape, plan.next_offset, plan.exact, plan.portable) == ((5,), 5, True, True)
    assert [value for chunk in plan.chunks(2) for value in chunk] == FIVE_VALUES
    assert variate.Plan.of(plan.recipe).values().tolist() == FIVE_VALUES
    with pytest.raises(variate.Refusal) as refused:
        variate.sample({"name": "gamma", "shape": -2})
    assert refused.value.problems[0].pointer == "/distribution/shape"


def test_every_distribution_class_keeps_its_names_and_fields():
    assert len(CLASSES) == 189
    for class_name, wire_name, *fields in CLASSES:
        distribution = getattr(variate, class_name)
        assert issubclass(distribution, variate.Law)
        assert distribution.name == wire_name
        assert set(fields) <= set(distribution.model_fields), class_name


def test_every_other_name_of_a_distribution_means_what_it_did(client):
    lines = Path(__file__).with_name("released_aliases.txt").read_text().splitlines()[1:]
    assert len(lines) == 87
    for alias, name in map(str.split, lines):
        example = client.get(f"/v1/distributions/{name}").json()["example"]
        given = {**example, "name": alias}
        assert variate.Request.parse({"distribution": given}).distribution.name == name, alias
    resampled = client.get("/v1/sample/resample?data=1,2,3&seed=1").json()
    assert resampled == client.get("/v1/sample/empirical?data=1,2,3&seed=1").json()


def test_the_documented_way_to_add_a_distribution():
    module = {"__name__": __name__}
    exec(MAXWELL, module)
    maxwell, oracle = module["Maxwell"](scale=2), stats.maxwell(scale=2)
    assert stats.kstest(variate.sample(maxwell, 10**5, seed=1), oracle.cdf).pvalue > 1e-7
    assert variate.describe(maxwell).quantiles["0.9"] == pytest.approx(oracle.ppf(0.9))


def test_the_settings(monkeypatch):
    for name, (text, _) in SETTINGS.items():
        monkeypatch.setenv(f"VARIATE_{name.upper()}", text)
    settings = Settings()
    assert {name: getattr(settings, name) for name in SETTINGS} == {
        name: value for name, (_, value) in SETTINGS.items()
    }


def test_the_cache_folder_is_a_setting(tmp_path):
    blocked = tmp_path / "a file"
    blocked.touch()
    command = [sys.executable, "-m", "variate_service", "warm"]
    run = subprocess.run(
        command, env=environment(cache_dir=blocked / "kernels"), capture_output=True
    )
    assert run.returncode == 1
    assert str(blocked).encode() in run.stderr


def test_create_app_gives_an_asgi_application():
    assert get(create_app(Settings()), FIRST_REQUEST).json()["values"] == FIVE_VALUES


def test_create_worker_is_a_factory_for_uvicorn():
    factory = ("-m", "uvicorn", "--factory", "variate_service.app:create_worker")
    with Server(command=(sys.executable, *factory), subcommand=()) as server:
        assert server.client.get(FIRST_REQUEST).json()["values"] == FIVE_VALUES


def test_the_flags_of_serve():
    with Server(subcommand=("serve", "--host", "127.0.0.1", "--workers", "1")) as server:
        assert server.client.get("/healthz").json() == {"status": "ok"}


def test_the_flags_of_sample(tmp_path, capsys):
    def run(*words):
        output = tmp_path / "out"
        assert main(["sample", *words, "--format", "json", "--output", str(output)]) == 0
        return json.loads(output.read_text())

    assert (
        run("pert", "min=5", "mode=7", "max=10", "-n", "5", "--seed", "42")["values"] == FIVE_VALUES
    )
    fields = {"n": 2, "stream": 3, "offset": 1, "total": 8, "design": "latin_hypercube"}
    fields |= {"seed": 4, "dtype": "float32", "generator": "philox"}
    flags = [f"--{name}={value}" for name, value in fields.items()]
    assert fields.items() <= run("normal", "--method=inversion", *flags)["recipe"].items()
    first = run("uniform", "--generator=mt19937", "--seed=1", "--return-state")
    both = run("uniform", "--generator=mt19937", "--seed=1", "-n2")
    assert run("uniform", "--state", first["state"])["values"] == both["values"][1:]
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out.startswith("variate ")


@pytest.mark.parametrize(
    ("path", "body", "fields"),
    [
        (
            "/v1/sample",
            {"distribution": PERT},
            "recipe shape dtype next_offset exact portable values",
        ),
        (
            "/v1/summary",
            {"distribution": PERT, "n": 9, "bins": 2, "range": [5, 10], "quantiles": [0.5]},
            "recipe count exact portable state name type mean sd min max quantiles histogram "
            "categories columns rank_correlation",
        ),
        (
            "/v1/describe",
            {"distribution": PERT, "quantiles": [0.5]},
            "name parameters type support mean sd variance quantiles curve columns",
        ),
        ("/v1/distributions", None, "distributions"),
        (
            "/v1/distributions/pert",
            None,
            "name kind summary aliases parameters required forms parameter_aliases methods "
            "approximate_methods method_options example",
        ),
        ("/v1/generators", None, "generators"),
        ("/v1/sample/gama", None, "type title status detail"),
        ("/v1/sample/gamma?shape=0", None, "type title status detail errors"),
        ("/healthz", None, "status"),
        ("/readyz", None, "status"),
    ],
)
def test_the_routes_and_their_fields(client, path, body, fields):
    reply = client.post(path, json=body) if body else client.get(path)
    assert set(fields.split()) <= set(reply.json())


def test_the_pages_and_the_names_in_the_spec(client):
    for page in ("/", "/docs"):
        assert client.get(page).headers["content-type"].startswith("text/html")
    spec = client.get("/openapi.json").json()
    operations = {one["operationId"] for path in spec["paths"].values() for one in path.values()}
    assert operations >= {
        *("sample", "sampleByName", "summary", "describe", "health", "ready", "metrics"),
        *("listDistributions", "getDistribution", "listGenerators"),
    }
    assert set(spec["components"]["schemas"]) >= {
        *("SampleRequest", "SampleReply", "SummaryRequest", "Summary", "DescribeRequest"),
        *("Description", "Catalogue", "Entry", "Generators", "Status", "ProblemDetails"),
        *("Distribution", "DistributionName", "DistributionObject", "GammaDistribution"),
    }


@pytest.mark.parametrize(("format", "media_type"), MEDIA_TYPES.items())
def test_the_formats_and_headers(client, format, media_type):
    reply = client.get(FIRST_REQUEST, headers={"accept": media_type, "x-request-id": "mine"})
    assert reply.content == client.get(f"{FIRST_REQUEST}&format={format}").content
    assert reply.headers["content-type"].startswith(media_type)
    assert dict(reply.headers).items() >= {
        ("variate-seed", "42"),
        ("variate-shape", "5"),
        ("variate-dtype", "float64"),
        ("variate-next-offset", "5"),
        ("x-request-id", "mine"),
        ("vary", "Accept"),
        ("cache-control", "private, max-age=86400"),
    }
    if format != "json":
        recipe = reply.headers["variate-recipe"]
        assert client.post("/v1/sample", content=recipe).json()["values"] == FIVE_VALUES
    held = {"accept": media_type, "if-none-match": reply.headers["etag"]}
    assert client.get(FIRST_REQUEST, headers=held).status_code == 304


def test_both_ways_to_send_a_key(client):
    assert client.get(FIRST_REQUEST, headers={"x-api-key": ""}).status_code == 401
    bearer = {"x-api-key": "", "authorization": f"Bearer {KEY}"}
    assert client.get(FIRST_REQUEST, headers=bearer).status_code == 200


def test_the_metrics_and_their_labels(client):
    client.get(FIRST_REQUEST)
    families = text_string_to_metric_families(client.get("/metrics").text)
    series = [(one.name, one.labels) for family in families for one in family.samples]
    route = {"route": "/v1/sample/{name}"}
    assert ("variate_requests_total", {**route, "status": "200"}) in series
    assert ("variate_request_duration_seconds_bucket", {**route, "le": "0.0005"}) in series
    assert ("variate_values_total", {"distribution": "pert"}) in series
    for pool in ("upload", "short", "bulk"):
        assert ("variate_active_requests", {"lane": pool}) in series
        assert ("variate_queued_requests", {"lane": pool}) in series


def test_the_readme_still_opens_with_the_same_request(client):
    assert FIRST_REQUEST in (ROOT / "README.md").read_text(encoding="utf-8")
    assert client.get(FIRST_REQUEST).json()["values"] == FIVE_VALUES
