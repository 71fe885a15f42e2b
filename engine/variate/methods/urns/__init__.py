"""Methods for urns of several colours, and for Fisher's and Wallenius' biased urns."""
