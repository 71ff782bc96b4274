"""Trade winds, westerlies and a heat flux that answers the SST, for a day. Takes the server's HOST:PORT."""
import sys
import numpy as np
import spindrift

lon, lat = np.meshgrid(np.arange(5, 360, 10), np.arange(-85, 90, 10))
air_temperature = 28 * np.cos(np.radians(lat)) ** 2
with spindrift.connect(sys.argv[1], "climate.yaml") as ocean:
    air = ocean.register("atmosphere", spindrift.Grid.rectilinear(lon[0], lat[:, 0]))
    for hours in range(6, 25, 6):
        sst = air.get("sea_surface_temperature", "degC")
        air.put({"surface_downward_heat_flux_in_sea_water": 30 * (air_temperature - sst),
                 "surface_downward_eastward_stress": -0.1 * np.cos(np.radians(4 * lat)),
                 "surface_downward_northward_stress": 0})
        print(ocean.advance(3600 * hours), ocean.budgets()["heat"].received, "J")
