# Cho (2010), example 1. His autocorrelation distances of 20 and 2 m are half of theta.
name: Cho 1
section: {ground: [[0, 10], [10, 10], [20, 5], [30, 5]], base: 0}
soils:
  - name: clay
    unit_weight: 20
    cohesion:
      distribution: lognormal
      mean: 23
      cov: 0.3
      field: {correlation: separable-markov, theta: [40, 4]}
model: {element_size: 0.5}
analysis: {method: monte-carlo, samples: 10000}
