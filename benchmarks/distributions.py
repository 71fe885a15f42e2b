"""The fifteen distributions that stand for the engine, each with the same draw as NumPy and MKL
name it."""

from typing import Any, NamedTuple

import variate


class Entry(NamedTuple):
    label: str
    distribution: variate.Distribution
    function: str
    arguments: tuple[Any, ...]

    def by(self, generator: Any, n: int) -> Any:
        """The same distribution from NumPy's `Generator` or from MKL's `RandomState`."""
        draw = getattr(generator, self.function, None) or generator.random_sample
        return draw(*self.arguments, size=n)


FIFTEEN = [
    Entry("uniform", variate.Uniform(), "random", ()),
    Entry("normal", variate.Normal(), "standard_normal", ()),
    Entry("exponential", variate.Exponential(), "standard_exponential", ()),
    Entry("lognormal", variate.Lognormal(), "lognormal", (0, 1)),
    Entry("gamma 0.1", variate.Gamma(shape=0.1), "standard_gamma", (0.1,)),
    Entry("gamma 5", variate.Gamma(shape=5), "standard_gamma", (5,)),
    Entry("beta (1.5, 3)", variate.Beta(alpha=1.5, beta=3), "beta", (1.5, 3)),
    Entry("beta (0.2, 0.8)", variate.Beta(alpha=0.2, beta=0.8), "beta", (0.2, 0.8)),
    Entry("Student t 5", variate.StudentT(df=5), "standard_t", (5,)),
    Entry("Weibull 1.5", variate.Weibull(shape=1.5), "weibull", (1.5,)),
    Entry("Poisson 4", variate.Poisson(mean=4), "poisson", (4,)),
    Entry("Poisson 1000", variate.Poisson(mean=1000), "poisson", (1000,)),
    Entry("binomial (1000, 0.3)", variate.Binomial(trials=1000, p=0.3), "binomial", (1000, 0.3)),
    Entry(
        "negative binomial (5, 0.3)",
        variate.NegativeBinomial(successes=5, p=0.3),
        "negative_binomial",
        (5, 0.3),
    ),
    Entry(
        "hypergeometric (1200, 500, 300)",
        variate.Hypergeometric(population=1200, successes=500, draws=300),
        "hypergeometric",
        (500, 700, 300),
    ),
]
