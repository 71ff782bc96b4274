# A small layered ocean, whose hash changes with every call that is lost, repeated or answered wrongly.
duration: 1d
ocean:
  mesh:
    rectangle: {length: 16 km, width: 8 km, spacing: 4 km}
    depth: 20 m
  layers: 3
  viscosity: 100
  bottom_drag: 2.5e-3
  mixing: pacanowski_philander
  time_step: 5min
  initial: {temperature: 10 + x / 16000}
