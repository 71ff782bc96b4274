# A light stand-in for the example of this name: its mesh with one shallow layer, and a temperature that tells longitudes
# and latitudes apart.
start: 2001-01-01
calendar: noleap
duration: 2d
ocean:
  mesh: {file: data/climate-mesh.nc, depth: 100 m}
  density: {kind: linear, thermal: 0}
  viscosity: 3e5 m2/s
  bottom_drag: 2.5e-3
  initial:
    temperature: 15 + 8 * sin(lat * degree) + 4 * cos(lat * degree) * sin(lon * degree)
