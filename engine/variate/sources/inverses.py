"""A distribution as a map from a fixed number of uniforms to a row."""

from typing import NamedTuple

import numpy as np

from variate.distributions.base import Distribution
from variate.distributions.method_spec import AUTO, Method
from variate.distributions.preparation import inverse_of
from variate.methods.core.sampler import AttemptSampler
from variate.refusal import Refusal
from variate.sources.adapters import by_rows


class Drawing(NamedTuple):
    """A sampler, and the method that a recipe names for it."""

    method: Method
    sampler: AttemptSampler


def by_inversion(distribution: Distribution) -> Drawing:
    """Refuses a distribution that has no inverse, or that asks for some other method."""
    with np.errstate(all="ignore"):
        method = distribution.inverse_method or distribution.resolve(AUTO)
        if distribution.method.name not in ("auto", method.name):
            rule = f"method must be 'auto' or '{method.name}'"
            raise Refusal(f"{rule}, got '{distribution.method.name}'")
        return Drawing(method, by_rows(inverse_of(distribution)))


def inverse_for(design: str, distribution: Distribution) -> Drawing:
    try:
        return by_inversion(distribution)
    except Refusal as refusal:
        rule = f"design '{design}' draws by inversion, unlike the default design 'random'"
        raise Refusal(f"{rule}: {refusal}", "design") from None
