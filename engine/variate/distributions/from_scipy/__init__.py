"""SciPy's univariate laws, as `scipy.<name>`. Nothing here imports SciPy until it is needed."""
