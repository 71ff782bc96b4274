"""Couple a Python model to a component that ``spindrift serve`` offers. Start with :func:`connect`."""
from ._access import Access
from ._component import Component, connect
from ._description import Budget, Description, Diagnostics, Port
from ._errors import (
    AccessDenied,
    BadArgument,
    DamagedSnapshot,
    InstanceLost,
    OutOfOrder,
    Refusal,
    SpindriftError,
    TooLarge,
    Unreachable,
    Unstable,
    Unsupported,
)
from ._grid import Grid
from ._partner import Partner
from ._time import Time, When

__all__ = [
    "Access",
    "AccessDenied",
    "BadArgument",
    "Budget",
    "Component",
    "DamagedSnapshot",
    "Description",
    "Diagnostics",
    "Grid",
    "InstanceLost",
    "OutOfOrder",
    "Partner",
    "Port",
    "Refusal",
    "SpindriftError",
    "Time",
    "TooLarge",
    "Unreachable",
    "Unstable",
    "Unsupported",
    "When",
    "connect",
]
