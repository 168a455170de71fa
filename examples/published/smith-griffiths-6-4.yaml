# Smith, Griffiths and Margetts (2014), the sample of Program 6.4, on its mesh of 350 elements.
name: Smith, Griffiths and Margetts 6.4
section: {ground: [[0, 0], [20, 0], [40, -10], [60, -10]], base: -15}
soils:
  - {name: fill, cohesion: 15, friction_angle: 20, dilation_angle: 0, unit_weight: 20}
model: {solver: viscoplastic, element_size: [2, 1]}
