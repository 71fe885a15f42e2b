"""Long work as a generator that pauses often, so that a server can share a thread or give up."""

from collections.abc import Generator
from typing import TypeAlias, TypeVar

import numpy as np

Result = TypeVar("Result")
Steps: TypeAlias = Generator[None, None, Result]


def quietly(steps: Steps[Result]) -> Steps[Result]:
    """The same steps without NumPy's warnings, since distributions run into infinities on purpose.

    The setting is made for each step, because the next may run on another thread.
    """
    while True:
        try:
            with np.errstate(all="ignore"):
                next(steps)
        except StopIteration as end:
            result: Result = end.value
            return result
        yield


def finish(steps: Steps[Result]) -> Result:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: Result = end.value
        return result
