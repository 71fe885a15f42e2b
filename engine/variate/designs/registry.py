"""Every design by name. `random` is the absence of one."""

from variate.designs.antithetic import Antithetic
from variate.designs.design import Design
from variate.designs.halton import Halton, PermutedHalton
from variate.designs.latin_hypercube import LatinHypercube
from variate.designs.sobol import Sobol

RANDOM = "random"
DESIGNS: dict[str, type[Design]] = {
    design.name: design for design in (Antithetic, LatinHypercube, Sobol, Halton, PermutedHalton)
}
