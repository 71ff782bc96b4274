"""Arrays as they travel: little-endian doubles, one array after the other, cut into chunks."""
from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadArgument, SpindriftError

Doubles = NDArray[np.float64]

_DOUBLE = np.dtype("<f8")
_CHUNK_BYTES = 256 * 1024


def doubles(values: ArrayLike, name: str) -> Doubles:
    """Returns real numbers of any type as doubles, with NaN for masked ones."""
    try:
        array = np.asanyarray(values)
    except ValueError as failure:
        raise BadArgument(f"{name} is no array ({failure}); give a number for each cell.") from None
    if array.dtype.kind not in "biuf":
        raise BadArgument(f"{name} holds values of type {array.dtype}; give real numbers.")
    filled = np.ma.filled(array.astype(np.float64, copy=False), np.nan)  # type: ignore[no-untyped-call]
    return np.asarray(filled)


def announce(arrays: Mapping[str, Doubles], units: Mapping[str, str]) -> list[dict[str, Any]]:
    """Lists arrays for a stream's header."""
    return [{"name": name, "unit": units.get(name, ""), "count": values.size} for name, values in arrays.items()]


def raw(arrays: Mapping[str, Doubles]) -> list[memoryview]:
    """Returns the bytes of each array, without a copy where they are in order already."""
    return [np.ascontiguousarray(values, _DOUBLE).reshape(-1).view(np.uint8).data for values in arrays.values()]


def chunks(parts: Iterable[memoryview]) -> Iterator[bytes]:
    """Joins the parts and cuts them again, so that small arrays share a message. Gives at least one chunk."""
    pieces: list[memoryview] = []
    room = _CHUNK_BYTES
    for part in parts:
        while len(part) > room:
            yield b"".join([*pieces, part[:room]])
            part = part[room:]
            pieces = []
            room = _CHUNK_BYTES
        pieces.append(part)
        room -= len(part)
    yield b"".join(pieces)


def gather(answers: Iterator[Any]) -> tuple[Any, bytearray]:
    """Returns a stream's header, and its joined data."""
    header = None
    data = bytearray()
    for answer in answers:
        if header is None:
            header = answer.header
        data += answer.data
    if header is None:
        raise SpindriftError("the server's answer is empty.")
    return header, data


def split(announced: Iterable[Any], data: bytearray) -> list[Doubles]:
    """Cuts a stream's data into the arrays that its header announced."""
    ends = np.cumsum([array.count for array in announced])
    if len(data) != ends[-1] * _DOUBLE.itemsize:
        raise SpindriftError(f"the server announced {ends[-1]} values, but sent {len(data)} bytes.")
    return np.split(np.frombuffer(data, _DOUBLE).astype(np.float64, copy=False), ends[:-1])
