# With the other cases of this folder, it uses every key. None is a real design.
format_version: 1
name: one
water: {depth_m: 200, density_kg_m3: 1025, gravity_m_s2: 9.81}
seabed: {friction: 0.7, friction_across: 0.9, stiffness_kPa_m: 3000, damping_kPa_s_m: 300}
floater:
  mass_t: 12500
  centre_of_gravity_height_m: -12
  centre_of_gravity_offset_m: [0.1, 0.1]
  radii_of_gyration_m: [26, 26, 32]
  hydrodynamics: strips
  slow_drift: best
  columns:
    - {centre_m: [28, 28], diameter_m: 13, bottom_m: -20, top_m: 15, drag_coefficient: 1, splash_drag_coefficient: 2, base_drag_coefficient: 3, added_mass_factor: 1}
    - {centre_m: [-28, 28], width_m: 11.5, bottom_m: -20, top_m: 15}
    - {centre_m: [-28, -28], diameter_m: 13, bottom_m: -20, top_m: 15}
    - {centre_m: [28, -28], diameter_m: 13, bottom_m: -20, top_m: 15}
  pontoons:
    - {from_m: [-20, 28, -16], to_m: [20, 28, -16], width_m: 7, height_m: 4, drag_coefficient: 1, vertical_drag_coefficient: 2, added_mass_factor: 1}
    - {from_m: [-20, -28, -16], to_m: [20, -28, -16], diameter_m: 6}
  linear_damping_kN_m_s: [900, 900, 900, 1e6, 1e6, 2e6]
  quadratic_damping_kN_m_s: [90, 90, 90, 1e5, 1e5, 2e5]
  drift_factor: 1
  wind_loads: {reference_height_m: 10, drag_kN_s2_m2: 0.9, centre_height_m: 5}
  current_loads: {reference_height_m: -5, drag_kN_s2_m2: 90, centre_height_m: -5}
  rotor: {hub_m: [0, 0, 90], wind_speeds_m_s: [3, 11, 70], thrust_kN: [100, 800, 200]}
  constant_loads: [{force_kN: [10, 10, -10], at_m: [1, 1, -1]}]
line_types:
  chain: {library: studless-r4, diameter_m: 0.12, fatigue_curve: studless, fatigue_diameter_m: 0.11, corrosion_allowance_m: 0.004, wear_allowance_m: 0.002}
  wire:
    diameter_m: 0.1
    mass_kg_m: 50
    submerged_weight_kN_m: 0.4
    axial_stiffness_kN: 9e5
    axial_damping_kN_s: 2000
    normal_drag_coefficient: 1.2
    axial_drag_coefficient: 0.1
    normal_added_mass_coefficient: 1
    axial_added_mass_coefficient: 0.1
    breaking_load_kN: 9000
    fatigue_curve: {of: tension, intercept: 231, slope: 4, safety_factor: 5, reference_strength_kN: 8000}
  rope: {library: polyester, diameter_m: 0.18, axial_stiffness_kN: 1e5, dynamic_stiffness_kN: 2e5, dynamic_stiffness_slope: 20, creep_damping_kN_s: 1e8}
  nylon: {diameter_m: 0.18, mass_kg_m: 30, normal_drag_coefficient: 1.2, tension_strain: [{strain: 0.05, tension_kN: 2000}, {strain: 0.1, tension_kN: 9000}]}
lines:
  - name: one
    fairlead_m: [33, 33, -12]
    anchor_m: [600, 600]
    pretension_kN: 900
    sections:
      - {type: chain, segments: 20, attachment: {mass_t: 1, volume_m3: 2, height_m: 1, drag_area_m2: 1, added_mass_coefficient: 1}}
      - {type: wire, length_m: 60}
  - {fairlead_m: [-33, 33, -12], anchor_m: [-600, 600], pretension_kN: 900, sections: [{type: chain}, {type: rope, length_m: 30}]}
  - {fairlead_m: [-33, -33, -12], anchor_m: [-600, -600], pretension_kN: 900, sections: [{type: chain}, {type: nylon, length_m: 30}]}
  - {fairlead_m: [33, -33, -12], anchor_m: [600, -600], pretension_kN: 900, sections: [{type: chain}]}
motion_reference_m: [1, 1, 1]
environments:
  storm:
    return_period_years: 100
    heading_deg: 10
    waves: {spectrum: jonswap, significant_height_m: 6, peak_period_s: 11, peakedness: 2, spreading_exponent: 4, direction_deg: 20}
    swell: {spectrum: jonswap, significant_height_m: 2, peak_period_s: 16}
    wind: {speed_m_s: 25, gusts: true, direction_deg: 30}
    current: {speed_m_s: [1, 0.5], depths_m: [1, 100], direction_deg: 40}
  regular: {waves: {spectrum: regular, height_m: 3, period_s: 9}}
  table: {waves: {spectrum: table, frequencies_hz: [0.05, 0.1, 0.2], densities_m2_s: [1, 10, 1]}}
  record: {waves: {spectrum: record, file: one.csv}}
simulation: {duration_s: 100, lines: dynamic, block_s: 50, transient_s: 100, floater_step_s: 0.1, line_step_s: 0.001, mesh_refinement: 1, waves_on_lines: true, refine_peaks: true}
