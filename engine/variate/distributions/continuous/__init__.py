"""The core continuous distributions."""
