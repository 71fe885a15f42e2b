"""What the processes share."""

from abc import abstractmethod
from typing import Annotated, ClassVar

from variate.distributions.base import Distribution
from variate.distributions.layout import Layout, ValueType
from variate.distributions.method_spec import method
from variate.methods.core.sampler import AttemptSampler
from variate.methods.processes.paths import InvertedPaths, Steps
from variate.methods.processes.ziggurat import Ziggurat
from variate.validation.number import Number

# A row cannot be split, and one of this length takes 128 MB.
LONGEST_PATH = 2**24
# A normal value lies further from its mean than this many sd with a chance of 1e-9 on each side.
FAR = 6.0

Length = Annotated[int, Number(integer=True, ge=1, le=LONGEST_PATH)]


class Stepped(Distribution):
    """A row that is made from one uniform a step."""

    @abstractmethod
    def stepping(self) -> Steps:
        """How a row follows from its uniforms or normals."""

    def auto(self) -> str:
        return "inversion"

    @method("inversion")
    def inversion(self) -> AttemptSampler:
        """One uniform for each step or normal, by inversion, as a design needs."""
        return InvertedPaths(self.stepping())


class FromNormals(Stepped):
    """A row that is made from one standard normal a step."""

    def auto(self) -> str:
        return "ziggurat"

    @method("ziggurat")
    def ziggurat(self) -> Ziggurat:
        """The normals by Marsaglia and Tsang's ziggurat."""
        return Ziggurat(self.stepping())


class Process(Stepped):
    """A path a row. Under one seed, a longer path begins with the shorter one."""

    kind: ClassVar[str] = "process"
    remedy = "use fewer steps or larger units"

    @property
    @abstractmethod
    def length(self) -> int:
        """The number of values in a path."""

    @property
    def value_type(self) -> ValueType:
        return "real"

    @property
    def layout(self) -> Layout:
        return Layout(self.value_type, (self.length,), count_elements=lambda: 1)
