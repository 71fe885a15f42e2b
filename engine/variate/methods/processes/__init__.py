"""Methods that draw a path a row."""
