# A river dike per year: its outer level is random, and the water in the dike follows it.
# Metres, kPa and kN/m3. The landward side, on the right, is studied.
name: River dike, per year

variables:
  berm: 0.8   # its height; 'scarp design' can vary it

section:
  ground: [[0, 0], [5, 0], [20, 5], [28, 5], [{variable: berm, times: -2.5, plus: 40.5}, {variable: berm}],
    [46, {variable: berm}], [{variable: berm, times: 2.5, plus: 46}, 0], [66, 0]]
  base: -6
  side: right

soils:
  - name: dike
    unit_weight: 18
    cohesion: {distribution: lognormal, mean: 9, cov: 0.25}
    friction_angle: {distribution: lognormal, mean: 28, cov: 0.08}
  - name: clay
    top: [[0, 0], [66, 0]]
    unit_weight: 15
    shansep:
      ratio: {distribution: lognormal, mean: 0.28, cov: 0.17, field: {theta: [30, 2.5]}}
      exponent: 0.8
      pop: 25
  - {name: sand, top: [[0, -4], [66, -4]], unit_weight: 20, friction_angle: 34}

water:
  level: {distribution: gumbel, location: 3.0, scale: 0.2}
  at_levels:
    - level: 1
      line: [[0, 1], [8, 1], [40, -0.3], [66, -0.3]]
      heads: [{along: [[0, -4]], head: [[0, 0.5], [66, -0.3]]}]
    - level: 5
      line: [[0, 5], [20, 5], [40, 0], [66, 0]]
      heads: [{along: [[0, -4]], head: [[0, 4], [46, 1.5], [66, 0.6]]}]
  daily: {line: [[0, 0], [24, 1], [40, -0.3], [66, -0.3]]}

loads:
  - {from: 25, to: 27.5, pressure: {distribution: lognormal, mean: 10, cov: 0.3}, consolidation: {clay: 0}}

model:
  factor: {distribution: lognormal, mean: 1.0, sd: 0.04}

required_probability: 1e-5
reach: {length: 5000}

analysis: {method: guided, target_cov: 0.1}
