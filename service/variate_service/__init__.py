"""The Variate HTTP service and command line. Its interface is the routes and the commands."""

from importlib import metadata

try:
    __version__ = metadata.version("variate")
except metadata.PackageNotFoundError:  # Run from the source folders, without an install.
    __version__ = "0+source"
