"""An image compiles only what `variate warm` reaches, and cannot store the rest."""

import subprocess
import sys

from tests.service.process import environment

# In a process of its own, so that no other test has reached a kernel first.
LIST_KERNELS = """
import gc
import inspect
from variate import warmup
from variate.numerics.jit.compiler import _Kernel

warmup.warm()
kernels = [found for found in gc.get_objects() if type(found) is _Kernel]
# A kernel that another one calls, directly or not, is stored as a part of it.
called, callers = set(), [kernel.py_func for kernel in kernels]
for caller in callers:
    for callee in map(caller.__globals__.get, caller.__code__.co_names):
        if id(callee) not in called:
            called.add(id(callee))
            callers += [callee] if inspect.isfunction(callee) else []
for kernel in kernels:
    if id(kernel) not in called:
        print(kernel.py_func.__module__, kernel.py_func.__qualname__, len(kernel.overloads))
"""


def test_warming_reaches_every_kernel():
    command = (sys.executable, "-c", LIST_KERNELS)
    lines = subprocess.check_output(command, env=environment(), text=True).splitlines()
    assert "variate.analysis.summary.sieve _sift 2" in lines
    assert [line for line in lines if line.endswith(" 0")] == []
