# A year of a coarse world ocean under an atmosphere that answers back.
# Only the winds and the sun are prescribed. See docs/atmospheres.md.
title: A year of coupled climate
start: 2001-01-01
calendar: noleap
duration: 365d

ocean:
  mesh: data/climate-mesh.nc
  layers: 8
  coordinate: {kind: stretched, theta: 6, bottom: 0, critical_depth: 200 m}
  initial: data/levitus.nc
  density: teos10
  viscosity: 5e5 m2/s
  mixing: pacanowski_philander
  bottom_drag: 2.5e-3

atmosphere:
  kind: energy_balance
  winds: data/atmosphere.nc
  columns: 72
  rows: 36

coupling:
  period: 12h
  # The ocean goes first, so that the air books each period's fluxes in that same period.
  order: [ocean, atmosphere]

output:
  every: 73d
