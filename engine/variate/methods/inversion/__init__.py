"""Inversion from a density, a quantile function or a pmf, and the tables that make it fast."""
