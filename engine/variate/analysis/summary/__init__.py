"""`summary`: figures of draws, in memory that does not grow with their number."""
