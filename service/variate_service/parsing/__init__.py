"""From bodies, queries and command lines, as people send them, to validated requests."""
