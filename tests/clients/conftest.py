import pytest

from tests.clients.wire import KEY, MAX_REPLAY, MAX_VALUES, Wire
from tests.service.process import Server
from variate_client import Client, replicas


@pytest.fixture(scope="session")
def strict_server():
    """Limits so low that small draws must be sliced, with a key and a root path."""
    settings = {"max_values": MAX_VALUES, "max_replay": MAX_REPLAY}
    with Server(api_keys=KEY, root_path="/random", **settings) as server:
        yield server


@pytest.fixture
def url(strict_server):
    return f"{strict_server.url}/random"


@pytest.fixture
def wire():
    return Wire()


@pytest.fixture
def client(url, wire):
    with Client(url, api_key=KEY, transport=wire) as connected:
        yield connected


@pytest.fixture(autouse=True)
def short_pauses(monkeypatch):
    monkeypatch.setattr(replicas, "FIRST_PAUSE", 0.001)
