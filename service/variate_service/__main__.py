"""`python -m variate_service` is the `variate` command."""

import sys

from variate_service.cli import main

if __name__ == "__main__":
    sys.exit(main())
