"""Parameters on which well-known samplers have been wrong, with the results that theory gives.

`within` bounds the values, `share` lists (low, high, probability), `odd` is the share of odd
values, and `kendall` is tau of the first two columns. Bounds are included, and null is none.
"""

import json
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import variate
from tests.engine import fit

CASES = json.loads((Path(__file__).parent / "cases/hard_inputs.json").read_text())
# Standard errors that a right sampler exceeds with the suite's chance of a false alarm.
_Z = stats.norm.isf(fit.FALSE_ALARM / 2)


def _between(values, low, high):
    return (values >= (-np.inf if low is None else low)) & (
        values <= (np.inf if high is None else high)
    )


def _assert_share(hits, chance):
    assert fit.count_p_value(np.array([hits.sum()]), len(hits), chance) > fit.FALSE_ALARM


def _assert_column(values, expect):
    assert np.isfinite(values).all()
    root_n = np.sqrt(len(values))
    if "mean" in expect:
        z = (values - expect["mean"]) / expect["sd"]
        assert abs(z.mean()) < _Z / root_n
        assert abs((z * z).mean() - 1) < _Z * (z * z).std() / root_n + 1e-9
    if "within" in expect:
        assert _between(values.astype(float), *expect["within"]).all()
    for low, high, chance in expect.get("share", []):
        _assert_share(_between(values, low, high), chance)
    if "odd" in expect:
        _assert_share(values % 2 == 1, expect["odd"])


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_hard_input(case):
    request, expect = {"n": 200_000, "seed": 1, **case["request"]}, case["expect"]
    variate.distributions.registry.find(request["distribution"]["name"])
    if expect == "refused":
        with pytest.raises(variate.Refusal):
            variate.sample(**request)
        return
    columns = fit.columns(variate.sample(**request))
    for values, expected in zip(columns, expect.get("columns", [expect]), strict=True):
        _assert_column(values, expected)
    if "row_sum" in expect:
        np.testing.assert_allclose(sum(columns), expect["row_sum"], rtol=1e-14)
    if "kendall" in expect:
        # The variance of tau is at most 2 (1 - tau^2) / n.
        error = _Z * np.sqrt(2 * (1 - expect["kendall"] ** 2) / len(columns[0])) + 1e-9
        assert stats.kendalltau(*columns[:2]).statistic == pytest.approx(
            expect["kendall"], abs=error
        )
