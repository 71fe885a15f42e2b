"""The engine's limits on time, in estimated nanoseconds.

Drawing has none, since it can be cut into slices. These bound the work that cannot be.
"""

# Solving for parameters, as from quantiles, through all the distributions of one request. It
# happens during validation, before any other estimate can be made.
LONGEST_SOLVING = 10e9
# Preparing a composed distribution and all of its parts.
LONGEST_SET_UP = 20e9
# One step of preparing that has no checkpoint: the hat of `ufp_exact`, or `rejection`'s trial run.
LONGEST_STEP = 5e9
# Drawing one row.
LONGEST_ROW = 5e9
