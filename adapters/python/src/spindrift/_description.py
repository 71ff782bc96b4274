"""What a component tells of itself."""
from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import Any

from . import _time


@dataclass(frozen=True)
class Port:
    """A field that a component takes or gives. A required one is needed in every window."""

    name: str
    unit: str
    required: bool


@dataclass(frozen=True)
class Diagnostics:
    """The count of long steps, the last one's length and Courant number, and wall times in seconds."""

    steps: int
    step_seconds: float
    stepping_seconds: float
    coupling_seconds: float
    courant_number: float
    tracer_nodes: int
    threads: int


@dataclass(frozen=True)
class Description:
    """What an instance takes and gives, and where it stands. ``cells`` counts those of its own grid."""

    name: str
    calendar: str
    start: _time.Time
    time: _time.Time
    imports: tuple[Port, ...]
    exports: tuple[Port, ...]
    partners: tuple[str, ...]
    cells: int
    diagnostics: Diagnostics


@dataclass(frozen=True)
class Budget:
    """The account of heat (J), water or salt (kg) since the start, positive into the component.

    ``sent = received + not_over_ocean``, and ``storage_change = received + sum(sources.values())``. The residual is
    the larger of their errors, over ``gross`` and over ``content``.
    """

    name: str
    unit: str
    sent: float
    received: float
    not_over_ocean: float
    storage_change: float
    sources: dict[str, float]
    gross: float
    content: float
    relative_residual: float


def description(message: Any) -> Description:
    return Description(
        name=message.name,
        calendar=message.calendar,
        start=_time.decode(message.start),
        time=_time.decode(message.time),
        imports=tuple(Port(**_fields(Port, port)) for port in message.imports),
        exports=tuple(Port(**_fields(Port, port)) for port in message.exports),
        partners=tuple(message.partners),
        cells=message.cells,
        diagnostics=Diagnostics(**_fields(Diagnostics, message.diagnostics)),
    )


def budget(message: Any) -> Budget:
    fields = _fields(Budget, message)
    fields["sources"] = dict(message.sources)
    return Budget(**fields)


def _fields(record: Any, message: Any) -> dict[str, Any]:
    return {field.name: getattr(message, field.name) for field in dataclasses.fields(record)}
