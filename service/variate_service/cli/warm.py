"""`variate warm`."""

from argparse import Namespace

from variate import warmup


def run(_: Namespace) -> int:
    warmup.warm(essential_only=False)
    return 0
