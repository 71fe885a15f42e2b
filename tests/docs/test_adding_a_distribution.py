"""CONTRIBUTING.md's example of a new distribution works as it stands."""

import re
from pathlib import Path

from scipy import stats

import variate
from tests.engine import fit


def test_the_documented_distribution_follows_its_oracle():
    page = (Path(__file__).parents[2] / "CONTRIBUTING.md").read_text()
    module = {"__name__": __name__}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], module)
    distribution, oracle = module["Maxwell"](scale=2), stats.maxwell(scale=2)
    values = variate.sample(distribution, 10**6, seed=1)
    assert fit.sample_p_value(values, oracle, oracle.ppf(fit.LEVELS)) > fit.FALSE_ALARM
