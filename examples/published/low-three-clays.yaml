# Low (1989).
name: Low's three clays
section: {ground: [[0, 14], [20, 14], [34, 9], [38, 8], [60, 8]], base: 0}
soils:
  - {name: upper clay, cohesion: 30, unit_weight: 18}
  - {name: middle clay, top: [[0, 9], [60, 9]], cohesion: 20, unit_weight: 18}
  - {name: lower clay, top: [[0, 5], [60, 5]], cohesion: 150, unit_weight: 18}
