"""The golden file: requests, each with the SHA-256 of its reply.

`python -m tools.golden` adds a line for whatever the registry and the oracles' cases have gained.
It never changes a line: users have stored recipes, so a faster algorithm gets a new method name.
"""

import hashlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tests.engine.oracles import CASES
from tools import golden_formulas
from variate import Plan, Refusal, Request
from variate.designs.registry import DESIGNS
from variate.distributions import registry
from variate.distributions.method_spec import AUTO
from variate.generators.registry import NAMES, PHILOX, SEQUENTIAL
from variate_service.parsing.request import SampleRequest

FILE = Path(__file__).parents[1] / "tests" / "golden.jsonl"

Json = dict[str, Any]

# Enough rows to reach the tails and the retries, and fewer where a row takes microseconds.
_ROWS, _FEW_ROWS, _SLOW_NANOSECONDS = 4096, 64, 500
_FAR = 2**53 - 2**13 + 1
# Cases with big tables are left out, to keep the file readable.
_LONGEST_DISTRIBUTION = 1500

_PERT = {"name": "pert", "min": 5, "mode": 7, "max": 10}
_COLUMNS = {"cost": "lognormal", "days": _PERT, "faults": {"name": "poisson", "mean": 4}}
_COVARIANCE = [[2, 1], [1, 3]]
_TABLE = {
    "name": "joint",
    "columns": {
        "size": {"name": "lognormal", "log_sd": 9},
        "id": {"name": "integer", "min": -(10**17), "max": 10**17},
        "=label": {"name": "categorical", "values": ["caf\u00e9", 'a,"b"', "=1", ""]},
    },
}
# One distribution for each way in which uniforms are consumed.
_CONSUMERS = [
    "uniform",
    "normal",
    {"name": "normal", "method": "polar"},
    {"name": "gamma", "shape": 0.5, "method": "rejection"},
    {"name": "poisson", "mean": [0.5, 40, 1e9]},
    {"name": "exponential", "mean": [1, 2]},
    {"name": "sum", "of": "exponential", "count": {"name": "poisson", "mean": 3}},
    {"name": "mixture", "components": ["normal", _PERT], "weights": [1, 2]},
    {"name": "dirichlet", "alpha": [0.5, 2, 3]},
    {"name": "multivariate_normal", "mean": [0, 1], "cov": _COVARIANCE},
    {"name": "multivariate_t", "df": 4, "loc": [0, 1], "scale": _COVARIANCE},
    {"name": "joint", "columns": _COLUMNS},
    {"name": "joint", "columns": _COLUMNS, "copula": {"name": "gaussian", "spearman": 0.7}},
    {"name": "joint", "columns": _COLUMNS, "copula": {"name": "clayton", "theta": 2}},
]


def read() -> list[Json]:
    return [json.loads(line) for line in FILE.read_text(encoding="utf-8").splitlines()]


def sha256(body: Json) -> str:
    request = SampleRequest.parse(body)
    return hashlib.sha256(request.encoding()(Plan.of(request)).whole()).hexdigest()


def _distribution_requests() -> Iterator[Json]:
    """Each case under `auto` and each other method, and with its parameters as lists."""
    for cases in CASES.values():
        for case in cases:
            given = case.distribution
            distribution = registry.parse_distribution(given)
            if not distribution.portable or len(json.dumps(given)) > _LONGEST_DISTRIBUTION:
                continue
            variants = [given]
            if lists := set(getattr(distribution, "listable", tuple)()) & set(given):
                variants += (
                    [] if distribution.width else [{**given, min(lists): [given[min(lists)]] * 2}]
                )
            for variant in variants:
                yield {"distribution": variant}
                if "method" not in variant and (variant is given or case is cases[0]):
                    default = distribution.resolve(AUTO).name
                    others = [
                        m for m in distribution.method_specs() if m != default or case is cases[0]
                    ]
                    yield from ({"distribution": {**variant, "method": m}} for m in others)


