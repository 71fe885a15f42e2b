"""The compiler's options, in one place.

No `fastmath` and no `parallel`: LLVM then neither reorders nor fuses float operations, so vector
and scalar code give the same bits on every CPU.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from numba.core.ccallback import CFunc
from numba.core.registry import CPUDispatcher
from numba.extending import register_jitable

from variate.numerics.jit import source_code
from variate.numerics.jit.cache import KernelCache
from variate.runtime.budget import checkpoint

Function = TypeVar("Function", bound=Callable[..., Any])

# Division by zero gives infinity rather than an exception, whose branch would block vectorising.
_OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True}


class _Kernel(CPUDispatcher):  # type: ignore[misc]
    def _compile_for_args(self, *args: Any, **kwargs: Any) -> Any:
        checkpoint(slow=True)
        return super()._compile_for_args(*args, **kwargs)


def kernel(function: Function) -> Function:
    """Compile a function that Python calls. It releases the GIL and is cached on disk."""
    compiled = _Kernel(function, targetoptions={"nopython": True, "nogil": True, **_OPTIONS})
    compiled._cache = KernelCache(function)
    return cast(Function, compiled)


def is_stored(compiled: Any) -> bool:
    """Whether a `kernel` can be loaded from disk on this machine."""
    return bool(compiled._cache.holds_any(compiled.targetctx.codegen()))


def inline(function: Function) -> Function:
    """Make a function available to kernels, inlined so that loops around it can vectorise."""
    source_code.note(function)
    return cast(Function, register_jitable(forceinline=True, **_OPTIONS)(function))


def callback(function: Callable[..., None], signature: Any) -> Any:
    """Compile a C function, which kernels call through its `address`."""
    checkpoint(slow=True)
    options = {"error_model": _OPTIONS["error_model"]}
    compiled = CFunc(function, (signature.args, signature.return_type), {}, options)
    compiled._cache = KernelCache(function)
    compiled.compile()
    return compiled


def named_after(loop: Function, function: Callable[..., Any]) -> Function:
    """Give a loop made around `function` its own symbol and cache entry."""
    loop.__qualname__ = f"{function.__qualname__}.{loop.__name__}"
    loop.__module__ = function.__module__
    loop.wrapped = function  # type: ignore[attr-defined]
    return loop
