# Huang and others (2017), slope 2. Slope 3 has a theta of 5.
# Slope 1 has a mean of 57.82, a cov of 0.2 and a theta of 4000.
name: Huang and others, slope 2
section: {ground: [[0, 20], [20, 20], [40, 10], [60, 10]], base: 0}
soils:
  - name: clay
    unit_weight: 20
    cohesion: {distribution: lognormal, mean: 50, cov: 0.3, field: {theta: 10}}
model: {element_size: 1}
analysis: {method: guided}
