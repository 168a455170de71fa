# Two undrained clays, each with one uncertain strength. The slope can fail in the upper clay
# or through both; one run gives the system's probability and that of each of some 6,000 circles.
name: Two clays
section: {ground: [[0, 28], [30, 28], [62, 4], [92, 4]], base: 0}
soils:
  - name: upper
    unit_weight: 19
    cohesion: {distribution: lognormal, mean: 120, cov: 0.3}
  - name: lower
    top: [[0, 10], [92, 10]]
    unit_weight: 19
    cohesion: {distribution: lognormal, mean: 160, cov: 0.3}
model: {kind: bishop}
# Each sample carries a margin for every circle, so few chains with repeats need the least memory.
analysis: {method: generalized, chains: 100, repeats: 4}
