"""The compiler: its options, its cache on disk, and machine operations that numba lacks."""
