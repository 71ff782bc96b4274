"""The cells on which a partner's fields lie."""
from __future__ import annotations

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Doubles, doubles
from ._errors import BadArgument

if TYPE_CHECKING:
    import xarray

Surface = Literal["sphere", "plane"]


@dataclass(frozen=True, eq=False)
class Grid:
    """Cells on the sphere, in degrees east and north, or on a plane, in metres. Make one with a static method.

    Attributes:
        surface: ``"sphere"`` or ``"plane"``.
        shape: That of a field: ``(ny, nx)`` or ``(cells,)``.
        arrays: The coordinates, under the names that the protocol gives them. Nodes count from 0.
    """

    surface: Surface
    shape: tuple[int, ...]
    arrays: Mapping[str, Doubles] = dataclasses.field(repr=False)
    _dims: tuple[str, ...] = dataclasses.field(default=(), repr=False)
    _coordinates: Mapping[str, xarray.Variable] = dataclasses.field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        if self.surface not in ("sphere", "plane"):
            raise BadArgument(f'the surface is {self.surface!r}; give "sphere" or "plane".')

    @staticmethod
    def rectilinear(
        x: ArrayLike,
        y: ArrayLike,
        *,
        x_bounds: ArrayLike | None = None,
        y_bounds: ArrayLike | None = None,
        surface: Surface = "sphere",
    ) -> Grid:
        """Takes the centres along each axis, in either direction. Bounds are n + 1 edges, or ends of shape (n, 2)."""
        arrays = _copies(x=x, y=y, x_bounds=x_bounds, y_bounds=y_bounds)
        if arrays["x"].ndim != 1 or arrays["y"].ndim != 1:
            raise BadArgument("x and y must have one dimension each; for two, use Grid.curvilinear.")
        for axis in "xy":
            count = arrays[axis].size
            bounds = arrays.get(f"{axis}_bounds")
            if bounds is not None and bounds.shape not in ((count + 1,), (count, 2)):
                raise BadArgument(f"{axis}_bounds has the shape {bounds.shape}; give ({count + 1},) or ({count}, 2).")
        return Grid(surface, (arrays["y"].size, arrays["x"].size), arrays)

    @staticmethod
    def curvilinear(x: ArrayLike, y: ArrayLike, *, surface: Surface = "sphere") -> Grid:
        """Takes centres of shape (ny, nx). The corners are inferred."""
        arrays = _copies(centre_x=x, centre_y=y)
        return Grid(surface, _common_shape(arrays, (2,), "(ny, nx)"), arrays)

    @staticmethod
    def from_corners(x: ArrayLike, y: ArrayLike, *, surface: Surface = "sphere") -> Grid:
        """Takes corners of shape (ny, nx, corners) or (cells, corners). A cell with fewer corners repeats one."""
        arrays = _copies(corner_x=x, corner_y=y)
        return Grid(surface, _common_shape(arrays, (2, 3), "(ny, nx, corners) or (cells, corners)")[:-1], arrays)

    @staticmethod
    def mesh(
        node_x: ArrayLike,
        node_y: ArrayLike,
        cell_nodes: ArrayLike,
        *,
        start_index: int = 0,
        surface: Surface = "sphere",
    ) -> Grid:
        """Takes nodes, and a row of nodes for each cell. Short rows are padded with negative, NaN or masked values."""
        arrays = _copies(node_x=node_x, node_y=node_y)
        _common_shape(arrays, (1,), "(nodes,)")
        table = doubles(cell_nodes, "cell_nodes")
        if table.ndim != 2:
            raise BadArgument(f"cell_nodes has the shape {table.shape}; give (cells, corners).")
        used = table >= 0
        arrays["cell_nodes"] = table[used] - start_index
        arrays["cell_start"] = np.cumsum([0, *used.sum(axis=1)], dtype=np.float64)
        return Grid(surface, table.shape[:1], arrays)

    @staticmethod
    def from_xarray(source: xarray.Dataset | xarray.DataArray, *, x: str | None = None, y: str | None = None) -> Grid:
        """Reads CF coordinates with their bounds, or a UGRID mesh. Name x and y if the source has several grids."""
        from . import _cf

        return _cf.read_grid(source, x, y)

    def with_mask(self, active: ArrayLike) -> Grid:
        """Returns this grid, in which only the cells that are true or not 0 take part."""
        return self._with(mask=active)

    def with_north_angle(self, radians: ArrayLike) -> Grid:
        """Returns this grid with the angles that turn vectors along its axes, such as ``x_wind``."""
        return self._with(north_angle=radians)

    def with_centres(self, x: ArrayLike, y: ArrayLike) -> Grid:
        """Returns this grid with each cell's centre given."""
        return self._with(centre_x=x, centre_y=y)

    def _with(self, **fields: ArrayLike) -> Grid:
        added = {name: on_cells(self, values, name).copy() for name, values in fields.items()}
        return dataclasses.replace(self, arrays={**self.arrays, **added})


def on_cells(grid: Grid, field: ArrayLike, name: str) -> Doubles:
    """Returns a number, an array or a DataArray as one value for each cell, in the grid's shape and order."""
    if hasattr(field, "dims"):
        from . import _alignment

        return _alignment.align(grid, field, name)
    values = doubles(field, name)
    if values.ndim == 0:
        return np.broadcast_to(values, grid.shape)
    if values.shape not in (grid.shape, (math.prod(grid.shape),)):
        order = ", with x last" if len(grid.shape) == 2 else ""
        raise BadArgument(f"{name} has the shape {values.shape}; give the grid's, {grid.shape}{order}.")
    return values.reshape(grid.shape)


def _copies(**arrays: ArrayLike | None) -> dict[str, Doubles]:
    return {name: doubles(values, name).copy() for name, values in arrays.items() if values is not None}


def _common_shape(arrays: Mapping[str, Doubles], ranks: tuple[int, ...], wanted: str) -> tuple[int, ...]:
    x, y = arrays.values()
    if x.shape != y.shape or x.ndim not in ranks:
        raise BadArgument(f"x and y have the shapes {x.shape} and {y.shape}; give both as {wanted}.")
    return x.shape
