"""A model on a server."""
from __future__ import annotations

import logging
import os
from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from . import _arrays, _description, _time
from ._access import Access
from ._connection import Connection
from ._description import Budget, Description
from ._errors import InstanceLost, SpindriftError
from ._grid import Grid, Surface
from ._partner import Partner
from ._session import Session
from ._time import Time, When

if TYPE_CHECKING:
    import xarray


def connect(
    address: str,
    case_file: str | os.PathLike[str],
    *,
    component: str = "ocean",
    name: str | None = None,
    access: Access = Access(),
    patience: float = 300.0,
) -> Component:
    """Has a server build one component of a case, or joins the instance that has this name.

    Args:
        address: ``HOST:PORT`` of a running ``spindrift serve``.
        case_file: The case's path under the server's root.
        component: Which of the case's components to build.
        name: Lets other programs, or this one after a restart, join the instance. A named one lasts until it is
            finalized; one without a name ends when it is closed.
        access: TLS and tokens.
        patience: For how many seconds any call goes on trying while the server does not answer.
    """
    connection = Connection(address, access, patience)
    try:
        return Component(Session(connection, os.fspath(case_file), component, name), shared=bool(name))
    except BaseException:
        connection.close()
        raise


class Component:
    """An instance of a model, made by :func:`connect`. Use it, and its partners, from one thread at a time.

    Every call reconnects by itself when the connection breaks, and is applied once. Leaving a ``with`` block closes it.
    """

    def __init__(self, session: Session, shared: bool) -> None:
        self._session = session
        self._connection = session.connection
        self._shared = shared

    def describe(self) -> Description:
        """Tells what the instance takes and gives, and where it stands."""
        return _description.description(self._describe().description)

    def budgets(self) -> dict[str, Budget]:
        """Returns the ledger: ``heat``, ``water`` and ``salt``."""
        return {budget.name: _description.budget(budget) for budget in self._describe(with_budgets=True).budgets}

    def state_sha256(self) -> str:
        """Returns the hash of the physical state, in hexadecimal."""
        return str(self._describe(with_state_sha256=True).state_sha256)

    def register(
        self,
        name: str,
        grid: Grid | xarray.Dataset | xarray.DataArray,
        *,
        calendar: str = "",
        mappings: Mapping[str, str] | None = None,
        weights_file: str = "",
        wind_height: float = 10.0,
        air_height: float = 2.0,
    ) -> Partner:
        """Connects a partner on its own grid. Registering the same again changes nothing.

        Args:
            grid: A grid, or anything that :meth:`Grid.from_xarray` reads.
            calendar: The partner's; another than the component's is refused. Empty accepts the component's.
            mappings: By field name, those that differ from the defaults: ``conservative``, ``second_order``,
                ``bounded``, ``bilinear`` or ``nearest``.
            weights_file: Weights from this grid to the component's, under the server's root. Empty computes them.
            wind_height: Metres above the sea of the partner's winds.
            air_height: Likewise of its air temperature and humidity.
        """
        cells = grid if isinstance(grid, Grid) else Grid.from_xarray(grid)
        arrays = _arrays.announce(cells.arrays, {})
        header = {
            "call": self._session.next_call(),
            "partner": name,
            "grid": {"surface": cells.surface.upper(), "shape": cells.shape[::-1], "arrays": arrays},
            "calendar": calendar,
            "mappings": dict(mappings or {}),
            "weights_file": weights_file,
            "wind_height": wind_height,
            "air_height": air_height,
        }
        self._connection.call("RegisterGrid", {"header": header}, _arrays.raw(cells.arrays))
        return Partner(self._session, name, cells)

    def own_partner(self) -> Partner:
        """Returns the partner that puts and gets on the component's own grid, with no regridding."""
        header, data = self._connection.read("GetGrid", {"instance": self._session.instance}, _arrays.gather)
        arrays = dict(zip((array.name for array in header.arrays), _arrays.split(header.arrays, data)))
        surface: Surface = "plane" if header.surface == header.PLANE else "sphere"
        return Partner(self._session, "", Grid(surface, tuple(header.shape)[::-1], arrays))

    def advance(
        self, until: When, *, progress: Callable[[Time], object] | None = None, stop: Callable[[], bool] | None = None
    ) -> Time:
        """Steps to a time, and returns the time reached: that one, unless the advance was stopped.

        A stop, Ctrl-C or an exception from a callback halts the model at the end of a step. Advancing to the same time
        again needs no new put, and ends on the same bits.

        Args:
            until: Seconds or a timedelta since the start, or a date.
            progress: Is told the time reached, up to ten times a second and at the end.
            stop: Is asked after each of those reports, as ``threading.Event().is_set`` could be.
        """

        def follow(reports: Iterator[Any]) -> Time | None:
            arrival = None
            for report in reports:
                reached = _time.decode(report.time)
                if progress is not None:
                    progress(reached)
                if report.done:
                    arrival = reached
                elif stop is not None and stop():
                    break
            return arrival

        request = {"call": self._session.next_call(), "until": self._session.encode(until)}
        # Calls on an instance take turns, so after a stop the description waits for the step to end.
        return self._connection.read("Advance", request, follow) or self.describe().time

    def snapshot(self) -> bytes:
        """Returns all that later calls depend on: state, time, partners, pending fields, means and ledger."""
        header, data = self._connection.read("Snapshot", {"instance": self._session.instance}, _arrays.gather)
        if len(data) != header.size:
            raise SpindriftError(f"the server announced a snapshot of {header.size} bytes, but sent {len(data)}.")
        return bytes(data)

    def restore(self, snapshot: bytes) -> Time:
        """Goes to a snapshot, and returns its time. If the server has lost the instance, this builds it again."""
        try:
            return self._restore(snapshot)
        except InstanceLost:
            self._session.initialize()
        return self._restore(snapshot)

    def finalize(self) -> None:
        """Ends the instance, for all its partners, and disconnects."""
        try:
            self._connection.call("Finalize", {"instance": self._session.instance})
        finally:
            self._connection.close()

    def close(self) -> None:
        """Disconnects. An instance without a name ends too, since nobody could join it. Never fails."""
        if not self._connection.closed and not self._shared:
            self._connection.hurry()
            try:
                self.finalize()
            except SpindriftError as failure:
                logging.getLogger("spindrift").warning("The instance was not finalized: %s", failure)
        self._connection.close()

    def __enter__(self) -> Component:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _describe(self, **extras: bool) -> Any:
        return self._connection.call("Describe", {"instance": self._session.instance, **extras})

    def _restore(self, snapshot: bytes) -> Time:
        data = memoryview(snapshot).cast("B")
        header = {"call": self._session.next_call(), "size": len(data)}
        return _time.decode(self._connection.call("Restore", {"header": header}, [data]).time)
