"""`variate warm`."""

from argparse import Namespace

from variate import warmup
from variate.numerics.jit import cache as kernel_cache
from variate_service.cli import EXIT_FAILED, complain


def run(_: Namespace) -> int:
    if not warmup.can_store():
        complain(f"cannot write kernels to {kernel_cache.folder()}: set VARIATE_CACHE_DIR.")
        return EXIT_FAILED
    try:
        warmup.warm()
    except warmup.NotStored as failure:
        complain(f"{failure}.")
        return EXIT_FAILED
    return 0
