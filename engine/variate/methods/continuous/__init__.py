"""Methods for continuous distributions, other than numerical inversion."""
