"""Methods that draw a vector: correlated normals, Dirichlet shares, shuffles and copulas."""
