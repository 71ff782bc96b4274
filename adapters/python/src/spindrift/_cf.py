"""Grids and fields as xarray holds them, by the CF and UGRID conventions. Imported only once xarray is in use."""
from __future__ import annotations

import dataclasses
import math
import re
from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple, Union

import xarray

from ._arrays import Doubles, doubles
from ._errors import BadArgument
from ._grid import Grid, Surface

Source = Union[xarray.Dataset, xarray.DataArray]

_METRES = {"m": 1.0, "km": 1e3} | {
    prefix + word: scale for prefix, scale in (("", 1.0), ("kilo", 1e3)) for word in ("meter", "metre")
}


class _Signs(NamedTuple):
    """What marks a variable as a coordinate: its standard name, or patterns for its unit and for its name."""

    standard_name: str
    unit: str
    name: str


_SIGNS: dict[Surface, tuple[_Signs, _Signs]] = {
    "sphere": (
        _Signs("longitude", "degrees?[_ ]?e(ast)?", "lon|longitude|nav_lon|xlong"),
        _Signs("latitude", "degrees?[_ ]?n(orth)?", "lat|latitude|nav_lat|xlat"),
    ),
    "plane": (_Signs("projection_x_coordinate", "(?!)", "x"), _Signs("projection_y_coordinate", "(?!)", "y")),
}


def read_grid(source: Source, x_name: str | None, y_name: str | None) -> Grid:
    if not isinstance(source, (xarray.Dataset, xarray.DataArray)):
        raise BadArgument(f"the grid is a {type(source).__name__}; give a Grid, a Dataset or a DataArray.")
    variables = _variables(source)
    if x_name is not None and y_name is not None:
        return _read_cells(variables, x_name, y_name)
    if x_name is not None or y_name is not None:
        raise BadArgument("only one coordinate is named; give both x and y.")
    for variable in variables.values():
        if variable.attrs.get("cf_role") == "mesh_topology" and "face_node_connectivity" in variable.attrs:
            return _read_mesh(variables, variable.attrs)
    names = find_coordinates(source, "sphere") or find_coordinates(source, "plane")
    if names is None:
        raise BadArgument(
            f"none of {list(variables)} are longitude and latitude, or x and y; give them the units degrees_east and"
            " degrees_north, or name them in Grid.from_xarray(source, x=..., y=...)."
        )
    return _read_cells(variables, *names)


def find_coordinates(source: Source, surface: Surface) -> tuple[str, str] | None:
    """Returns the names of the source's x and y on this surface, if it has both."""
    x, y = (find_coordinate(source, surface, axis) for axis in (0, 1))
    return None if x is None or y is None else (x, y)


def find_coordinate(source: Source, surface: Surface, axis: int) -> str | None:
    """Returns the name of the source's x (axis 0) or y (axis 1) on this surface."""
    variables = _variables(source)
    signs = _SIGNS[surface][axis]
    bounds = {_reference(variable, "bounds") for variable in variables.values()}
    found = [
        str(name)
        for name, variable in variables.items()
        if name not in bounds and variable.ndim > 0 and _is_marked(str(name), variable, signs)
    ]
    if len(found) > 1:
        raise BadArgument(
            f"each of {found} could be the {signs.standard_name}; drop the others, or name one in"
            " Grid.from_xarray(source, x=..., y=...)."
        )
    return found[0] if found else None


def scale_of(variable: xarray.Variable, name: str, surface: Surface) -> float:
    """Returns the factor that takes a coordinate to degrees or metres."""
    unit = _unit(variable)
    if not unit or (surface == "sphere" and unit.startswith("deg")):
        return 1.0
    if surface == "sphere" and unit in ("rad", "radian"):
        return 180 / math.pi
    if surface == "plane" and unit in _METRES:
        return _METRES[unit]
    wanted = "degrees or radians" if surface == "sphere" else "m or km"
    raise BadArgument(f"the coordinate {name} is in {variable.attrs['units']}; give it in {wanted}.")


