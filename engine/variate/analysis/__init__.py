"""Figures in place of values: `describe` takes them from theory, and `summary` from draws."""
