"""`summary`: figures of draws, which are never all held at once."""
