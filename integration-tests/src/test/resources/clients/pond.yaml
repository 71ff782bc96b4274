# One layer at rest whose temperature is linear and moves nothing, so that every mean has a closed form.
duration: 1d
ocean:
  mesh:
    rectangle: {length: 16 km, width: 8 km, spacing: 2 km}
    depth: 20 m
  density: {kind: linear, thermal: 0}
  initial: {temperature: 10 + x / 16000 + y / 4000}
