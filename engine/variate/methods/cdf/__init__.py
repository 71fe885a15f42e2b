"""Distributions of one number in a form that can be cut, mixed and ranked, and then inverted."""
