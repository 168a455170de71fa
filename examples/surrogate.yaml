# Neagoe and Popa: a genetic search among toe circles teaches a small neural network, and subset
# simulation runs on the network. The real model then checks the network's tail.
name: Neural surrogate
section: {ground: [[-20, 0], [0, 0], [18, 9], [50, 9]], base: -9}
soils:
  - name: clay
    unit_weight: {distribution: normal, mean: 18, sd: 1.44}
    cohesion: {distribution: normal, mean: 18.4, sd: 2.76}
    friction_angle: {distribution: normal, mean: 14, sd: 2.1}
model:
  kind: ordinary
  search: {method: genetic}
analysis: {method: surrogate, chains: 2000}
