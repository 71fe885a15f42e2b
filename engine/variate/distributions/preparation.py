"""The way from a distribution to a sampler, and the cache of recent ones."""

import hashlib
import threading
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import orjson
from cachetools import LRUCache

from variate.distributions.base import Distribution
from variate.distributions.method_spec import Method
from variate.distributions.narrowing import Output
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.refusal import Refusal

_CACHE_BYTES = 64 * 2**20
# What an entry holds besides its tables, rounded up so that small entries are bounded too.
_ENTRY_BYTES = 8192


@dataclass
class Prepared:
    """A distribution made ready to draw, with `auto` resolved."""

    method: Method
    sampler: Sampler
    exact: bool
    portable: bool
    # The dtypes, by the name asked for, whose range has been checked.
    outputs: dict[str | None, Output] = field(default_factory=dict)
    # The distribution's recipe under this method, once it is known to hold no list or object.
    flat_recipe: dict[str, Any] | None = None


# By parameters and method, for equal distributions in other requests. Each distribution also keeps
# what was prepared for it, in `preparations`, so that a request never sets anything up twice.
_recent: LRUCache[bytes, Prepared] = LRUCache(
    _CACHE_BYTES, lambda prepared: prepared.sampler.nbytes + _ENTRY_BYTES
)
_lock = threading.Lock()


def prepare(distribution: Distribution, method: Method | None = None) -> Prepared:
    """Set up `method`, or the distribution's own. The range of the values is not checked."""
    method = method or distribution.method
    found, key = _find(distribution, method)
    return found or _set_up(distribution, method, key)


def prepare_as(distribution: Distribution, dtype: str | None = None) -> tuple[Prepared, Output]:
    """`prepare`, and the way to deliver `dtype`. The range is checked before any set-up."""
    prepared, key = _find(distribution, distribution.method)
    output = prepared.outputs.get(dtype) if prepared else None
    if prepared is None or output is None:
        with np.errstate(all="ignore"):
            output = distribution.output(dtype)
        prepared = prepared or _set_up(distribution, distribution.method, key)
        prepared.outputs[dtype] = output
    return prepared, output


def inverse_of(distribution: Distribution) -> AttemptSampler:
    """The distribution as a map from a fixed number of uniforms, whatever its own method.

    It never rejects, as designs and copulas need.
    """
    if (method := distribution.inverse_method) is None:
        raise Refusal(distribution.no_inverse())
    sampler = prepare(distribution, method).sampler
    assert isinstance(sampler, AttemptSampler)
    return sampler


def _find(distribution: Distribution, method: Method) -> tuple[Prepared | None, bytes | None]:
    """What is already prepared, and the key in `_recent` if that had to be worked out."""
    if (own := distribution.preparations.get(method.key)) or not distribution.worth_caching:
        return own, None
    key = hashlib.sha256(orjson.dumps({**distribution.dump(), "method": method.dump()})).digest()
    with _lock:
        found = _recent.get(key)
    if found:
        _attach(found, distribution, method)
    return found, key


def _set_up(distribution: Distribution, asked: Method, key: bytes | None) -> Prepared:
    method = distribution.resolve(asked)
    prepared = distribution.preparations.get(method.key)
    if prepared is None:
        with np.errstate(all="ignore"):
            sampler = distribution.build(method)
        exact = distribution.method_specs()[method.name].exact and sampler.exact
        prepared = Prepared(method, sampler, exact, distribution.portable)
    _attach(prepared, distribution, asked)
    if key and prepared.sampler.nbytes < _CACHE_BYTES // 2:
        with _lock:
            _recent[key] = prepared
    return prepared


def _attach(prepared: Prepared, distribution: Distribution, asked: Method) -> None:
    distribution.preparations.update({asked.key: prepared, prepared.method.key: prepared})
