"""Feeds a law with the uniforms of a design or of a sequential generator."""
