"""Succeeds if the service in this container is ready. It loads only the standard library."""

import os
import sys
from http.client import HTTPConnection

if __name__ == "__main__":
    connection = HTTPConnection("127.0.0.1", int(os.environ["VARIATE_PORT"]), timeout=2)
    connection.request("GET", "/readyz")
    sys.exit(connection.getresponse().status != 200)
