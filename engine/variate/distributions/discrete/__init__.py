"""The core discrete distributions."""
