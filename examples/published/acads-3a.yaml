# ACADS benchmark 3(a) (Giam and Donald 1989): a thin weak seam.
name: ACADS 3(a)
section: {ground: [[20, 27.75], [43, 27.75], [67.5, 40], [84, 40]], base: 20}
soils:
  - {name: fill, cohesion: 28.5, friction_angle: 20, unit_weight: 18.84}
  - name: seam
    polygon: [[20, 26.5], [84, 26.5], [84, 27], [20, 27]]
    cohesion: 0
    friction_angle: 10
    unit_weight: 18.84
water: {line: [[20, 26.5], [84, 26.5]]}
