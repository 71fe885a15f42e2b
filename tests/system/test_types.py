"""mypy and pyright accept what a user may write with the engine, and find each slip."""

import json
import re
import shutil
import subprocess
import sys

import pytest

from tests.service.process import ROOT
from variate import catalogue
from variate.distributions import registry

PYRIGHT = "pyright@1.1.414"
# A line that ends in "# wrong" must fail the check, and no other may.
PROGRAM = """
from typing import assert_type

import numpy as np
import variate
from variate import Normal

gamma = variate.Gamma(shape=2, scale=3)
values = variate.sample(gamma, 1000, seed="run 1", design="sobol", threads=2)
values.mean()
variate.sample({"name": "gamma", "shape": 2}, np.int64(3), seed=None)
variate.Gamma(mean=np.array([1.0, 2.0]), sd=[1, 2], method="rejection")
variate.Lognormal(quantiles={0.1: 5, 0.9: 40})
variate.Truncated(of=Normal(), min=0)
variate.Joint(columns={"a": gamma, "b": {"name": "poisson", "mean": 3}})
variate.Empirical(data=[1, None, 2.5])
variate.ScipyBurr12(c=2, d=3).c
plan = variate.Plan(variate.Request(distribution="normal", seed="a"))
assert_type(plan.next_offset, int)
assert_type(variate.summary(gamma, 100, bins=10).count, int)
variate.describe(gamma, quantiles=[0.5]).mean
variate.Model(variables={"a": gamma, "b": "a + 1"}, outputs=["b"])
variate.sample(variate.fit([1.0, None, 3.0]).fits[0].distribution)
gamma.sf([1, 2])
old: variate.Law = gamma

variate.Gama(shape=2)  # wrong
variate.Gamma(shap=2)  # wrong
variate.Gamma()  # wrong
variate.Gamma(shape=2, sd=1)  # wrong
variate.Gamma(2, 3)  # wrong
variate.Gamma(shape={"a": 2})  # wrong
variate.Gamma(shape=2, method="rejektion")  # wrong
variate.ScipyBurr12(c=2, k=3)  # wrong
gamma.shap  # wrong
variate.sample(gamma, sed=1)  # wrong
variate.sample(gamma, design="sobel")  # wrong
variate.summary(gamma, 100, bin=10)  # wrong
variate.Request(distribution=gamma, m=3)  # wrong
"""


def _examples():
    for distribution in registry.distributions().values():
        example = catalogue.entry(distribution.name)["example"]
        arguments = (f"{name}={value!r}" for name, value in example.items() if name != "name")
        yield f"variate.{distribution.__name__}({', '.join(arguments)})"


LINES = [*PROGRAM.splitlines(), *_examples()]
WRONG = {line for line in LINES if line.endswith("# wrong")}


@pytest.fixture
def project(tmp_path):
    """A user's folder, with the package in `site` as an installation would have it."""
    skipped = shutil.ignore_patterns("__pycache__")
    shutil.copytree(ROOT / "engine/variate", tmp_path / "site/variate", ignore=skipped)
    (tmp_path / "program.py").write_text("\n".join(LINES))
    return tmp_path


def _output(project, *command):
    done = subprocess.run(command, cwd=project, capture_output=True, text=True, timeout=600)
    assert done.returncode == 1, done.stdout + done.stderr
    return done.stdout


def test_mypy(project, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(project / "site"))
    output = _output(project, sys.executable, "-m", "mypy", "--strict", "program.py")
    failed = re.findall(r"^(.*):(\d+): error", output, re.M)
    assert {file for file, _ in failed} == {"program.py"}, output
    assert {LINES[int(number) - 1] for _, number in failed} == WRONG, output


def test_pyright(project, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(project / "site"))
    command = ("npx", "--yes", PYRIGHT, "--outputjson", "--pythonpath", sys.executable)
    found = json.loads(_output(project, *command, "program.py"))["generalDiagnostics"]
    errors = [one for one in found if one["severity"] == "error"]
    assert {LINES[one["range"]["start"]["line"]] for one in errors} == WRONG, errors
