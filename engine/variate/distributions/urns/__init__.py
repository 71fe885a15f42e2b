"""Counts of the colours drawn from an urn, fairly or with bias."""
