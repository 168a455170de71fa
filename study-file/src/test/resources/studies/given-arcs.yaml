section:
  ground: [[0, 5], [12, 5], [27, 0], [60, 0]]
  base: -10
soils:
  - {unit_weight: 17, cohesion: {distribution: lognormal, mean: 25, cov: 0.2}}
model:
  kind: uplift-van
  arcs: {left_centre: [20, 14], right_centre: [32, 3], bar_level: -4}
