# Fredlund and Krahn (1977). Feet, psf and pcf.
name: Fredlund and Krahn
section: {ground: [[0, 60], [60, 60], [140, 20], [180, 20]], base: 0}
soils:
  - {name: fill, cohesion: 600, friction_angle: 20, unit_weight: 120}
