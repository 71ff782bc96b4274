"""These tests call real servers, which ClientsTest in integration-tests starts and names in the environment."""
import os
import time
from pathlib import Path

import pytest

import spindrift


def given(name):
    if name not in os.environ:
        pytest.fail(f"{name} is not set; run these tests through ClientsTest, as docs/clients.md shows.")
    return os.environ[name]


@pytest.fixture
def address():
    return given("PLAIN_SERVER")


@pytest.fixture
def cutting_proxy():
    """Leads to the plain server, and resets its first connections part-way through."""
    return given("CUTTING_PROXY")


@pytest.fixture
def tls_server():
    return given("TLS_SERVER")


@pytest.fixture
def guarded_server():
    """Asks for a client certificate and a token."""
    return given("GUARDED_SERVER")


@pytest.fixture
def keys():
    return Path(given("KEYS"))


@pytest.fixture
def kill_tls_server():
    """Has the server killed. It starts again by itself, on the same port."""

    def kill():
        request = Path(given("KILL_REQUEST"))
        request.touch()
        deadline = time.monotonic() + 120
        while request.exists():
            assert time.monotonic() < deadline
            time.sleep(0.01)

    return kill


@pytest.fixture
def pond(address):
    with spindrift.connect(address, "pond.yaml") as ocean:
        yield ocean


@pytest.fixture
def basin(address):
    with spindrift.connect(address, "basin.yaml") as ocean:
        yield ocean


@pytest.fixture
def globe(address):
    with spindrift.connect(address, "climate.yaml") as ocean:
        yield ocean
