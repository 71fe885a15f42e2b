"""What every test of real processes needs."""

import signal

import pytest


@pytest.fixture(scope="session", autouse=True)
def _interruptible_children():
    """A shell's background job ignores SIGINT, and so would its children. A handler ends that."""
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, inherited)
