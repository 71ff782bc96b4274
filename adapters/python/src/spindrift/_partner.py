"""Fields in and out, on a partner's own grid."""
from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from . import _arrays, _time
from ._arrays import Doubles
from ._errors import BadArgument
from ._grid import Grid, on_cells
from ._session import Session

if TYPE_CHECKING:
    import xarray


class Partner:
    """Puts and gets fields on one grid. :meth:`Component.register` makes one.

    Fields go by their CF standard name or an alias, in any unit that converts. Without a unit, the name's applies.
    """

    def __init__(self, session: Session, name: str, grid: Grid) -> None:
        self._session = session
        self.name = name
        self.grid = grid

    def put(
        self,
        fields: Mapping[str, ArrayLike] | xarray.Dataset,
        *,
        units: Mapping[str, str] | None = None,
        until: _time.When | None = None,
    ) -> None:
        """Hands over fields, all or none.

        Args:
            fields: By name: arrays of the grid's shape, numbers for uniform fields, or DataArrays, which are matched
                to the grid by their coordinates and dimensions. A Dataset's variables go by their ``standard_name``
                if they have one.
            units: By field name. They take the place of a DataArray's ``units`` attribute.
            until: The end of the window for which the values hold. By default they hold for the next advance.
        """
        named = _by_name(fields)
        arrays = {name: on_cells(self.grid, values, name) for name, values in named.items()}
        own_units = {name: str(getattr(values, "attrs", {}).get("units", "")) for name, values in named.items()}
        header = {
            "call": self._session.next_call(),
            "partner": self.name,
            "fields": _arrays.announce(arrays, {**own_units, **_checked(units, named)}),
            "until": None if until is None else self._session.encode(until),
        }
        self._session.connection.call("PutFields", {"header": header}, _arrays.raw(arrays))

    def get(self, name: str, unit: str = "", *, mean: bool = False) -> Doubles:
        """Returns a field in the grid's shape; where there is no ocean, a state of the sea is NaN.

        Args:
            mean: Give the mean since the last earlier time at which this partner got one, not the present values.
        """
        return self.get_arrays([name], units={name: unit}, mean=mean)[name]

    def get_arrays(
        self, names: Iterable[str], *, units: Mapping[str, str] | None = None, mean: bool = False
    ) -> dict[str, Doubles]:
        """Returns several fields by name, from one call."""
        fields, _ = self._get(names, units, mean)
        return {name: values for name, (values, _) in fields.items()}

    def get_dataset(
        self, names: Iterable[str], *, units: Mapping[str, str] | None = None, mean: bool = False
    ) -> xarray.Dataset:
        """Returns several fields with their units, the grid's coordinates, and the time in CF's form."""
        from . import _cf

        fields, time = self._get(names, units, mean)
        start = self._session.start.date.replace("T", " ")
        attributes = {"standard_name": "time", "units": f"seconds since {start}", "calendar": self._session.calendar}
        return _cf.dataset(self.grid, fields, (time.elapsed, attributes))

    def _get(
        self, names: Iterable[str], units: Mapping[str, str] | None, mean: bool
    ) -> tuple[dict[str, tuple[Doubles, str]], _time.Time]:
        wanted = [names] if isinstance(names, str) else list(names)
        if not wanted:
            raise BadArgument("no field is named; name one or more.")
        asked = _checked(units, wanted)
        request = {
            "call": self._session.next_call(),
            "partner": self.name,
            "fields": [{"name": name, "unit": asked.get(name, "")} for name in wanted],
            "sampling": "MEAN" if mean else "INSTANT",
        }
        header, data = self._session.connection.read("GetFields", request, _arrays.gather)
        answers = zip(wanted, header.fields, _arrays.split(header.fields, data))
        fields = {name: (values.reshape(self.grid.shape), field.unit) for name, field, values in answers}
        return fields, _time.decode(header.time)


def _by_name(fields: Any) -> Mapping[str, Any]:
    if hasattr(fields, "data_vars"):
        from . import _cf

        return _cf.fields_of(fields)
    if not isinstance(fields, Mapping):
        raise BadArgument(f"the fields are a {type(fields).__name__}; give a dict by field name, or a Dataset.")
    return fields


def _checked(units: Mapping[str, str] | None, names: Iterable[str]) -> Mapping[str, str]:
    """Refuses a unit for a field that is not there, since the field that was meant would go without."""
    strays = sorted(set(units or ()) - set(names))
    if strays:
        raise BadArgument(f"units names {strays}, but the fields are {list(names)}; use the same names.")
    return units or {}
