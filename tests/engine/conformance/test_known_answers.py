"""Values published for other software, or computed from a definition. Each names its source."""

import json
from pathlib import Path

import pytest

import variate

CASES = json.loads((Path(__file__).parent / "cases/known_answers.json").read_text())


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_known_answer(case):
    values = variate.sample(**case["request"]).tolist()
    assert values == pytest.approx(case["values"], abs=case["tolerance"], rel=0)


@pytest.mark.parametrize(
    ("estimate", "implied_max"),
    [
        ({"min": 1, "mode": 3, "high": 8, "p": 0.8}, 17.252501978476605),
        ({"min": 10, "mode": 12, "high": 20}, 29.14150802553823),
        ({"min": 2, "mode": 2, "high": 5}, 2 + 3 / (1 - 0.1**0.25)),
    ],
)
def test_the_max_of_a_three_point_estimate(estimate, implied_max):
    assert variate.ThreePoint(**estimate).support().high == pytest.approx(implied_max, rel=1e-13)
