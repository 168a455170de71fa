# Duncan and Wright (2005), Figure 15.9: clay that gains strength with depth. Feet, psf and pcf.
name: Duncan and Wright 15.9
section: {ground: [[0, 20], [40, 20], [90, 40], [140, 40]], base: 0}
soils:
  - {name: sand, cohesion: 0, friction_angle: 35, unit_weight: 125}
  - name: clay
    top: [[0, 20], [140, 20]]
    cohesion: {mean: 300, trend: {per_depth: 10, below_level: 20}}
    unit_weight: 100
