import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal
from worlds import CALM, GRID, HEAT, HEAT_CAPACITY, INSET_ERROR, SST, X, Y, pond_temperature

import spindrift
from spindrift import Grid

XX, YY = np.meshgrid(X, Y)
FLUX = xr.DataArray(
    100.0 * np.arange(1, 9).reshape(2, 4),
    dims=("y", "x"),
    coords={"x": ("x", X, {"units": "m"}), "y": ("y", Y, {"units": "m"})},
    attrs={"units": "W m-2"},
)
CURVED = xr.DataArray(
    FLUX.values,
    dims=("j", "i"),
    coords={
        "easting": (("j", "i"), XX / 1e3, {"standard_name": "projection_x_coordinate", "units": "km"}),
        "northing": (("i", "j"), YY.T / 1e3, {"standard_name": "projection_y_coordinate", "units": "km"}),
    },
)
# As WRF writes them, the coordinates too have a dimension of time.
RECORD = CURVED.to_dataset(name="flux").reset_coords().expand_dims("t").set_coords(["easting", "northing"]).flux
LON = np.arange(0.0, 360, 20)
LAT = np.arange(-80.0, 90, 20)


def flux_taken(ocean, air, fields):
    """Puts the fields, and tells from the warming of the pond what arrived where."""
    air.put(CALM)
    air.put(fields)
    ocean.advance(3600)
    return (ocean.register("watcher", GRID).get(SST, "degC") - pond_temperature(XX, YY)) * HEAT_CAPACITY / 3600


@pytest.mark.parametrize("grid", [GRID, FLUX, FLUX[::-1].T], ids=["numpy", "xarray", "descending"])
@pytest.mark.parametrize(
    "field",
    [
        FLUX.T,
        FLUX[::-1, [2, 0, 3, 1]],
        FLUX.swap_dims(x="column", y="row").T,
        FLUX.expand_dims(time=[5], axis=1),
        (FLUX / 1e3).assign_attrs(units="kW/m^2"),
        FLUX[::-1].assign_coords(y=("y", Y[::-1] / 1e3, {"units": "km"})),
    ],
    ids=["transposed", "shuffled", "other dimensions", "one record", "kW", "km"],
)
def test_a_field_lands_where_its_coordinates_say_in_its_own_unit(pond, grid, field):
    air = pond.register("air", grid, mappings={HEAT: "conservative"})
    assert_allclose(flux_taken(pond, air, {HEAT: field}), FLUX, rtol=1e-9)


@pytest.mark.parametrize("grid", [CURVED, Grid.curvilinear(XX, YY, surface="plane")], ids=["xarray", "numpy"])
@pytest.mark.parametrize("field", [CURVED, CURVED.T, RECORD], ids=["as it is", "transposed", "one record"])
def test_coordinates_may_have_two_dimensions_in_any_order(pond, grid, field):
    air = pond.register("air", grid, mappings={HEAT: "conservative"})
    assert_allclose(flux_taken(pond, air, {HEAT: field}), FLUX, rtol=1e-9)


def test_a_profile_along_one_axis_holds_along_the_other(pond):
    air = pond.register("air", FLUX, mappings={HEAT: "conservative"})
    assert_allclose(flux_taken(pond, air, {HEAT: FLUX[::-1, 0].drop_vars("x")}), [[100] * 4, [500] * 4], rtol=1e-9)


def test_a_dataset_goes_by_standard_names_and_leaves_out_its_bounds(pond):
    ends = (("x", "end"), X[:, np.newaxis] + [-2e3, 2e3])
    dataset = xr.Dataset({"hfds": FLUX.assign_attrs(standard_name=HEAT), "x_ends": ends}).copy(deep=True)
    dataset.x.attrs["bounds"] = "x_ends"
    air = pond.register("air", dataset, mappings={HEAT: "conservative"})
    assert_array_equal(air.grid.arrays["x_bounds"], dataset.x_ends)
    assert_allclose(flux_taken(pond, air, dataset), FLUX, rtol=1e-9)


@pytest.mark.parametrize(
    "grid, field, words",
    [
        (FLUX, FLUX.assign_coords(x=X + 100), "x of .* from 2100 to 14100"),
        (FLUX, FLUX[:, :3], "3 values"),
        (FLUX, FLUX.expand_dims(time=2), "select one record"),
        (FLUX, xr.DataArray(FLUX.values), "dim_0"),
        (FLUX, FLUX.assign_attrs(units="degC"), "degC"),
        (CURVED, CURVED[::-1], "northing of"),
        (CURVED.assign_coords(j=[1, 2]), CURVED.reset_coords(drop=True).assign_coords(j=[2, 1]), "j of"),
    ],
    ids=["shifted", "fewer", "two records", "nameless", "unit", "flipped", "relabelled"],
)
def test_a_field_that_does_not_fit_the_grid_is_refused(pond, grid, field, words):
    with pytest.raises(spindrift.BadArgument, match=words):
        pond.register("air", grid).put({HEAT: field})


