# How much the prediction depends on the surrogate hull. The pontoons' added mass moves the heave
# period, and the height of the centre of gravity the pitch period.
#   mooringsim study cases/midgard-hull.yaml
name: Midgard by hull
case: midgard.yaml
line: 5
seeds: 32
vary:
  - {key: floater.pontoons.*.added_mass_factor, values: [0.75, 1, 1.4]}
  - {key: floater.centre_of_gravity_height_m, values: [5, 8.8, 11]}
