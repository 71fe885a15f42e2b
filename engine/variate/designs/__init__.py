"""Uniforms that are spread more evenly than independent ones, and randomised by the seed."""
