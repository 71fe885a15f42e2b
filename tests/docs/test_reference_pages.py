"""What the reference says of distributions and methods is what the registry holds."""

import json
import re
from pathlib import Path

import pytest

import variate
from variate.distributions import registry
from variate.distributions.copulas.registry import COPULAS

REFERENCE = Path(__file__).parents[2] / "docs/reference"


def page(name):
    return (REFERENCE / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["composed.md", "methods.md", "parameters.md"])
def test_the_examples_are_drawn(name):
    lines = "".join(re.findall(r"```json\n(.*?)```", page(name), re.S)).splitlines()
    assert lines
    for line in lines:
        assert len(variate.sample(json.loads(line), 3, seed=1)) == 3


def test_every_copula_is_named():
    assert [name for name in COPULAS if f"| `{name}`" not in page("composed.md")] == []


def test_the_continuous_distributions_that_auto_does_not_invert():
    said = re.search(r"`auto` is `characterization` for (.*?), and otherwise", page("methods.md"))
    examples = [one(**one.example) for one in registry.own_distributions().values()]
    others = {one.name: one.auto() for one in examples if one.kind == "continuous"}
    others = {name: method for name, method in others.items() if method != "inversion"}
    assert others == dict.fromkeys(re.findall(r"`(\w+)`", said[1]), "characterization")
