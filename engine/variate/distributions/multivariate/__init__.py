"""Distributions of a row of numbers that depend on each other."""
