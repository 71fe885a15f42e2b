"""Algorithms that serve many distributions."""
