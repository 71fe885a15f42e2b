"""How work is bounded, cancelled and spread over threads."""
