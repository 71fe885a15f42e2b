"""A law as a map from a fixed number of uniforms to a row."""

from typing import NamedTuple

import numpy as np

from variate.distributions.law import Law
from variate.distributions.offers import AUTO, Method
from variate.methods.adapters import whole_rows
from variate.methods.sampler import AttemptSampler
from variate.refusal import Refusal

_INVERSION = Method(name="inversion")


class Drawing(NamedTuple):
    """A sampler, and the method that a recipe names for it."""

    method: Method
    sampler: AttemptSampler


def inverse_of(law: Law) -> Drawing:
    """Refuses a law that has no inverse, or that asks for some other method."""
    with np.errstate(all="ignore"):
        # A law such as the multivariate normal has its inverse under another name.
        method = _INVERSION if "inversion" in law.offers() else law.resolve(AUTO)
        if law.method.name not in ("auto", method.name):
            raise Refusal(f"method must be auto or {method.name}, got '{law.method.name}'")
        return Drawing(method, whole_rows(law.inverse()))


def inverse_for(design: str, law: Law) -> Drawing:
    try:
        return inverse_of(law)
    except Refusal as refusal:
        rule = f"design {design} draws by inversion, which design random does not need"
        raise Refusal(f"{rule}: {refusal}", "design") from None
