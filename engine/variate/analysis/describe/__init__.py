"""`describe`: a distribution's figures from theory, with no draws."""
