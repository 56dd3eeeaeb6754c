# A semisubmersible on four catenary chains. Every value is assumed.
format_version: 1
name: Chain
water: {depth_m: 200}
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
  chain: {library: studless-r4, diameter_m: 0.13}
lines:
  - &line {fairlead_m: [33, 33, -12], anchor_m: [750, 750], pretension_kN: 1600, sections: [{type: chain}]}
  - {<<: *line, fairlead_m: [-33, 33, -12], anchor_m: [-750, 750]}
  - {<<: *line, fairlead_m: [-33, -33, -12], anchor_m: [-750, -750]}
  - {<<: *line, fairlead_m: [33, -33, -12], anchor_m: [750, -750]}
environments:
  storm:
    heading_deg: 20
    waves: {spectrum: jonswap, significant_height_m: 9, peak_period_s: 13}
    wind: {speed_m_s: 28}
    current: {speed_m_s: 0.6}
simulation: {transient_s: 480}
