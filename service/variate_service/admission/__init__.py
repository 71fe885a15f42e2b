"""What decides whether, and when, a request is worked on: its limits, and the worker pools."""
