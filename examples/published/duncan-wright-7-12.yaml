# Duncan and Wright (2005), Figure 7.12: a sand embankment on clay. Feet, psf and pcf.
name: Duncan and Wright 7.12
section: {ground: [[0, 50], [100, 50], [300, 150], [400, 150], [600, 50], [700, 50]], base: 0}
soils:
  - {name: sand, cohesion: 0, friction_angle: 40, unit_weight: 140}
  - {name: clay, top: [[0, 50], [700, 50]], cohesion: 2500, unit_weight: 140}
