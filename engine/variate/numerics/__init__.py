"""Arithmetic that gives the same bits on every CPU, and the compiler set-up behind it."""
