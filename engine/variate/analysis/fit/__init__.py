"""Maximum-likelihood fits to data. They lead to no drawn value, so they need not be portable."""
