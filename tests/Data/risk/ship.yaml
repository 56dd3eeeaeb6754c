# A turret ship on four quasi-static chains, in crossing wind and current. Every value is assumed.
format_version: 1
name: Ship
water: {depth_m: 250}
seabed: {friction: 0.7}
floater:
  ship: {length_m: 215, breadth_m: 42, draught_m: 16, displacement_t: 120000, turret_m: [90, 0]}
  panel_size_m: 12
  centre_of_gravity_height_m: -3
  radii_of_gyration_m: [14.7, 54, 55]
  linear_damping_kN_m_s: [1500, 1500, 0, 0, 0, 0]     # stands for the drag of the lines
  wind_loads: {frontal_area_m2: 1400, lateral_area_m2: 4800, lateral_centre_m: [-10, 13]}
line_types:
  chain: {library: studless-r5, diameter_m: 0.17}
lines:
  - &line {fairlead_m: [98, 0, -16], anchor_m: [1890, 0], pretension_kN: 6500, sections: [{type: chain}]}
  - {<<: *line, fairlead_m: [90, 8, -16], anchor_m: [90, 1800]}
  - {<<: *line, fairlead_m: [82, 0, -16], anchor_m: [-1710, 0]}
  - {<<: *line, fairlead_m: [90, -8, -16], anchor_m: [90, -1800]}
environments:
  storm:
    heading_deg: 180
    waves: {spectrum: torsethaugen, significant_height_m: 9, peak_period_s: 13}
    wind: {speed_m_s: 36, direction_deg: 210}
    current: {speed_m_s: 0.9, direction_deg: 225}
simulation: {lines: quasi-static, transient_s: 480}
