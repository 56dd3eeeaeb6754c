# A semisubmersible on three taut polyester ropes. Every value is assumed.
format_version: 1
name: Rope
water: {depth_m: 800}
seabed: {friction: 0.7}
floater:
  hydrodynamics: strips
  centre_of_gravity_height_m: -1
  radii_of_gyration_m: [26, 26, 32]
  columns:
    - &column {centre_m: [28, 28], diameter_m: 13, bottom_m: -20, top_m: 15}
    - {<<: *column, centre_m: [-28, 28]}
    - {<<: *column, centre_m: [-28, -28]}
    - {<<: *column, centre_m: [28, -28]}
  pontoons:
    - &pontoon {from_m: [-21.5, 28, -16.5], to_m: [21.5, 28, -16.5], width_m: 11, height_m: 7}
    - {<<: *pontoon, from_m: [-21.5, -28, -16.5], to_m: [21.5, -28, -16.5]}
    - {<<: *pontoon, from_m: [28, -21.5, -16.5], to_m: [28, 21.5, -16.5]}
    - {<<: *pontoon, from_m: [-28, -21.5, -16.5], to_m: [-28, 21.5, -16.5]}
  wind_loads: {drag_kN_s2_m2: 0.9, centre_height_m: 12}
line_types:
  rope: {library: polyester, diameter_m: 0.24}
lines:
  - &line {fairlead_m: [-40, 0, -12], anchor_m: [-1240, 0], pretension_kN: 2200, sections: [{type: rope, segments: 6}]}
  - {<<: *line, fairlead_m: [20, 34.64, -12], anchor_m: [620, 1073.87]}
  - {<<: *line, fairlead_m: [20, -34.64, -12], anchor_m: [620, -1073.87]}
environments:
  storm:
    waves: {spectrum: torsethaugen, significant_height_m: 9, peak_period_s: 13}
    wind: {speed_m_s: 28}
    current: {depths_m: [0, 400], speed_m_s: [0.6, 0.1]}
simulation: {transient_s: 480}