def fields_of(dataset: xarray.Dataset) -> dict[str, xarray.DataArray]:
    """Returns a dataset's fields by standard name, or else by name, without the variables that describe its grid."""
    describing: set[str] = set()
    for variable in dataset.variables.values():
        describing.update(_reference(variable, key) for key in ("bounds", "grid_mapping"))
        if variable.attrs.get("cf_role") == "mesh_topology":
            describing.update(" ".join(map(str, variable.attrs.values())).split())
    positions = [
        name
        for name, variable in _variables(dataset).items()
        if name not in describing and any(_is_marked(str(name), variable, signs) for signs in _SIGNS["sphere"])
    ]
    fields: dict[str, xarray.DataArray] = {}
    for name, field in dataset.set_coords(positions).data_vars.items():
        if name in describing or "cf_role" in field.attrs:
            continue
        key = str(field.attrs.get("standard_name", name))
        if key in fields:
            raise BadArgument(f"both {fields[key].name} and {name} are {key}; drop one.")
        fields[key] = field
    return fields


def dims_of(grid: Grid) -> tuple[str, ...]:
    """Returns the names of the grid's dimensions: those of its source, or the usual ones."""
    if grid._dims:
        return grid._dims
    if len(grid.shape) == 1:
        return ("cell",)
    return ("lat", "lon") if grid.surface == "sphere" and "x" in grid.arrays else ("y", "x")


def coordinates_of(grid: Grid) -> dict[str, xarray.Variable]:
    """Returns the coordinates of the grid's source, or else makes them from its centres."""
    if grid._coordinates:
        return dict(grid._coordinates)
    dims = dims_of(grid)
    names = ("lon", "lat") if grid.surface == "sphere" else ("x", "y") if "x" in grid.arrays else ("xc", "yc")
    units = ("degrees_east", "degrees_north") if grid.surface == "sphere" else ("m", "m")
    coordinates = {}
    for axis, key in enumerate("xy"):
        attributes = {"standard_name": _SIGNS[grid.surface][axis].standard_name, "units": units[axis]}
        if key in grid.arrays:
            coordinates[names[axis]] = _variable(dims[1 - axis], grid.arrays[key], attributes)
        elif f"centre_{key}" in grid.arrays:
            coordinates[names[axis]] = _variable(dims, grid.arrays[f"centre_{key}"].reshape(grid.shape), attributes)
    return coordinates


def dataset(
    grid: Grid, fields: Mapping[str, tuple[Doubles, str]], time: tuple[float, dict[str, str]]
) -> xarray.Dataset:
    """Returns fields, each with its unit, on the grid's coordinates and at a time with its attributes."""
    variables = {name: (dims_of(grid), values, {"units": unit}) for name, (values, unit) in fields.items()}
    return xarray.Dataset(variables, {**coordinates_of(grid), "time": ((), *time)})


def _read_cells(variables: Mapping[Hashable, xarray.Variable], x_name: str, y_name: str) -> Grid:
    x, y = _named(variables, x_name), _named(variables, y_name)
    surface = _surface(x, x_name)
    dims: tuple[Hashable, ...]
    if x.ndim == y.ndim == 1 and x.dims != y.dims:
        dims = (*y.dims, *x.dims)
        x_centres, x_bounds = _read_coordinate(variables, x_name, x.dims, surface)
        y_centres, y_bounds = _read_coordinate(variables, y_name, y.dims, surface)
        grid = Grid.rectilinear(x_centres, y_centres, x_bounds=x_bounds, y_bounds=y_bounds, surface=surface)
    elif set(x.dims) == set(y.dims) and x.ndim in (1, 2):
        dims = x.dims
        x_centres, x_bounds = _read_coordinate(variables, x_name, dims, surface)
        y_centres, y_bounds = _read_coordinate(variables, y_name, dims, surface)
        if x_bounds is not None and y_bounds is not None:
            grid = Grid.from_corners(x_bounds, y_bounds, surface=surface).with_centres(x_centres, y_centres)
        elif x.ndim == 2:
            grid = Grid.curvilinear(x_centres, y_centres, surface=surface)
        else:
            raise BadArgument(f"{x_name} and {y_name} are points without cells; give a Dataset with their bounds.")
    else:
        raise BadArgument(
            f"{x_name} and {y_name} have the dimensions {x.dims} and {y.dims}; give one each, or the same two."
            " If one is time, select a record first."
        )
    coordinates = {x_name: _bare(x), y_name: _bare(y)}
    coordinates.update({str(dim): _bare(variables[dim]) for dim in dims if dim in variables})
    return dataclasses.replace(grid, _dims=tuple(map(str, dims)), _coordinates=coordinates)


