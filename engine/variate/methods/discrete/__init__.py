"""Methods for counts: the Poisson, binomial, hypergeometric and negative binomial distributions."""
