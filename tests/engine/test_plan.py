"""What a plan says of a request."""

import json
import re
from pathlib import Path

import pytest

from tests.engine.generators.drawing import plan, refusal


@pytest.mark.parametrize("shape", [2, [2, 3]])
def test_a_recipe_is_the_callers_own(shape):
    distribution = {"name": "gamma", "shape": shape, "method": "rejection"}
    for _ in range(3):
        recipe = plan(distribution).recipe["distribution"]
        assert recipe == {**distribution, "scale": 1}
        recipe["scale"] = 5


def test_a_design_has_its_own_method_in_the_recipe():
    distribution = {"name": "integer", "min": 0, "max": 2**40}
    for design, method in [("random", "rejection"), ("sobol", "inversion")] * 2:
        assert plan(distribution, design=design).recipe["distribution"]["method"] == method


def test_a_refusal_points_at_the_field_to_change():
    assert "float64 or float32" in refusal("/dtype", "normal", dtype="int32")
    assert "truncated" in refusal("/distribution", {"name": "pareto", "shape": 0.001})


@pytest.mark.parametrize("page", ["legacy.md", "designs.md"])
def test_the_manuals_examples_run(page):
    text = (Path(__file__).parents[2] / "docs/guides" / page).read_text()
    (code,) = re.findall(r"```python\n(.*?)```", text, re.DOTALL)
    exec(code, {})
    for body in re.findall(r"```json\n(.*?)```", text, re.DOTALL):
        request = json.loads(body)
        assert len(plan(**request).values()) == request["n"]
