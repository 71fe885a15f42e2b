"""Compiles kernels, or loads them from disk, before a request has to wait for them."""

import contextlib
import hashlib
import os
from pathlib import Path
from typing import Any

import numpy as np
from numba.core.registry import cpu_target

from variate.analysis.fit.fitter import fit
from variate.analysis.summary.summariser import summary
from variate.designs.registry import DESIGNS
from variate.distributions import registry
from variate.distributions.preparation import prepare_as
from variate.generators import ars
from variate.generators.registry import SEQUENTIAL
from variate.methods.core import drivers
from variate.methods.core.lanes import Lanes
from variate.numerics.digits.distinct import distinct
from variate.numerics.digits.rows import REAL, RowWriter
from variate.numerics.jit import elementwise, source_code
from variate.numerics.jit.cache import TOOLCHAIN, folder, write_errors
from variate.numerics.jit.compiler import is_stored
from variate.refusal import Refusal
from variate.sampling import sample

_THREE = {"name": "joint", "columns": dict.fromkeys("abc", "uniform")}
# These reach the kernels that no distribution's example does. A test fails if a kernel is left out.
_RARER_DISTRIBUTIONS: tuple[dict[str, Any], ...] = (
    {**_THREE, "copula": {"name": "gaussian", "correlation": -0.9, "repair": True}},
    {**_THREE, "copula": {"name": "student_t", "correlation": 0.5, "df": 4}},
    {**_THREE, "copula": {"name": "frank", "theta": -0.1}},
    {"name": "sum", "of": {"name": "poisson", "mean": 1}, "count": 2},
    {"name": "subset", "size": 2**24, "k": 2},
    {"name": "dirichlet", "alpha": [1] * 49},
    {"name": "poisson_process", "events": 1, "rates": [1], "edges": [0, 1]},
    {"name": "density", "pdf": "x^-1.05", "min": 1},
    {"name": "poisson", "mean": "gamma(shape=3)"},
    {"name": "mixture", "components": ["normal"] * 3},
    {
        "name": "model",
        "variables": "x = if(normal <= 0, min(0, normal), sum(2 * integer(0, 1), count=2))\n"
        "y = sum(cumsum(repeat(normal, 2)))",
        "where": "x < 9",
    },
)


class NotStored(Exception):
    """`warm` could not leave every kernel on disk. The message says why."""


def is_cached() -> bool:
    """Whether an earlier run on this kind of machine has left the essential kernels on disk."""
    return is_stored(drivers.draw)


def is_complete() -> bool:
    """Whether `warm` has run to its end for this source, compiler and kind of machine."""
    return is_cached() and os.path.exists(_receipt())


def can_store() -> bool:
    """Whether compiled kernels can be written to disk."""
    with contextlib.suppress(OSError):
        folder().mkdir(parents=True, exist_ok=True)
    return os.path.isdir(folder()) and os.access(folder(), os.W_OK | os.X_OK)


def _receipt() -> Path:
    sources = sorted(path.read_bytes() for path in Path(__file__).parent.rglob("*.py"))
    target = TOOLCHAIN, cpu_target.target_context.codegen().magic_tuple()
    digest = hashlib.sha256(b"".join([repr(target).encode(), *sources]))
    return folder() / f"complete-{digest.hexdigest()[:16]}"


def warm_essentials() -> None:
    """The kernels that every draw needs. Others can wait until they are first used."""
    sample("normal")


def warm() -> None:
    """Store every kernel, and mark the cache complete. Raises `NotStored` if that fails."""
    receipt = _receipt()
    _compile_all()
    if source_code.has_changed() or receipt != _receipt():
        raise NotStored("the source changed while it was being compiled: run `variate warm` again")
    try:
        if not write_errors and not os.path.exists(receipt):
            receipt.touch()
    except OSError as error:
        write_errors.append(error)
    _check_writes()


def _check_writes() -> None:
    if write_errors:
        reason = write_errors[0].strerror
        raise NotStored(f"cannot write kernels to {folder()} ({reason}): set VARIATE_CACHE_DIR")


def _compile_all() -> None:
    """Those likeliest to be wanted come first."""
    # A first start compiles the essentials meanwhile, so begin with numerical inversion.
    prepare_as(registry.parse_distribution({"name": "beta", "alpha": 2, "beta": 3}))
    distributions = registry.own_distributions()
    for name, distribution in distributions.items():
        sample({"name": name, **distribution.example}, 2)
        _check_writes()
    for dtype in ("int64", "float64"):
        # Enough draws to be sieved, in a row so that they are ranked.
        summary({"name": "bernoulli", "p": [0.5]}, 2**18, dtype=dtype)
    summary({"name": "model", "variables": "x = normal\ny = x"}, 2, sensitivity="y")
    fit([0.1, 0.2, 0.4, 0.5, 0.9])
    fit([1, 1, 2, 9])
    distinct(np.array([""], object))
    RowWriter(np.array([REAL]), b"", [b""]).write(sample("normal", decimals=2).view(np.int64))
    sample("bernoulli(10%) * exponential", 100, design="latin_hypercube")
    for design in DESIGNS:
        sample({"name": "uniform", "min": [0]}, 100, design=design)
    ars.compile_by_table()
    for generator in SEQUENTIAL:
        sample({"name": "gamma", "shape": [1, 2]}, generator=generator, stream=1)
    for lanes in Lanes.every:
        lanes.loops()
    for function, arity in elementwise.EVERY:
        function(*[[]] * arity)
    for name, distribution in distributions.items():
        for method in distribution.method_specs():
            with contextlib.suppress(Refusal):
                sample({"name": name, **distribution.example, "method": method}, 2)
    for rarer in _RARER_DISTRIBUTIONS:
        sample(rarer, 2)
