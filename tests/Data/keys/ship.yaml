water: {depth_m: 100}
floater:
  ship: {length_m: 100, breadth_m: 20, draught_m: 8, displacement_t: 13000, turret_m: [1, 1], turret_overhang_m: 1, cross_flow_drag_coefficient: 0.8, surge_drag_coefficient: 0.1, roll_damping_ratio: 0.05}
  panel_size_m: 8
  centre_of_gravity_height_m: -3
  radii_of_gyration_m: [7, 25, 25]
  wind_loads: {frontal_area_m2: 300, lateral_area_m2: 1000, lateral_centre_m: [-5, 6]}
  current_loads:
    headings:
      - {heading_deg: 10, loads_kN_s2_m2: [1, 1, 1, 1, 1, 1]}
      - {heading_deg: 100, loads_kN_s2_m2: [1, 1, 1, 1, 1, 1]}
      - {heading_deg: 190, loads_kN_s2_m2: [1, 1, 1, 1, 1, 1]}
      - {heading_deg: 280, loads_kN_s2_m2: [1, 1, 1, 1, 1, 1]}
line_types: {chain: {library: studless-r3, diameter_m: 0.07}}
lines:
  - &line {fairlead_m: [2, 2, -2], anchor_m: [400, 388], pretension_kN: 250, sections: [{type: chain}]}
  - {<<: *line, fairlead_m: [-2, 2, -2], anchor_m: [-400, 388]}
  - {<<: *line, fairlead_m: [-2, -2, -2], anchor_m: [-400, -388]}
  - {<<: *line, fairlead_m: [2, -2, -2], anchor_m: [400, -388]}
