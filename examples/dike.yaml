# A river dike at high water: a clay body with a road on its crest, on peat and clay over sand.
# Metres, kPa and kN/m3. The landward side, on the right, is studied.
name: River dike at high water
section:
  ground: [[0, 0], [10, 0], [22, 4.5], [27, 4.5], [40, -0.5], [46, -0.5], [47.5, -1.5], [49, -1.5], [50.5, -0.5], [62, -0.5]]
  base: -9
  side: right
soils:
  - name: dike clay
    unit_weight: 18
    cohesion: {distribution: lognormal, mean: 8, cov: 0.3}
    friction_angle: {distribution: truncated-normal, mean: 28, sd: 2.5, min: 18, max: 38}
    cross_correlation:
      - {between: [cohesion, friction_angle], coefficient: -0.4}
  - name: peat
    top: [[0, -1], [25, -1.5], [40, -1], [62, -1]]
    unit_weight: 11
    cohesion:
      distribution: lognormal
      mean: 22
      cov: 0.25
      field: {theta: [25, 1.5]}
  - name: soft clay
    top: [[0, -3], [62, -3.5]]
    unit_weight: 16
    cohesion:
      distribution: lognormal
      mean: 22
      cov: 0.25
      trend: {per_depth: 2, below_level: -3}
      field: {theta: [25, 1.5]}
  - name: sand
    top: [[0, -6.5], [62, -7]]
    unit_weight: 20
    friction_angle: 34
water:
  line: [[0, 3.5], [19.5, 3.5], [27, 2.2], [40, -0.8], [62, -0.8]]
loads:
  - {from: 23, to: 26, pressure: 13}
analysis: {method: guided, target_cov: 0.1}
