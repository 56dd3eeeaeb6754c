format_version: 1
name: My FPSO
water: {depth_m: 300}
seabed: {friction: 0.7}
floater:
  ship: {length_m: 270, breadth_m: 48, draught_m: 18, displacement_t: 200000, turret_m: [95, 0]}
  panel_size_m: 12
  centre_of_gravity_height_m: -2
  radii_of_gyration_m: [17, 67, 68]
  wind_loads: {frontal_area_m2: 1700, lateral_area_m2: 6200, lateral_centre_m: [-8, 15]}
line_types:
  chain: {library: studless-r4, diameter_m: 0.18, corrosion_allowance_m: 0.008}
  wire: {library: wire, diameter_m: 0.17}
lines:
  - {fairlead_m: [102.000, 0.000, -18], anchor_m: [1395.00, 0.00], pretension_kN: 3000, sections: &s [{type: chain}, {type: wire, length_m: 300}, {type: chain, length_m: 100}]}
  - {fairlead_m: [91.500, 6.062, -18], anchor_m: [-555.00, 1125.83], pretension_kN: 3000, sections: *s}
  - {fairlead_m: [91.500, -6.062, -18], anchor_m: [-555.00, -1125.83], pretension_kN: 3000, sections: *s}
environments:
  storm:
    return_period_years: 100
    heading_deg: 180
    waves: {spectrum: jonswap, significant_height_m: 9.8, peak_period_s: 12.7}
    wind: {speed_m_s: 30, direction_deg: 200}
    current: {speed_m_s: 0.8, direction_deg: 210}
simulation: {seeds: 16}
