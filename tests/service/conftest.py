import pytest

from tests.service.process import Server


@pytest.fixture(scope="session")
def server():
    """One service with the default settings, for the tests that leave it as they found it."""
    with Server() as running:
        yield running


@pytest.fixture
def client(server):
    return server.client
