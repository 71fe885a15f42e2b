"""Cases at the limits and options of the classic methods, and the errors of approximate ones."""

from tests.engine.oracles import core_continuous, core_discrete, oracle, stated_error


@stated_error("ufp")
def one_cell(distribution, method):
    return 1 / method.cells


@stated_error("convolution")
def twelve_uniforms(distribution, method):
    assert distribution.name == "normal"
    return 0.0024


oracle(
    "gamma",
    *({"shape": 0.7, "method": {"name": "ufp", "cells": 300, "uniforms": k}} for k in (1, 2, 3)),
    *({"shape": 2.5, "method": {"name": "ufp_exact", "cells": cells}} for cells in (2, 9)),
)(core_continuous.gamma)
oracle("chi_square", *({"df": df, "method": "characterization"} for df in (20, 22)))(
    core_continuous.chi_square
)
oracle(
    "poisson",
    {"mean": 245, "method": "chop_down"},
    {"mean": 10.99, "method": "patchwork"},
    *({"mean": mean, "method": "hybrid"} for mean in (3.999, 4)),
    {"mean": 1, "method": "ratio_of_uniforms"},
)(core_discrete.poisson)
oracle(
    "binomial", *({"trials": n, "p": p, "method": "patchwork"} for n, p in [(19, 0.5), (100, 0.9)])
)(core_discrete.binomial)
oracle(
    "hypergeometric",
    {"population": 38, "successes": 19, "draws": 19, "method": "patchwork"},
    {"population": 980, "successes": 490, "draws": 490, "method": "chop_down"},
)(core_discrete.hypergeometric)


@stated_error("table")
def one_sample(distribution, method):
    """The Dvoretzky-Kiefer-Wolfowitz bound, at a chance of 1e-7."""
    return 2.9 / method.rows**0.5
