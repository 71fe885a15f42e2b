"""Formulas and models as distributions: where the formula language meets the registry."""
