"""Released values never change. A failure here is mended in the code, never in the file."""

import hashlib

import pytest

from tests.engine.pairs import OWN_LAWS, PAIRS
from tools import golden
from variate import Plan
from variate.designs.registry import DESIGNS
from variate.generators.registry import NAMES

LINES = golden.read()


def _law(line):
    law = line["request"]["distribution"]
    return {"name": law} if isinstance(law, str) else law


@pytest.mark.parametrize("name", OWN_LAWS)
def test_every_hash_holds(name):
    lines = [line for line in LINES if _law(line)["name"] == name]
    assert lines, "run `make golden`"
    assert [line for line in lines if golden.sha256(line["request"]) != line["sha256"]] == []


def test_every_method_generator_design_and_copula_has_a_hash():
    def name(given):
        return given["name"] if isinstance(given, dict) else given

    laws, requests = [_law(line) for line in LINES], [line["request"] for line in LINES]
    pairs = {(law["name"], name(law.get("method"))) for law in laws}
    assert {pair for pair in PAIRS if pair[0] in OWN_LAWS} <= pairs
    assert {law["name"] for law in laws} == set(OWN_LAWS)
    assert {request.get("generator", "philox") for request in requests} == set(NAMES)
    assert {request.get("design") for request in requests} == {None, *DESIGNS}
    assert {name(law.get("copula")) for law in laws} == {None, *COPULAS}


def test_a_raw_hash_is_that_of_the_values_themselves():
    request = LINES[0]["request"]
    values = Plan.of({key: value for key, value in request.items() if key != "format"}).values()
    little_endian = values.astype(values.dtype.newbyteorder("<"))
    assert hashlib.sha256(little_endian.tobytes()).hexdigest() == LINES[0]["sha256"]
