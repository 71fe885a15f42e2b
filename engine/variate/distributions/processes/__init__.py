"""Stochastic processes: a path a row."""
