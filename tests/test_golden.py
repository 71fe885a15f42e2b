"""Stored recipes give the same bytes in every release. A hash here is never to be changed."""

import hashlib
import re
from collections import defaultdict

import pytest

import variate
from tests.engine.pairs import OWN_DISTRIBUTIONS, PAIRS
from tools import golden, golden_formulas
from variate.designs.registry import DESIGNS
from variate.distributions.copulas.registry import COPULAS
from variate.formulas.functions import FUNCTIONS
from variate.generators.registry import NAMES, PHILOX

LINES = golden.read()
REQUESTS = [line["request"] for line in LINES]


def _name(named):
    return named["name"] if isinstance(named, dict) else named


def _distribution(request):
    given = request["distribution"]
    return given if isinstance(given, dict) else {"name": given}


BY_DISTRIBUTION = defaultdict(list)
for _line in LINES:
    BY_DISTRIBUTION[_distribution(_line["request"])["name"]].append(_line)


@pytest.mark.parametrize("name", BY_DISTRIBUTION)
def test_the_bytes_have_not_changed(name):
    changed = [
        line for line in BY_DISTRIBUTION[name] if golden.sha256(line["request"]) != line["sha256"]
    ]
    assert not changed


@pytest.mark.parametrize("far", [False, True])
def test_every_portable_distribution_and_method_has_a_hash(far):
    hashed = {
        (_distribution(request)["name"], _name(_distribution(request).get("method", "auto")))
        for request in REQUESTS
        if (request["offset"] > 0) == far and "generator" not in request
    }
    wanted = {pair for pair in PAIRS if pair[0] in OWN_DISTRIBUTIONS} | {
        (n, "auto") for n in OWN_DISTRIBUTIONS
    }
    assert not wanted - hashed, "run make golden"


def test_every_generator_design_and_copula_has_a_hash():
    assert {request.get("generator", PHILOX) for request in REQUESTS} == set(NAMES)
    assert {request.get("design") for request in REQUESTS} == {None, *DESIGNS}
    assert {_name(_distribution(request).get("copula")) for request in REQUESTS} == {None, *COPULAS}


def test_every_function_of_formulas_has_a_hash():
    formulas = (line["request"]["distribution"] for line in BY_DISTRIBUTION["formula"])
    called = {name for own in formulas for name in re.findall(r"(\w+)\(", own["expression"])}
    assert not set(FUNCTIONS) - called, "add a call to tools/golden_formulas.py"


def test_every_formula_and_model_to_be_frozen_has_a_hash():
    def case(request):
        return golden.identity(request | dict.fromkeys(["seed", "offset", "format"]))

    assert not set(map(case, golden_formulas.requests())) - set(map(case, REQUESTS))


def test_a_raw_hash_is_that_of_the_little_endian_values():
    line = BY_DISTRIBUTION["pert"][0]
    request = {key: value for key, value in line["request"].items() if key != "format"}
    values = variate.sample(**request).astype("<f8")
    assert hashlib.sha256(values.tobytes()).hexdigest() == line["sha256"]
