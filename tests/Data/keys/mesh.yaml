water: {depth_m: 100}
floater:
  mesh: one.gdf
  mesh_scale: 1
  mesh_offset_m: [0.1, 0.1, 0]
  mesh_up_axis: z
  centre_of_gravity_height_m: -7
  radii_of_gyration_m: [5, 11, 12]
  columns: [{centre_m: [5, 0], width_m: 2, corner_radius_m: 0.5, bottom_m: -4, top_m: 4}]
  pontoons: [{from_m: [-9, 0, -3], to_m: [-1, 0, -3], width_m: 2, height_m: 2, corner_radius_m: 0.5}]
line_types: {chain: {library: studless-r3, diameter_m: 0.07}}
lines:
  - &line {fairlead_m: [2, 2, -2], anchor_m: [400, 388], pretension_kN: 250, sections: [{type: chain}]}
  - {<<: *line, fairlead_m: [-2, 2, -2], anchor_m: [-400, 388]}
  - {<<: *line, fairlead_m: [-2, -2, -2], anchor_m: [-400, -388]}
  - {<<: *line, fairlead_m: [2, -2, -2], anchor_m: [400, -388]}
