"""Reads requests as people send them, and describes them as JSON Schema."""
