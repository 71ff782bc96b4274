import socket
from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest
from worlds import CALM, GRID, exchange

import spindrift
from spindrift import Access, _protocol


def test_a_run_through_cut_connections_ends_on_the_bits_of_an_unbroken_one(cutting_proxy, basin):
    with spindrift.connect(cutting_proxy, "basin.yaml") as ocean:
        exchange(ocean, ocean.register("air", GRID), range(60))
        exchange(basin, basin.register("air", GRID), range(60))
        assert ocean.state_sha256() == basin.state_sha256()
        assert ocean.budgets() == basin.budgets()


def test_a_killed_server_has_lost_the_instance_and_a_snapshot_brings_it_back(tls_server, keys, kill_tls_server, basin):
    exchange(basin, basin.register("air", GRID), range(6))
    with spindrift.connect(tls_server, "basin.yaml", access=Access(authority=keys / "server.pem")) as ocean:
        air = ocean.register("air", GRID)
        exchange(ocean, air, range(3))
        snapshot = ocean.snapshot()
        exchange(ocean, air, range(3, 5))
        kill_tls_server()
        with pytest.raises(spindrift.InstanceLost, match=r"server was restarted.*restore\(snapshot\)"):
            exchange(ocean, air, range(5, 6))
        assert ocean.restore(snapshot).seconds == 1800
        exchange(ocean, air, range(3, 6))
        assert ocean.state_sha256() == basin.state_sha256()


def test_a_server_that_is_not_there_is_given_up_after_the_patience():
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = "127.0.0.1:%d" % deaf.getsockname()[1]
        with pytest.raises(spindrift.Unreachable, match=address + " has not answered.*spindrift serve"):
            spindrift.connect(address, "pond.yaml", patience=0.2)


class Flaky(grpc.GenericRpcHandler):
    """A server that notes all requests, and fails the first attempt at each call."""

    def __init__(self):
        self.requests = []
        self.trailers = ()

    def service(self, details):
        request_class, response_class = _protocol.CALLS[details.method.rpartition("/")[2]]

        def answer(requests, context):
            self.requests.append(list(requests))
            if len(self.requests) % 2:
                context.set_trailing_metadata(self.trailers)
                context.abort(grpc.StatusCode.INTERNAL, "out of sorts")
            yield response_class(done=True) if details.method.endswith("Advance") else response_class()

        return grpc.stream_stream_rpc_method_handler(answer, request_class.FromString, response_class.SerializeToString)


def test_a_retry_repeats_the_request_and_its_number_unless_the_answer_was_final():
    flaky = Flaky()
    server = grpc.server(ThreadPoolExecutor(2), [flaky])
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    try:
        with spindrift.connect(f"127.0.0.1:{port}", "pond.yaml") as ocean:
            ocean.register("air", GRID).put(CALM)
            ocean.advance(60)
            assert flaky.requests[0::2] == flaky.requests[1::2]
            [initialize], [register], [put], [advance] = flaky.requests[0::2]
            assert initialize.name and advance.call.client
            assert [register.header.call.sequence, put.header.call.sequence, advance.call.sequence] == [1, 2, 3]
            flaky.trailers = (("spindrift-final", "true"),)
            with pytest.raises(spindrift.SpindriftError, match="^out of sorts$"):
                ocean.advance(120)
    finally:
        server.stop(None)


def guarded(keys, **changes):
    files = {"authority": "server.pem", "certificate": "client.pem", "private_key": "client.key", "token_file": "token"}
    return Access(**{**{key: keys / name for key, name in files.items()}, **changes})


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_certificates_and_a_token_let_a_client_in_however_they_were_saved(guarded_server, keys, tmp_path, encoding):
    for name in "server.pem", "client.pem", "client.key", "token":
        text = "# for the ocean\n\n" + (keys / name).read_text()
        (tmp_path / name).write_bytes(text.replace("\n", " \r\n").encode(encoding))
    with spindrift.connect(guarded_server, "pond.yaml", access=guarded(tmp_path)) as ocean:
        assert ocean.advance(60).seconds == 60


@pytest.mark.parametrize("token", [None, "not-the-secret"])
def test_a_missing_or_wrong_token_is_denied(guarded_server, keys, token):
    access = guarded(keys, token_file=None, token=token)
    with pytest.raises(spindrift.AccessDenied, match="token"):
        spindrift.connect(guarded_server, "pond.yaml", access=access)
    assert "secret" not in repr(access)


def test_a_server_that_another_authority_vouches_for_is_refused_at_once(tls_server, keys):
    with pytest.raises(spindrift.AccessDenied, match="TLS failed"):
        spindrift.connect(tls_server, "pond.yaml", access=Access(authority=keys / "client.pem"), patience=20)


def test_a_client_without_a_certificate_or_without_tls_is_told_what_to_check(guarded_server, keys):
    for access in guarded(keys, certificate=None, private_key=None), Access():
        with pytest.raises((spindrift.Unreachable, spindrift.AccessDenied), match="TLS.*certificate"):
            spindrift.connect(guarded_server, "pond.yaml", access=access, patience=0.3)


def test_bad_settings_are_refused_before_any_call(address, keys):
    for settings, words in [
        (lambda: Access(certificate=keys / "client.pem"), "private_key"),
        (lambda: Access(authority=keys / "absent.pem"), "cannot read .*absent.pem"),
        (lambda: Access(authority=keys / "client.key"), "no certificate"),
        (lambda: Access(token="two words"), "printable ASCII"),
    ]:
        with pytest.raises(spindrift.BadArgument, match=words):
            spindrift.connect(address, "pond.yaml", access=settings())
    with pytest.raises(spindrift.BadArgument, match="HOST:PORT"):
        spindrift.connect("http://" + address, "pond.yaml")
