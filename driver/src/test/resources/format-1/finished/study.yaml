name: Format 1
section:
  ground:
  - [0, 10]
  - [10, 10]
  - [15, 5]
  - [25, 5]
  base: 0
  side: both
soils:
- name: clay
  cohesion:
    distribution: lognormal
    mean: 32
    cov: 0.25
    field: {correlation: markov, theta: 4, vertical_only: true, layer_thickness: 2.5, decomposition: automatic}
  friction_angle: 0
  dilation_angle: 0
  unit_weight: 20
  ru: 0
  youngs_modulus: 100000
  poisson_ratio: 0.3
model: {kind: fem, mesh: mapped, element_size: 5, solver: bounds, tolerance: 0.001, flow: associated,
  max_iterations: 5000}
analysis: {method: subset, target: 0.8, seed: 1, chains: 12, p0: 0.1, repeats: 1, kernel: adaptive, sampling: random,
  level_length: fixed, max_levels: 30, mesh_check: false}
store: {fields: failed, displacements: mechanism, max_gigabytes: 50}
