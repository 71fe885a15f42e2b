"""Numbers as decimal text, written a machine word at a time."""
