"""Exact model time."""
from __future__ import annotations

import datetime
import math
import numbers
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Protocol, Union, runtime_checkable

import numpy as np

from ._errors import BadArgument

_NANOS = 10**9
_CALENDAR_ALIASES = {"gregorian": "standard", "365_day": "noleap"}


@dataclass(frozen=True, order=True)
class Time:
    """An instant: whole seconds and nanoseconds since the component's start, and the date in its calendar."""

    seconds: int
    nanos: int
    date: str

    @property
    def elapsed(self) -> float:
        """Seconds since the start, with the fraction."""
        return self.seconds + self.nanos / _NANOS

    def __str__(self) -> str:
        return self.date


@runtime_checkable
class _Date(Protocol):
    def isoformat(self) -> str:
        ...


#: Seconds or a span since the component's start; or a date, as text or from datetime, NumPy, pandas or cftime.
When = Union[int, float, datetime.timedelta, np.timedelta64, str, _Date, np.datetime64, Time]


def decode(message: Any) -> Time:
    return Time(message.seconds, message.nanos, message.date)


def encode(when: When, calendar: str) -> dict[str, Any]:
    if isinstance(when, Time):
        return {"seconds": when.seconds, "nanos": when.nanos}
    if isinstance(when, str) and when.strip():
        return {"date": when}
    if isinstance(when, np.datetime64):
        return {"date": str(when)}
    if isinstance(when, _Date) and not isinstance(when, datetime.timedelta):
        own = getattr(when, "calendar", "") or calendar
        if _CALENDAR_ALIASES.get(own, own) != calendar:
            raise BadArgument(f"{when} is a date of the {own} calendar; give one of the component's, {calendar}.")
        return {"date": when.isoformat()}
    seconds, nanos = divmod(round(_seconds(when) * _NANOS), _NANOS)
    if abs(seconds) >= 2**63:
        raise BadArgument(f"{when} s is too far from the start; give a nearer time.")
    return {"seconds": seconds, "nanos": nanos}


def _seconds(span: object) -> Fraction:
    if isinstance(span, np.timedelta64):
        unit, _ = np.datetime_data(span.dtype)
        if unit == "ns" and not np.isnat(span):
            return Fraction(int(span.astype("m8[ns]").astype(np.int64)), _NANOS)
        # Months and years have no fixed length, and stay what they are.
        span = span.item() if isinstance(span.item(), datetime.timedelta) else repr(span)
    if isinstance(span, datetime.timedelta):
        return Fraction(span // datetime.timedelta(microseconds=1), 10**6)
    if isinstance(span, numbers.Integral):
        return Fraction(int(span))
    if isinstance(span, numbers.Real) and math.isfinite(span):
        # By its shortest decimal, so that 1e8 + 0.1 is that and not the nearest double.
        return Fraction(str(span))
    raise BadArgument(f"the time is {span!r}; give seconds since the start, a timedelta or a date.")
