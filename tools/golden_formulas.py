"""The golden requests for formulas and models: each function, operator and way of drawing."""

from collections.abc import Iterator
from typing import Any

from variate.designs.registry import DESIGNS
from variate.formulas.arithmetic import REAL_FUNCTIONS

# Arguments that reach each branch of a function's approximation.
_ANY, _POSITIVE = "normal * exp(uniform(-9, 4))", "exp(normal * exp(uniform(-5, 4)))"
_ARGUMENTS = {
    **dict.fromkeys(["sqrt", "log", "ln", "log2", "log10"], _POSITIVE),
    **dict.fromkeys(["asin", "acos", "atanh"], "uniform(-1, 1)"),
    **dict.fromkeys(["sin", "cos", "tan"], "normal * exp(uniform(-5, 40))"),
    "log1p": "lognormal - 1",
    "logit": "uniform",
    "acosh": f"1 + {_POSITIVE}",
}
_OF_VECTORS = "sum prod mean min max argmax argmin cumsum cumprod cummin cummax diff sort"
_OPERATORS = ["+", "-", "*", "/", "//", "<", "<=", ">", ">=", "==", "!=", "and", "or"]
_FORMULAS = [
    *(f"{name}({_ARGUMENTS.get(name, _ANY)})" for name in REAL_FUNCTIONS),
    *(f"{name}(normal(0, 9))" for name in ("abs", "sign", "floor", "ceil", "round")),
    *(f"{name}(repeat(normal, 5))" for name in _OF_VECTORS.split()),
    *(f"[normal {sign} normal, poisson(2) {sign} integer(1, 3)]" for sign in _OPERATORS),
    "[lognormal ^ normal, normal^2, normal^3, -normal, not poisson(1), 20% * pi * e, row]",
    "[mod(normal, normal), atan2(normal, normal), clip(normal, -1, 1)]",
    "round(normal(0, 1000), integer(-3, 12))",
    "[sum(normal, normal, normal), prod(normal, normal, normal), mean(normal, normal, normal)]",
    "(range(4) * normal)[integer(-4, 3)]",
    'date("2026-01-01", normal(0, 9999))',
    "if(bernoulli(20%), pert(5, 10, 25), 0) + bernoulli(10%) * lognormal(p10=5, p90=40)",
    "repeat(sum(repeat(dirichlet(alpha=[1, 2])[0], 2)), 3)",
    "normal([1, 2] * uniform, 1)",
    "sum(of=min(lognormal(mean=5e4, sd=2e5), 1e6), count=poisson(3))",
    "sum(terms=[normal, 2 * uniform])",
    "mixture(components=[normal, 2 * uniform], weights=[1, uniform])",
    'categorical(values=["a", "b"], weights=[uniform, 1])',
    # Windows that differ by row: inverted, retried in each round, and too far for that.
    "[truncated(normal(mod(row, 7), 1), min=5), truncated(lognormal, max=0.1 + uniform)]",
    "truncated(gamma(shape=2 + mod(row, 2)), min=mod(row, 16))",
    "truncated(poisson(2), min=mod(row, 13))",
    "truncated(2 * normal, min=mod(row, 5))",
    "order_statistic(gamma(shape=2), k=1 + mod(row, 2), size=5)",
]
_PROJECT = {
    "design": "pert(8, 10, 16)",
    "build": {"name": "three_point", "min": 15, "mode": 20, "high": 30},
    "permit": "pert(12, 22, 30)",
    "delay": "if(bernoulli(20%), pert(5, 10, 25), 0)",
    "days": "design + max(build, permit) + delay",
    "cost": "days * lognormal(p10=900, p90=1500) + sum(repeat(normal(days, 1), 3)) + row",
}
_COPULAS = [
    {"of": ["design", "build"], "name": "student_t", "correlation": 0.6, "df": 4},
    {"of": ["rain", "permit"], "name": "clayton", "theta": 2},
]
_LOSS = {"name": "sum", "of": "lognormal", "count": {"name": "poisson", "mean": 3}}
_MODELS = [
    {"name": "model", "variables": _PROJECT | {"rain": "poisson(3)"}, "copulas": _COPULAS},
    {"name": "model", "variables": _PROJECT | {"loss": _LOSS}, "outputs": ["cost", "loss"]},
    {"name": "model", "variables": _PROJECT | {"loss": _LOSS}, "where": "days + loss > 45"},
    {"name": "joint", "columns": {"loss": _LOSS, "size": "2 * normal - uniform", "id": "row"}},
]


def requests() -> Iterator[dict[str, Any]]:
    yield from ({"distribution": {"name": "formula", "expression": text}} for text in _FORMULAS)
    for model in _MODELS:
        yield {"distribution": model}
        yield from ({"distribution": model, "generator": name} for name in ("ars", "pcg64"))
        if "where" not in model:
            yield from ({"distribution": model, "design": name} for name in DESIGNS)
            yield {"distribution": model, "design": "antithetic", "generator": "pcg64"}
