# A river dike at high water, on clay and peat over an aquifer. The aquifer's head lifts the bottom
# of the ditch. The soft soils are undrained, with a strength ratio that varies in space.
name: River dike at high water
units: si

section:
  ground: [[0, 0], [6, 0], [21, 5], [26, 5], [41, 0], [48, 0], [49.5, -1.2], [51, -1.2], [52.5, 0], [66, 0]]
  base: -9
  side: right

soils:
  - {name: dike, unit_weight: 18.5, saturated_unit_weight: 19, cohesion: 2, friction_angle: 30, dilation_angle: 0}
  - name: clay
    top: [[0, 0], [66, 0]]
    unit_weight: 16.5
    shansep:
      ratio: {distribution: lognormal, mean: 0.34, cov: 0.2, field: {theta: [30, 2]}}
      exponent: 0.85
      pop: {variable: POP}
    above_water: {friction_angle: 28, dilation_angle: 0}
  - name: peat
    top: [[0, -3], [66, -3]]
    unit_weight: 11
    shansep:
      ratio: {distribution: lognormal, mean: 0.42, cov: 0.2, field: {theta: [30, 2]}}
      exponent: 0.85
      pop: {variable: POP}
  - {name: aquifer, top: [[0, -5], [66, -5]], unit_weight: 20, friction_angle: 34, dilation_angle: 0}

# Both soft soils have the same history.
variables:
  POP: {distribution: lognormal, mean: 30, cov: 0.15}

water:
  line: [[0, 4], [18, 4], [26, 2.5], [41, -0.3], [48.9, -0.7], [66, -0.7]]
  heads:
    - along: [[0, -5], [66, -5]]
      head: [[0, 2.6], [41, 1.1], [66, 0.7]]
  # The state to which pop refers.
  daily:
    line: [[0, -0.3], [23, 1], [41, -0.5], [48.9, -0.7], [66, -0.7]]

loads:
  - {from: 22, to: 24.5, pressure: 13, consolidation: {clay: 0, peat: 0}}

model:
  kind: uplift-van
  element_size: 0.4   # Without it the cells are refined, which takes minutes.
  flow: davis
  least_depth: 1.5
  factor: {distribution: lognormal, mean: 1.005, sd: 0.033}

analysis: {method: guided, target_cov: 0.1}
