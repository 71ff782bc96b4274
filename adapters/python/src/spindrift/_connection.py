"""A channel whose calls are sent again, unchanged, until they are answered or the patience has run out."""
from __future__ import annotations

import logging
import re
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

import grpc

from . import _access, _arrays, _errors, _protocol

T = TypeVar("T")

_LOG = logging.getLogger("spindrift")
_QUIET_SECONDS = 3.0
_LAST_CALL_SECONDS = 5.0
_FIRST_PAUSE_SECONDS = 0.001
_LONGEST_PAUSE_SECONDS = 1.0
_OPTIONS = (
    # Retries are this module's. gRPC's own would keep a copy of every stream.
    ("grpc.enable_retries", 0),
    # A new channel dials at once, instead of sharing the back-off of the one that broke.
    ("grpc.use_local_subchannel_pool", 1),
    ("grpc.enable_http_proxy", 0),
    ("grpc.service_config_disable_resolution", 1),
    # Pings find a dead peer during a long step.
    ("grpc.keepalive_time_ms", 30_000),
    ("grpc.http2.max_pings_without_data", 0),
)
_BROKEN = {"UNAVAILABLE", "INTERNAL", "UNKNOWN", "CANCELLED"}
_TLS_MISMATCH = re.compile("(ssl|tls) handshake failed|not in peer certificate|verification check failed", re.I)
_EXCEPTIONS = {
    "INVALID_ARGUMENT": _errors.BadArgument,
    "FAILED_PRECONDITION": _errors.OutOfOrder,
    "UNIMPLEMENTED": _errors.Unsupported,
    "RESOURCE_EXHAUSTED": _errors.TooLarge,
    "UNAUTHENTICATED": _errors.AccessDenied,
    "PERMISSION_DENIED": _errors.AccessDenied,
    "DATA_LOSS": _errors.DamagedSnapshot,
    "ABORTED": _errors.Unstable,
    "DEADLINE_EXCEEDED": _errors.Unreachable,
}
_ADVICE = (
    "check that `spindrift serve` runs there, that both sides use TLS or neither,"
    " and that this client has a certificate if the server asks for one"
)


class _Failed(Exception):
    """The status of an attempt, kept apart from gRPC errors that a caller's own callback may raise."""

    def __init__(self, call: Any) -> None:
        super().__init__(call.details())
        self.code: str = call.code().name
        self.final = any(key == "spindrift-final" for key, _ in call.trailing_metadata() or ())


class Connection:
    def __init__(self, address: str, access: _access.Access, patience: float) -> None:
        port = re.fullmatch(r"(?:[\w.-]+|\[[0-9A-Fa-f:.]+\]):([0-9]{1,5})", address)
        if port is None or not 0 < int(port[1]) < 65536:
            raise _errors.BadArgument(f'the address is "{address}"; give HOST:PORT, such as 127.0.0.1:50051.')
        if not patience >= 0:
            raise _errors.BadArgument(f"patience is {patience}; give 0 or more seconds.")
        self._address = address
        self._credentials = _access.credentials(access)
        self._headers = _access.headers(access)
        self._patience = patience
        self._timeout: float | None = None
        self._messages_heard = 0
        self._channel = self._open()
        self.closed = False

    def call(self, method: str, request: Mapping[str, Any], data: Sequence[memoryview] = ()) -> Any:
        """Returns the one answer to a request, which data may follow."""
        answers = self.read(method, request, lambda stream: list(stream), data)
        if not answers:
            raise _errors.SpindriftError("the server's answer is empty.")
        return answers[0]

    def read(
        self,
        method: str,
        request: Mapping[str, Any],
        reader: Callable[[Iterator[Any]], T],
        data: Sequence[memoryview] = (),
    ) -> T:
        """Has the reader read the answers, anew for each attempt. If it leaves some, the call is cancelled."""
        if self.closed:
            raise _errors.OutOfOrder("this component is closed; connect again.")
        request_class, response_class = _protocol.CALLS[method]
        first = request_class(**request)
        outage = None
        while True:
            # On the wire, every kind of call is a stream in both directions.
            stub = self._channel.stream_stream(
                f"/{_protocol.SERVICE.full_name}/{method}", request_class.SerializeToString, response_class.FromString
            )
            call = stub(_messages(first, data), metadata=self._headers, timeout=self._timeout)
            try:
                return reader(self._answers(call))
            except _Failed as failure:
                self._raise_unless_broken(failure)
                cause = str(failure)
            finally:
                call.cancel()
            if outage is None or outage.heard_before != self._messages_heard:
                outage = _Outage(self._address, self._patience, self._messages_heard)
            outage.wait_or_give_up(cause)
            self._channel.close()
            self._channel = self._open()

    def hurry(self) -> None:
        """Gives the calls that follow a few seconds, so that a server that has gone does not hold up the end."""
        self._patience = min(self._patience, _LAST_CALL_SECONDS)
        self._timeout = _LAST_CALL_SECONDS

    def close(self) -> None:
        self.closed = True
        self._channel.close()

    def _open(self) -> Any:
        target = f"dns:///{self._address}"
        if self._credentials is None:
            return grpc.insecure_channel(target, _OPTIONS)
        return grpc.secure_channel(target, self._credentials, _OPTIONS)

    def _answers(self, call: Any) -> Iterator[Any]:
        try:
            for answer in call:
                self._messages_heard += 1
                yield answer
        except grpc.RpcError:
            raise _Failed(call) from None

    def _raise_unless_broken(self, failure: _Failed) -> None:
        if failure.code == "NOT_FOUND":
            raise _errors.InstanceLost(
                f"{self._address}: {failure} Here, restore(snapshot) does both; take your model back to the same time."
            ) from None
        if failure.final or failure.code not in _BROKEN:
            raise _EXCEPTIONS.get(failure.code, _errors.SpindriftError)(str(failure)) from None
        # Once a server has answered, its certificate is known to be good, and a TLS error is a broken connection.
        if self._messages_heard == 0 and _TLS_MISMATCH.search(str(failure)):
            raise _errors.AccessDenied(
                f"{self._address}: TLS failed ({failure});"
                " check authority, certificate and host name against the server's --tls options."
            ) from None


class _Outage:
    """A run of failed attempts with no word from the server between them."""

    def __init__(self, address: str, patience: float, heard_before: int) -> None:
        self.heard_before = heard_before
        self._address = address
        self._patience = patience
        self._began = time.monotonic()
        self._pause = _FIRST_PAUSE_SECONDS
        self._told = False

    def wait_or_give_up(self, cause: str) -> None:
        lasted = time.monotonic() - self._began
        if lasted >= self._patience:
            raise _errors.Unreachable(f"{self._address} has not answered for {lasted:.0f} s ({cause}); {_ADVICE}.")
        if lasted >= _QUIET_SECONDS and not self._told:
            _LOG.warning("%s does not answer (%s); %s. Trying for %g s.", self._address, cause, _ADVICE, self._patience)
            self._told = True
        time.sleep(self._pause)
        self._pause = min(2 * self._pause, _LONGEST_PAUSE_SECONDS)


def _messages(first: Any, data: Sequence[memoryview]) -> Iterator[Any]:
    if not data:
        yield first
        return
    chunks = _arrays.chunks(data)
    yield type(first)(header=first.header, data=next(chunks))
    for chunk in chunks:
        yield type(first)(data=chunk)
