"""Lists SciPy's univariate distributions, so that the registry knows them without importing SciPy.

python -m tools.scipy_table
"""

import json
import math
from pathlib import Path

from scipy import stats
from scipy.stats._distr_params import distcont, distdiscrete

from variate.distributions.registry import LEFT_OUT_OF_SCIPY

PATH = Path(__file__).parents[1] / "engine/variate/distributions/scipy/table.json"

# Where the hints that SciPy gives for fitting differ from what its distributions accept.
_RULES = {("nbinom", "n"): {"gt": 0}, ("poisson_binom", "p"): {"ge": 0, "le": 1, "lists": "only"}}
_SMALLER_EXAMPLES = {"ksone": (5,), "nchypergeom_wallenius": (20, 8, 6, 0.5)}


def _rule(hint):
    rule = {"integer": True} if hint.integrality else {}
    words = ("gt", "ge"), ("lt", "le")
    for end, included, word in zip(hint.endpoints, hint.inclusive, words, strict=True):
        if math.isfinite(end):
            rule[word[included]] = int(end)
    return rule


def _row(name, distribution, example):
    rules = {hint.name: _rule(hint) for hint in distribution._shape_info()}
    shapes = distribution.shapes.replace(",", " ").split() if distribution.shapes else []
    return {
        "discrete": isinstance(distribution, stats.rv_discrete),
        "has_ppf": type(distribution)._ppf
        not in (stats.rv_continuous._ppf, stats.rv_discrete._ppf),
        "shapes": {shape: _RULES.get((name, shape)) or rules[shape] for shape in shapes},
        "example": [float(f"{x:.3g}") if isinstance(x, float) else x for x in example],
    }


def table():
    examples = dict(reversed(distcont + distdiscrete)) | _SMALLER_EXAMPLES
    return {
        name: _row(name, distribution, examples[name])
        for name, distribution in sorted(vars(stats).items())
        if isinstance(distribution, stats.rv_continuous | stats.rv_discrete)
        and f"scipy.{name}" not in LEFT_OUT_OF_SCIPY
    }


if __name__ == "__main__":
    lines = (f"{json.dumps(name)}: {json.dumps(row)}" for name, row in table().items())
    PATH.write_text("{\n" + ",\n".join(lines) + "\n}\n")
