"""Which distributions the interpreter draws: formulas, models, and joints that are like one."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from variate.distributions.base import Distribution
from variate.distributions.composed.joint import Joint
from variate.distributions.models import objects
from variate.distributions.models.base import Interpreted, interpreted_in
from variate.distributions.models.calls import Calls, dtype_of
from variate.distributions.models.interpreter import Interpreter
from variate.distributions.models.system import System
from variate.formulas.checker import Checker


class Evaluation(NamedTuple):
    interpreter: Interpreter
    # Gives the recipe for when each draw that has an inverse is drawn by that.
    inverted_recipe: Callable[[], dict[str, Any]]


def evaluation_of(distribution: Distribution, *, designed: bool) -> Evaluation | None:
    """A joint is interpreted if it has formulas, or if a design can reach only some columns."""
    if isinstance(distribution, Interpreted) and distribution.interpreted:
        return Evaluation(distribution.prepared_interpreter(), distribution.inverted_recipe)
    if not isinstance(distribution, Joint) or distribution.invertible:
        return None
    if not designed and not any(interpreted_in(distribution)):
        return None
    system = _system_of(distribution)
    interpreter = Interpreter(system, dtype_of(distribution.layout), ())
    return Evaluation(interpreter, partial(_inverted_recipe, distribution, system))


def can_fail(
    distribution: Distribution, own: Interpreter | None, rows: range, *, narrowed: bool
) -> bool:
    """False if bounds prove that each of these rows has a value. `own` is its interpreter."""
    parts = [draw.distribution for draw in own.system.plain_draws] if own else [distribution]
    inner = [found.prepared_interpreter() for part in parts for found in interpreted_in(part)]
    if narrowed and (own or inner):
        return True
    return bool(own and own.can_fail(rows)) or any(each.can_fail() for each in inner)


def _system_of(joint: Joint) -> System:
    """The columns as variables, which do not read each other."""
    calls, columns = Calls(), {}
    checker = Checker(calls)
    for name, part in joint.columns.items():
        with checker.defining(name):
            columns[name] = checker.check(objects.read_tree(part, ("columns", name)))
    return System(columns, columns, calls.set_up_time)


def _inverted_recipe(joint: Joint, system: System) -> dict[str, Any]:
    recipe = joint.recipe(joint.method)
    for name, part in joint.columns.items():
        if not objects.holds_formula(part):
            recipe["columns"][name] = system.recipe_of(name, part, designed=True)
    return recipe
