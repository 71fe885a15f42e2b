"""Distributions given by a table or by data."""
