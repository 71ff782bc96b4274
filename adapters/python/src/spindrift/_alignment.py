"""Puts a DataArray's values in the order of a grid's cells, by its coordinates and the names of its dimensions."""
from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray

from . import _cf
from ._arrays import Doubles, doubles
from ._errors import BadArgument
from ._grid import Grid

# Of the largest coordinate: a few units in the last place of single precision.
_TOLERANCE = 3e-7
_ADVICE = "put fields on the registered grid and in its order, or register theirs as another partner"


def align(grid: Grid, given: Any, name: str) -> Doubles:
    field = xarray.DataArray(given)
    dims: list[Hashable] = list(_cf.dims_of(grid))
    if "x" in grid.arrays:
        for axis, key in enumerate("xy"):
            found = _coordinate(grid, field, axis)
            if found is not None and field[found].ndim == 1:
                dims[1 - axis] = field[found].dims[0]
                order = _order(grid, axis, grid.arrays[key], _values(grid, field, found), f"{found} of {name}")
                field = field.isel({dims[1 - axis]: order})
    elif not grid._dims and not set(dims) & set(field.dims):
        dims = _unnamed_dims(grid, field if 1 in grid.shape else field.squeeze()) or dims
    _check_sizes(grid, field, dims, name)
    field = field.isel({dim: 0 for dim in field.dims if dim not in dims})
    _check_centres(grid, field, dims, name)
    _check_labels(grid, field, name)
    field = field.reset_coords(drop=True)
    field = field.expand_dims([dim for dim in dims if dim not in field.dims]).transpose(*dims)
    return np.broadcast_to(doubles(field.values, name), grid.shape)


def _coordinate(grid: Grid, field: xarray.DataArray, axis: int) -> str | None:
    """Finds the field's x or y: by the name that it has in the grid's source, or else by its marks."""
    known = list(grid._coordinates)[axis:axis + 1]
    if known and known[0] in field.coords and field[known[0]].ndim > 0:
        return known[0]
    found = _cf.find_coordinate(field, grid.surface, axis)
    # Beside centres for each cell, a coordinate along one dimension is an index.
    return found if found is None or "x" in grid.arrays or field[found].ndim == len(grid.shape) else None


def _unnamed_dims(grid: Grid, field: xarray.DataArray) -> list[Hashable]:
    """For a grid from plain arrays: the dimensions of the field's coordinates, or its only long one."""
    found = _coordinate(grid, field, 0)
    if found is not None and "centre_x" in grid.arrays:
        dims = list(field[found].dims)
        return dims if _matches(grid, field, dims, 0, found) else dims[::-1]
    long = [dim for dim, size in field.sizes.items() if size > 1]
    return long if len(long) == len(grid.shape) == 1 else []


def _check_sizes(grid: Grid, field: xarray.DataArray, dims: list[Hashable], name: str) -> None:
    sizes = dict(zip(dims, grid.shape))
    if len(sizes) < len(dims) or any(size != sizes.get(dim, 1) for dim, size in field.sizes.items()):
        own = dict(zip(_cf.dims_of(grid), grid.shape))
        raise BadArgument(
            f"{name} has the dimensions {dict(field.sizes)}, but the grid has {own};"
            " select one record of any other, and give these the grid's names or its coordinates."
        )


def _order(grid: Grid, axis: int, wanted: Doubles, given: Doubles, what: str) -> Any:
    """Returns where each of the grid's centres along an axis lies among the given ones."""
    if given.size == wanted.size:
        if _are_close(grid, axis, wanted, given):
            return slice(None)
        # Longitudes are sorted from just before one of the centres, so that none lies at the cut.
        cut = wanted[0] - 10 * _TOLERANCE * 360
        keys = [(values - cut) % 360 if _is_longitude(grid, axis) else values for values in (wanted, given)]
        order = np.empty(wanted.size, np.intp)
        order[np.argsort(keys[0])] = np.argsort(keys[1])
        if _are_close(grid, axis, wanted, given[order]):
            return order
    raise BadArgument(f"the coordinate {what} has {_span(given)}, but the grid has {_span(wanted)}; {_ADVICE}.")


def _check_centres(grid: Grid, field: xarray.DataArray, dims: list[Hashable], name: str) -> None:
    for axis, key in enumerate("xy"):
        found = _coordinate(grid, field, axis)
        has_centres = key in grid.arrays or f"centre_{key}" in grid.arrays
        if found is not None and has_centres and not _matches(grid, field, dims, axis, found):
            raise BadArgument(f"the coordinate {found} of {name} is not that of the grid's cells; {_ADVICE}.")


def _check_labels(grid: Grid, field: xarray.DataArray, name: str) -> None:
    """Where positions do not order the cells, the labels along a dimension must at least be the grid's."""
    for dim in () if "x" in grid.arrays else grid._dims:
        if dim in grid._coordinates and dim in field.coords and dim in field.dims:
            if not np.array_equal(field[dim].values, grid._coordinates[dim].values):
                raise BadArgument(f"the coordinate {dim} of {name} is not that of the grid's cells; {_ADVICE}.")


def _matches(grid: Grid, field: xarray.DataArray, dims: list[Hashable], axis: int, found: str) -> bool:
    key = "xy"[axis]
    if key in grid.arrays and field[found].ndim == 1:
        return True
    coordinate = field[found]
    if set(coordinate.dims) != set(dims) or tuple(coordinate.sizes[dim] for dim in dims) != grid.shape:
        return False
    if key in grid.arrays:
        wanted = grid.arrays[key] if axis == 0 else grid.arrays[key][:, np.newaxis]
    else:
        wanted = grid.arrays[f"centre_{key}"].reshape(grid.shape)
    return _are_close(grid, axis, wanted, _values(grid, field.transpose(*dims, ...), found))


def _values(grid: Grid, field: xarray.DataArray, coordinate: str) -> Doubles:
    variable = field[coordinate].variable
    return doubles(variable.values, coordinate) * _cf.scale_of(variable, coordinate, grid.surface)


def _are_close(grid: Grid, axis: int, wanted: Doubles, given: Doubles) -> bool:
    difference = given - wanted
    if _is_longitude(grid, axis):
        difference = (difference + 180) % 360 - 180
    largest = 360 if _is_longitude(grid, axis) else np.abs(wanted).max()
    return bool(np.all(np.abs(difference) <= _TOLERANCE * largest))


def _is_longitude(grid: Grid, axis: int) -> bool:
    return grid.surface == "sphere" and axis == 0


def _span(values: Doubles) -> str:
    return f"{values.size} values from {values[0]:g} to {values[-1]:g}" if values.size else "no values"
