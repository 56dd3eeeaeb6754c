water: {depth_m: 100}
floater:
  centre_of_gravity_height_m: -3
  radii_of_gyration_m: [5, 11, 12]
  wamit:
    radiation: one.1
    excitation: one.3
    hydrostatics: one.hst
    drift: one.8
    first_column: period
    length_scale_m: 1
    reference_point_m: [0, 0, 0]
    displaced_volume_m3: 3840
    centre_of_buoyancy_m: [0, 0]
    stiffness_includes_weight: true
    symmetry: none
    drift_headings: refuse
line_types: {chain: {library: studless-r3, diameter_m: 0.07}}
lines:
  - &line {fairlead_m: [2, 2, -2], anchor_m: [400, 388], pretension_kN: 250, sections: [{type: chain}]}
  - {<<: *line, fairlead_m: [-2, 2, -2], anchor_m: [-400, 388]}
  - {<<: *line, fairlead_m: [-2, -2, -2], anchor_m: [-400, -388]}
  - {<<: *line, fairlead_m: [2, -2, -2], anchor_m: [400, -388]}
