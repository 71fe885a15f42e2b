"""What routes are built from: the two route classes that compute, and their replies."""
