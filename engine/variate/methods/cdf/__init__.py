"""Numerical CDFs, which can be truncated, mixed or made into order statistics, and inverted."""
