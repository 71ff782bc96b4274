# The world ocean for a month under the observed atmosphere, coupled over gRPC.
# It starts at rest from the annual mean, and nothing restores it. See docs/examples.md.
title: The world ocean in January
start: 2000-01-01
duration: 30d

ocean:
  mesh: data/global-mesh.nc
  layers: 20
  coordinate: {kind: stretched, theta: 6, bottom: 0, critical_depth: 200 m}
  initial: data/levitus.nc
  density: teos10
  viscosity: 5e4 m2/s
  mixing: pacanowski_philander
  bottom_drag: 2.5e-3

atmosphere:
  kind: data
  files: data/atmosphere.nc

coupling:
  period: 6h
  exchanges:
    - {from: atmosphere, to: ocean, air_height: 10 m}  # ships measure the air high above the sea

servers:
  ocean: loopback

output:
  every: 5d
