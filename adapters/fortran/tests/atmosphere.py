"""The run of examples/atmosphere.f90 from Python, printing the same table. Takes the server's HOST:PORT."""
import sys

import numpy as np

import spindrift

PERIOD = 6 * 3600

lon, lat = np.arange(5.0, 360, 10), np.arange(-85.0, 90, 10)
latitude = np.radians(np.broadcast_to(lat[:, np.newaxis], (lat.size, lon.size)))
area = 6371e3**2 * np.radians(10) * 2 * np.cos(latitude) * np.sin(np.radians(5))
temperature = radiative = 35 * np.cos(latitude) ** 2 - 5
given = 0

with spindrift.connect(sys.argv[1], "climate.yaml") as ocean:
    air = ocean.register("air", spindrift.Grid.rectilinear(lon, lat))
    sea = air.get("sea_area_fraction")
    for window in range(1, 9):
        flux = np.nan_to_num(30 * (temperature - air.get("So_t", "degC", mean=True)))
        stress = -0.1 * np.cos(4 * latitude)
        air.put({"surface_downward_heat_flux_in_sea_water": flux, "Foxx_taux": stress, "Foxx_tauy": 0})
        now = ocean.advance(window * PERIOD)
        temperature = temperature + PERIOD * (2 * (radiative - temperature) - sea * flux) / 1e7
        given += PERIOD * (area * sea * flux).sum()
        print(now, np.average(temperature, weights=area), given, ocean.budgets()["heat"].received)
