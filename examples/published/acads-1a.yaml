# ACADS benchmark 1(a) (Giam and Donald 1989).
name: ACADS 1(a)
section: {ground: [[20, 25], [30, 25], [50, 35], [70, 35]], base: 20}
soils:
  - {name: fill, cohesion: 3, friction_angle: 19.6, unit_weight: 20}
