import numpy as np
import pytest

import variate
from variate.methods.inversion.guide_table import guide_table


@pytest.mark.parametrize("weights", [[np.nan] * 3, [1, np.inf, 1], [0.0, 0.0]])
def test_weights_without_a_sum_are_refused(weights):
    with pytest.raises(variate.Refusal, match="overflow or underflow"):
        guide_table(np.array(weights, float))


def test_a_uniform_on_a_step_of_the_cdf_takes_the_lower_value():
    u = np.array([2.0**-53, 0.25, 0.25 + 2.0**-53, 1 - 2.0**-53])
    assert guide_table(np.array([0.0, 1, 0, 3, 0])).quantile(u).tolist() == [1, 1, 3, 3]
