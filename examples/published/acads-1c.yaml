# ACADS benchmark 1(c) (Giam and Donald 1989). With --set seismic.horizontal=0.15 it is 1(d).
name: ACADS 1(c)
section: {ground: [[20, 25], [30, 25], [50, 35], [70, 35]], base: 20}
soils:
  - {name: sand, cohesion: 0, friction_angle: 38, unit_weight: 19.5}
  - name: clay
    top: [[20, 25], [30, 25], [50, 29], [54, 31], [70, 31]]
    cohesion: 5.3
    friction_angle: 23
    unit_weight: 19.5
  - name: silt
    top: [[20, 25], [30, 25], [40, 27], [52, 24], [70, 24]]
    cohesion: 7.2
    friction_angle: 20
    unit_weight: 19.5
