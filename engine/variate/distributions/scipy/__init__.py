"""SciPy's univariate distributions, as `scipy.<name>`. Nothing here imports SciPy until it is
needed."""
