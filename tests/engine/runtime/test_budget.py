"""The work budget, and the layout and cache that go with preparing."""

import threading

import pytest

import variate
from tests.engine.oracles import CASES
from variate.distributions.preparation import inverse_of, prepare
from variate.distributions.registry import own_distributions, parse_distribution
from variate.methods.composed.records import split
from variate.runtime.budget import Budget, Cancelled, TooSlowHere, checkpoint


def test_a_quick_budget_declines_slow_steps_alone():
    with Budget(quick=True), Budget(limit=print):
        checkpoint()
        with pytest.raises(TooSlowHere):
            checkpoint(slow=True)
    checkpoint(slow=True)


def test_nested_budgets_with_one_limit_share_a_total():
    totals, others = [], []
    with Budget(limit=totals.append):
        checkpoint(work=1)
        with Budget(limit=totals.append):
            checkpoint(work=2)
        with Budget(limit=others.append):
            checkpoint(work=10)
        with Budget():
            checkpoint(work=4)
    assert (totals, others) == ([1, 3, 7], [10])


def test_a_summary_pauses_and_stops_when_cancelled():
    cancelled, pauses = threading.Event(), []

    def pause():
        pauses.append(None)
        if len(pauses) == 5:
            cancelled.set()

    with Budget(cancelled=cancelled, pause=pause), pytest.raises(Cancelled):
        variate.summary("normal", 10**12, seed=1)
    assert len(pauses) == 5


def test_equal_distributions_share_a_sampler_and_auto_is_set_up_once():
    first, second = (variate.Gamma(shape=2.718) for _ in range(2))
    assert prepare(first) is prepare(second)
    assert inverse_of(first) is prepare(first).sampler


@pytest.mark.parametrize("name", own_distributions())
def test_the_declared_layout_is_that_of_the_draws(name):
    kinds = {"f": "real", "i": "integer", "O": "text"}
    for case in CASES[name][:3]:
        distribution = parse_distribution(case.distribution)
        layout, values = distribution.layout, variate.sample(distribution, 2, seed=1)
        assert layout.column_types == tuple(kinds[column.dtype.kind] for column in split(values))
        assert layout.names == values.dtype.names
        assert layout.names or layout.shape == values.shape[1:]
