"""One client's dealings with one instance."""
from __future__ import annotations

import itertools
import uuid
from typing import Any

from . import _description, _time
from ._connection import Connection


class Session:
    """Knows the instance, and numbers the calls so that the server applies each once however often it is sent."""

    def __init__(self, connection: Connection, case_file: str, component: str, name: str | None) -> None:
        self.connection = connection
        # With a name, even one made up, a repeated Initialize joins the instance that the first one built.
        self._request = {"case_file": case_file, "component": component, "name": name or str(uuid.uuid4())}
        self._client = str(uuid.uuid4())
        self._sequence = itertools.count(1)
        self.initialize()

    def initialize(self) -> None:
        answer = self.connection.call("Initialize", self._request)
        description = _description.description(answer.description)
        self.instance: str = answer.instance
        self.calendar = description.calendar
        self.start = description.start

    def next_call(self) -> dict[str, Any]:
        return {"instance": self.instance, "client": self._client, "sequence": next(self._sequence)}

    def encode(self, when: _time.When) -> dict[str, Any]:
        return _time.encode(when, self.calendar)