def _read_coordinate(
    variables: Mapping[Hashable, xarray.Variable], name: str, dims: tuple[Hashable, ...], surface: Surface
) -> tuple[Doubles, Doubles | None]:
    """Returns centres and, if they are there, bounds."""
    variable = _named(variables, name)
    scale = scale_of(variable, name, surface)
    centres = doubles(variable.transpose(*dims).values, name) * scale
    bounds = variables.get(_reference(variable, "bounds"))
    if bounds is None:
        return centres, None
    return centres, doubles(bounds.transpose(*dims, ...).values, f"the bounds of {name}") * scale


def _read_mesh(variables: Mapping[Hashable, xarray.Variable], topology: Mapping[Any, Any]) -> Grid:
    names = str(topology.get("node_coordinates", "")).split()
    if len(names) < 2:
        raise BadArgument(f"the mesh has the node_coordinates {names}; name its x and y there.")
    x_name, y_name = names[:2]
    if any(_is_marked(x_name, _named(variables, x_name), signs[1]) for signs in _SIGNS.values()):
        x_name, y_name = y_name, x_name
    surface = _surface(_named(variables, x_name), x_name)
    x, y = (_read_coordinate(variables, name, _named(variables, name).dims, surface)[0] for name in (x_name, y_name))
    table = _named(variables, topology["face_node_connectivity"])
    face = topology.get("face_dimension", table.dims[0])
    nodes = doubles(table.transpose(face, ...).values, "the mesh's connectivity").copy()
    nodes[nodes == table.attrs.get("_FillValue", -1)] = -1
    grid = Grid.mesh(x, y, nodes, start_index=int(table.attrs.get("start_index", 0)), surface=surface)
    return dataclasses.replace(grid, _dims=(str(face),))


def _surface(x: xarray.Variable, name: str) -> Surface:
    if _unit(x) in _METRES:
        return "plane"
    if _unit(x).startswith(("deg", "rad")) or _is_marked(name, x, _SIGNS["sphere"][0]):
        return "sphere"
    raise BadArgument(f"the coordinate {name} has no known unit; set its units attribute to degrees_east, m or km.")


def _is_marked(name: str, variable: xarray.Variable, signs: _Signs) -> bool:
    if "standard_name" in variable.attrs:
        return bool(variable.attrs["standard_name"] == signs.standard_name)
    return bool(re.fullmatch(signs.unit, _unit(variable)) or re.fullmatch(signs.name, name.lower()))


def _variables(source: Source) -> Mapping[Hashable, xarray.Variable]:
    return dict(source.variables if isinstance(source, xarray.Dataset) else source.coords.variables)


def _named(variables: Mapping[Hashable, xarray.Variable], name: str) -> xarray.Variable:
    if name not in variables:
        raise BadArgument(f"there is no variable {name}; the source has {list(variables)}.")
    return variables[name]


def _unit(variable: xarray.Variable) -> str:
    return str(variable.attrs.get("units", "")).strip().lower().removesuffix("s")


def _reference(variable: xarray.Variable, key: str) -> str:
    """Returns an attribute that names another variable; xarray may have moved it to the encoding."""
    return str(variable.attrs.get(key, variable.encoding.get(key, "")))


def _bare(variable: xarray.Variable) -> xarray.Variable:
    attributes = {key: value for key, value in variable.attrs.items() if key != "bounds"}
    return _variable(variable.dims, variable.values.copy(), attributes)


def _variable(dims: Any, values: Any, attributes: Mapping[Any, Any]) -> xarray.Variable:
    return xarray.DataArray(values, dims=dims, attrs=attributes).variable
