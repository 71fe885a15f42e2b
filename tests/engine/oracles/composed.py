"""Composed laws, worked out from the oracles of their parts."""

from tests.engine.oracles import CASES, Case, oracle


def expected(law):
    law = {"name": law} if isinstance(law, str) else law
    return Case(law, CASES[law["name"]][0].function, 0, 0).expected()


@oracle("joint", {"columns": {"wait": {"name": "gamma", "shape": 0.5}, "z": "normal"}})
def joint(columns):
    return [expected(law) for law in columns.values()]
