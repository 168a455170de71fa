# van den Eijnden and Hicks (2017): a 5 m cut at 45 degrees in undrained clay.
# The paper gives no domain, mesh or unit weight; these reproduce its sliding volumes.
name: Improbable slope
section:
  ground: [[0, 10], [10, 10], [15, 5], [25, 5]]   # x, y in metres; y is up
  base: 0
soils:
  - name: clay
    unit_weight: 20                               # kN/m3
    cohesion:                                     # kPa
      distribution: lognormal
      mean: 32
      cov: 0.25
      field: {correlation: markov, theta: [8, 1.25]}   # scales of fluctuation
model: {kind: fem, element_size: 0.5}
# The paper's method, with its 200 chains and p0 = 0.1 by default. "guided" is far more precise.
analysis: {method: subset, target: 1.0, seed: 1}
