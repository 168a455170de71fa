name: Format 1
section: {ground: [[0, 10], [10, 10], [15, 5], [25, 5]], base: 0}
soils:
  - name: clay
    unit_weight: 20
    cohesion: {distribution: lognormal, mean: 32, cov: 0.25, field: {theta: 4, layer_thickness: 2.5}}
model: {element_size: 5}
analysis: {method: subset, target: 0.8, chains: 12, seed: 1}
