"""Methods that combine other samplers: mixtures, sums, rejection and named columns."""
