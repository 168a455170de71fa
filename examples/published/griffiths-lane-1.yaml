# Griffiths and Lane (1999), example 1. Feet, psf and pcf.
name: Griffiths and Lane 1
section: {ground: [[0, 50], [60, 50], [160, 0]], base: 0}
soils:
  - {name: fill, cohesion: 312.5, friction_angle: 20, unit_weight: 125}