def _sequential_requests() -> Iterator[Json]:
    """A method reads a sequential generator in an order of its own, so each one gets a line."""
    for name, distribution in registry.own_distributions().items():
        for method in "auto", *distribution.method_specs():
            given = {"name": name, **distribution.example, "method": method}
            yield {"distribution": given, "generator": "pcg64"}


def _requests() -> Iterator[Json]:
    yield from _distribution_requests()
    yield from _sequential_requests()
    yield from golden_formulas.requests()
    for distribution in _CONSUMERS:
        yield from (
            {"distribution": distribution, "generator": name} for name in NAMES if name != PHILOX
        )
        yield from ({"distribution": distribution, "design": name} for name in DESIGNS)
        yield {"distribution": distribution, "design": "latin_hypercube", "total": 2**20}
    for name, distribution in registry.own_distributions().items():
        yield {"distribution": {"name": name, **distribution.example}, "generator": "ars"}
    yield {"distribution": {"name": "dirichlet", "alpha": [0.5] * 49}, "generator": "ars"}
    for name in DESIGNS:
        yield {
            "distribution": {"name": "joint", "columns": _COLUMNS},
            "generator": "ars",
            "design": name,
        }
        yield {
            "distribution": {"name": "normal", "mean": [0, 1]},
            "generator": "ars",
            "design": name,
        }
    for name in SEQUENTIAL:
        yield {"distribution": "uniform", "generator": name, "stream": 3}
        saved = Plan.of({"distribution": "uniform", "generator": name, "seed": 42, "n": 700})
        yield {"distribution": "uniform", "generator": name, "seed": None, "state": saved.state}
    yield {"distribution": "uniform", "seed": "some text", "stream": "more text"}
    yield {"distribution": _PERT, "dtype": "float32"}
    yield {"distribution": {"name": "poisson", "mean": 4}, "dtype": "int32"}
    for name in "ndjson", "csv", "npy":
        yield {"distribution": {"name": "lognormal", "log_sd": 30}, "format": name}
    for name in "json", "ndjson", "csv":
        yield {"distribution": {"name": "lognormal", "log_sd": 200}, "format": name}
        yield {"distribution": _TABLE, "format": name}
        yield {"distribution": {"name": "normal", "sd": [1e-5, 1, 1e6]}, "format": name}
        for decimals in 0, 2, 7, 12:
            yield {"distribution": _TABLE, "decimals": decimals, "format": name}
    yield {"distribution": _TABLE, "format": "csv", "csv_guard": False}
    yield {"distribution": _PERT, "decimals": 2, "dtype": "float32", "format": "csv"}
    yield from ({"distribution": "normal", "decimals": decimals} for decimals in (3, 30))


def wanted() -> Iterator[Json]:
    """The requests that are served and are quick, at offset 0 and, where that is free, far out."""
    for request in _requests():
        for offset in 0, _FAR:
            body = {"n": _ROWS, "seed": 42, "offset": offset, **request}
            try:
                plan = Plan.of({k: v for k, v in body.items() if k in Request.model_fields})
            except Refusal:
                break
            if plan.replay:
                break
            rows = _ROWS if plan.work < _ROWS * _SLOW_NANOSECONDS else _FEW_ROWS
            encoding = "csv" if plan.dtype.hasobject else "raw"
            yield {
                k: v for k, v in {"format": encoding, **body, "n": rows}.items() if v is not None
            }


def identity(request: Json) -> str:
    """What makes two lines one case. The number of rows follows an estimate, which may move."""
    return json.dumps({**request, "n": None}, sort_keys=True)


def main() -> None:
    FILE.touch()
    known = {identity(line["request"]) for line in read()}
    with FILE.open("a", encoding="utf-8") as file:
        for request in wanted():
            if identity(request) not in known:
                known.add(identity(request))
                line = {"request": request, "sha256": sha256(request)}
                print(json.dumps(line, ensure_ascii=False, separators=(",", ":")), file=file)


if __name__ == "__main__":
    main()
