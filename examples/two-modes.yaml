# A wide clay embankment that can slide to either side, with about the same probability.
# The left face is the steeper, and the right one the higher.
name: Embankment with two modes
section:
  ground: [[0, 1.5], [5, 1.5], [9, 5.5], [23, 5.5], [29, 1], [35, 1]]
  base: 0
soils:
  - name: clay
    unit_weight: 20
    cohesion: {distribution: lognormal, mean: 25, cov: 0.25, field: {theta: [6, 2]}}
model: {element_size: 0.7}
analysis: {method: guided}
