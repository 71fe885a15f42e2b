"""What stands between a socket and a route: timeouts, keys, admission, logs and metrics."""
