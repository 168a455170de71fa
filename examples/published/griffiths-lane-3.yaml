# Griffiths and Lane (1999), example 3, with the band at 0.4 of the clay's strength. Feet, psf and pcf.
name: Griffiths and Lane 3
section: {ground: [[0, 100], [100, 100], [200, 50], [300, 50]], base: 0}
soils:
  - {name: clay, cohesion: 1562.5, unit_weight: 125}
  - name: band
    polygon: [[40, 100], [180, 30], [240, 30], [260, 50], [270, 50], [240, 20], [190, 20], [30, 100]]
    cohesion: 625
    unit_weight: 125
