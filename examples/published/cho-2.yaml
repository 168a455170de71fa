# Cho (2010), example 2. His autocorrelation distances of 20 and 2 m are half of theta.
name: Cho 2
section: {ground: [[0, 15], [10, 15], [20, 5], [30, 5]], base: 0}
soils:
  - name: fill
    unit_weight: 20
    cohesion:
      distribution: lognormal
      mean: 10
      cov: 0.3
      field: &layering {correlation: separable-markov, theta: [40, 4]}
    friction_angle: {distribution: lognormal, mean: 30, cov: 0.2, field: *layering}
    cross_correlation:
      - {between: [cohesion, friction_angle], coefficient: -0.5}
model: {element_size: 0.625}
analysis: {method: monte-carlo, samples: 20000}
