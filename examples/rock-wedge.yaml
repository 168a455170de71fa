# A rock wedge on two joints, by the closed form of Low (1997). Angles are in degrees.
# The joints share their strengths and water pressure: seven variables. Move those three keys
# into each joint for ten.
name: Rock wedge
model: {kind: wedge}
wedge:
  face: 70
  upper_slope: 0
  specific_gravity: 2.6
  cohesion_ratio: {distribution: normal, mean: 0.1, sd: 0.02}
  friction_coefficient: {distribution: normal, mean: 0.7, sd: 0.15}
  water_pressure: {distribution: normal, mean: 0.5, sd: 0.12}
  joints:
    - dip: {distribution: normal, mean: 50, sd: 2}
      strike: {distribution: normal, mean: 62, sd: 3}
    - dip: {distribution: normal, mean: 48, sd: 2}
      strike: {distribution: normal, mean: 20, sd: 3}
# A least share of 0 follows every mode down, however rare.
analysis: {method: generalized, chains: 500, least_share: 0, repeats: 2}