def test_a_dataset_comes_back_with_the_partners_coordinates_units_and_time(pond):
    air = pond.register("air", CURVED)
    air.put(CALM)
    pond.advance(5400)
    sea = xr.decode_cf(air.get_dataset([SST, "So_s"], units={SST: "degC"}))
    assert (sea[SST].dims, sea[SST].units, sea.So_s.units, sea.easting.units) == (("j", "i"), "degC", "g kg-1", "km")
    assert sea.time == np.datetime64("2000-01-01T01:30")
    assert_allclose(sea[SST] - pond_temperature(1e3 * sea.easting, 1e3 * sea.northing), 0, atol=1e-11)


def test_descending_latitudes_come_back_descending(globe):
    lon, lat = np.arange(1.0, 360, 2), np.arange(89.0, -90, -2)
    air = globe.register("air", xr.Dataset(coords={"longitude": lon, "latitude": lat}))
    sea = air.get_dataset([SST, "sea_area_fraction"], units={SST: "degC"})
    east, north = np.radians(sea.longitude), np.radians(sea.latitude)
    error = sea[SST] - (15 + 8 * np.sin(north) + 4 * np.cos(north) * np.sin(east))
    assert_array_equal(sea.latitude, lat)
    # The linear elements of this coarse mesh miss a field of degree one by some hundredths of a kelvin.
    assert abs(error.where(sea.sea_area_fraction > 0.999)).max() < 0.1
    assert np.isnan(sea[SST].sel(longitude=91, latitude=45))


def test_longitudes_may_start_anywhere_and_be_single_precision_radians(globe):
    flux = xr.DataArray(np.random.default_rng(1).uniform(0, 100, (9, 18)), {"lat": LAT, "lon": LON}, ("lat", "lon"))
    turned = flux.assign_coords(lon=(LON + 180) % 360 - 180).sortby("lon")[::-1].T
    radians = np.radians(turned.lon.values).astype(np.float32)
    turned = turned.assign_coords(lon=("lon", radians, {"units": "radians"}))
    air = globe.register("air", Grid.rectilinear(LON, LAT))
    start = globe.snapshot()
    hashes = []
    for field in flux.values, turned, turned.values.T:
        globe.restore(start)
        air.put({HEAT: field, **CALM})
        globe.advance(600)
        hashes.append(globe.state_sha256())
    assert hashes[0] == hashes[1] != hashes[2]


def test_unstructured_cells_come_from_bounds_or_from_ugrid(pond):
    node_x, node_y = np.array([0, 6e3, 6e3, 0, 12e3]), np.array([0, 0, 6e3, 6e3, 0])
    corners = [[0, 1, 2, 3], [1, 4, 2, 2]]
    bounded = xr.Dataset(
        {"xv": (("cell", "corner"), node_x[corners]), "yv": (("corner", "cell"), node_y[corners].T)},
        {"x": ("cell", [3e3, 8e3], {"units": "m", "bounds": "xv"}), "y": ("cell", [3e3, 2e3], {"bounds": "yv"})},
    )
    topology = {"cf_role": "mesh_topology", "node_coordinates": "east north", "face_node_connectivity": "table"}
    ugrid = xr.Dataset({
        "mesh": ((), 0, {**topology, "face_dimension": "face"}),
        "east": ("node", node_x, {"units": "m"}),
        "north": ("node", node_y, {"units": "m"}),
        "table": (("corner", "face"), [[1, 2], [2, 5], [3, 3], [4, 999]], {"start_index": 1, "_FillValue": 999}),
    })
    for dim, source in ("cell", bounded), ("face", ugrid):
        air = pond.register(dim, source)
        sst = air.get_dataset([SST], units={SST: "degC"})[SST]
        assert sst.dims == (dim,)
        assert_allclose(sst, [pond_temperature(3e3, 3e3), pond_temperature(8e3, 2e3)], 0, INSET_ERROR)
        air.put(source.assign({HEAT: (dim, [1, 2])}))


def test_of_several_grids_one_must_be_named():
    east, north = {"units": "degrees_east"}, {"units": "degrees_north"}
    both = xr.Dataset(coords={"lon_t": ("i", LON, east), "lon_u": ("iu", LON + 10, east), "lat": ("j", LAT, north)})
    with pytest.raises(spindrift.BadArgument, match="lon_t.*lon_u"):
        Grid.from_xarray(both)
    assert_array_equal(Grid.from_xarray(both, x="lon_u", y="lat").arrays["x"], LON + 10)


@pytest.mark.parametrize(
    "coordinates, words",
    [
        ({"a": X, "b": Y}, "none of"),
        ({"x": X, "y": Y}, "no known unit"),
        ({"lon": ("cell", Y), "lat": ("cell", Y)}, "bounds"),
        ({"lon": LON, "lat": ("lat", LAT, {"units": "furlong"})}, "furlong"),
    ],
)
def test_coordinates_that_leave_the_cells_in_doubt_are_refused(coordinates, words):
    with pytest.raises(spindrift.BadArgument, match=words):
        Grid.from_xarray(xr.Dataset(coords=coordinates))
