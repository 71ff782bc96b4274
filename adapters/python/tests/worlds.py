"""What the tests know of the cases pond.yaml and basin.yaml, which are 16 km by 8 km and 20 m deep."""
import numpy as np

import spindrift

SST = "sea_surface_temperature"
HEAT = "surface_downward_heat_flux_in_sea_water"
CALM = {"surface_downward_eastward_stress": 0, "surface_downward_northward_stress": 0}

X = np.array([2e3, 6e3, 10e3, 14e3])
Y = np.array([2e3, 6e3])
GRID = spindrift.Grid.rectilinear(X, Y, surface="plane")
CELL_AREA = 4e3 * 4e3

# J m-2 K-1: reference density, the specific heat of TEOS-10, and depth.
HEAT_CAPACITY = 1026 * 3991.86795711963 * 20

# K. The ocean samples its initial formula 1e-9 of the way in from each corner, which shows in parts of elements.
INSET_ERROR = 1e-9


def pond_temperature(x, y):
    return 10 + x / 16000 + y / 4000


def exchange(ocean, air, windows):
    """Runs ten-minute windows under gusts, and a heat flux that depends on the last mean SST."""
    for window in windows:
        gusts = np.random.default_rng(window).uniform(-0.1, 0.1, (2, *air.grid.shape))
        heat = 40 * (12 - air.get(SST, "degC", mean=True))
        air.put({HEAT: heat, "Foxx_taux": gusts[0], "Foxx_tauy": gusts[1]})
        ocean.advance(600 * (window + 1))
