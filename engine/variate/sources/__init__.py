"""Feeds a distribution with the uniforms of a design or of a sequential generator."""
