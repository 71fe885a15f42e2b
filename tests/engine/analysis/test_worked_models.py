"""Models whose answers are known from theory or from published results.

`near` maps a place in the reply to a value and a tolerance, and `equal` to a value.
"""

import json
from pathlib import Path

import pytest

import variate

CASES = json.loads(Path(__file__).with_name("worked_models.json").read_text())


def at(reply, place):
    """In a list, a step is an entry's name, or else its index."""
    for step in place.split("/"):
        if isinstance(reply, list):
            named = [one for one in reply if isinstance(one, dict) and one.get("name") == step]
            reply = named[0] if named else reply[int(step)]
        else:
            reply = reply[step]
    return reply


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_worked_model(case):
    reply = variate.summary(**case["request"]).model_dump()
    for place, (value, tolerance) in case["near"].items():
        assert at(reply, place) == pytest.approx(value, abs=tolerance), place
    for place, value in case.get("equal", {}).items():
        assert at(reply, place) == value, place
