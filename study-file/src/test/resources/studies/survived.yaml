section: {ground: [[0, 5], [10, 5], [20, 0], [35, 0]], base: -5}
soils:
  - {unit_weight: 18, cohesion: {distribution: lognormal, mean: 12, cov: 0.2}, friction_angle: 22}
water:
  level: {distribution: gev, location: 2, scale: 0.3, shape: -0.1}
  at_levels:
    - {level: 1, line: [[0, 1], [20, 0]]}
    - {level: 5, line: [[0, 5], [20, 0]]}
seismic: {horizontal: 0.02}
survived:
  level: {distribution: return-periods, table: [[10, 3], [100, 3.5]]}
  loads: [{from: 2, to: 8, pressure: {distribution: normal, mean: 10, sd: 1}}]
  seismic: {horizontal: 0.01}
model: {kind: bishop}
