name: A berm on a dike that has been excavated
caveats: [The soils are made up.]
section:
  ground: [[0, 5], [12, 5], [21, 2], [27, 2], [33, 0], [60, 0]]
  base: -10
  rounding: 0.002
variables:
  S: {distribution: lognormal, mean: 0.3, sd: 0.05}
  m: {distribution: lognormal, mean: 0.8, sd: 0.02, same_draw_as: S}
soils:
  - name: fill
    unit_weight: 18
    tau_table: [[0, 3], [30, 25], [200, 90]]
    above_water: {su_table: [[0, 10], [100, 50]], table_factor: {distribution: lognormal, mean: 1, cov: 0.2}}
  - name: clay
    top: [[0, 0], [60, 0]]
    unit_weight: 16
    saturated_unit_weight: 17
    shansep: {ratio: {variable: S}, exponent: {variable: m}, pop: 25, pop_at_bottom: 15}
  - name: peat
    top: [[0, -3], [60, -3]]
    unit_weight: 11
    stage: dug
    shansep: {ratio: {variable: S}, exponent: 0.9, ocr: 1.5}
  - {name: sand, top: [[0, -5], [60, -5]], unit_weight: 20, friction_angle: 33}
water:
  line: [[0, 3], [33, -0.5]]
  heads: [{along: [[0, -5]], head: [[0, 1]], head_above: [[0, 0.5]]}]
  daily: {line: [[0, -0.5]]}
stages:
  - name: old dike
    ground: [[0, 5], [12, 5], [27, 0], [60, 0]]
    soils:
      - {unit_weight: 18}
      - {top: [[0, 0], [60, 0]], unit_weight: 16, saturated_unit_weight: 17}
  - name: dug
    water: {line: [[0, -1]]}
    loads: [{from: 40, to: 50, pressure: 20, consolidation: {peat: 0.5}}]
model:
  kind: bishop
  steep_exit: capped
  search: {least_length: 3, forbidden: [[[45, 0], [45, -6]]]}
