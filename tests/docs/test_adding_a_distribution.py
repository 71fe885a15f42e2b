"""CONTRIBUTING.md's examples of a new distribution and a new method work as they stand."""

import importlib.util
import re
import sys
from pathlib import Path

import pytest
from scipy import stats

import variate
from tests.engine import fit


@pytest.mark.parametrize("method", ["auto", "characterization"])
def test_the_documented_distribution_follows_its_oracle(method, tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "CONTRIBUTING.md").read_text()
    source = tmp_path / "maxwell.py"
    source.write_text("\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)))
    spec = importlib.util.spec_from_file_location("maxwell", source)
    module = importlib.util.module_from_spec(spec)
    monkeypatch.setitem(sys.modules, "maxwell", module)
    spec.loader.exec_module(module)
    distribution, oracle = module.Maxwell(scale=2, method=method), stats.maxwell(scale=2)
    values = variate.sample(distribution, 10**6, seed=1)
    assert fit.sample_p_value(values, oracle, oracle.ppf(fit.LEVELS)) > fit.FALSE_ALARM
    assert distribution.cdf(3) == pytest.approx(oracle.cdf(3))
