"""The dependence between the columns of a `joint`, apart from their distributions."""
