# The VolturnUS-S semisubmersible with the IEA 15 MW turbine parked, as a rigid body. Its figures are
# those of the University of Maine and NREL, from the repository below (Apache-2.0).
# Put the four hydrodynamic files beside this one, then:
#   mooringsim check volturnus.yaml
#   mooringsim run volturnus.yaml
format_version: 1
name: VolturnUS-S

water:
  depth_m: 200

floater:
  mass_t: 20091
  centre_of_gravity_height_m: -2.32
  radii_of_gyration_m: [45.99, 45.99, 34.35]
  wamit:
    source: https://github.com/IEAWindTask37/IEA-15-240-RWT, in OpenFAST/IEA-15-240-RWT-UMaineSemi/HydroData
    radiation: IEA-15-240-RWT-UMaineSemi.1
    excitation: IEA-15-240-RWT-UMaineSemi.3
    hydrostatics: IEA-15-240-RWT-UMaineSemi.hst
    drift: IEA-15-240-RWT-UMaineSemi.12d    # heading 0 only; drift_headings: turn allows others
    displaced_volume_m3: 20206.35
    stiffness_includes_weight: false
  quadratic_damping_kN_m_s:
    - [923, 0, 0, 0, -8920, 0]
    - [0, 923, 0, 8920, 0, 0]
    - [0, 0, 2300, 0, 0, 0]
    - [0, 8920, 0, 1.68e7, 0, 0]
    - [-8920, 0, 0, 0, 1.68e7, 0]
    - [0, 0, 0, 0, 0, 4.80e7]
  wind_loads: {drag_kN_s2_m2: 0.6, centre_height_m: 70}   # assumed: tower and parked rotor
  current_loads: {drag_kN_s2_m2: 700, centre_height_m: -10}   # assumed

line_types:
  chain:                      # 185 mm studless chain; the diameter here is the volume-equivalent one
    diameter_m: 0.333
    mass_kg_m: 685
    axial_stiffness_kN: 3.27e6
    normal_drag_coefficient: 2.0
    axial_drag_coefficient: 1.257
    normal_added_mass_coefficient: 0.82
    axial_added_mass_coefficient: 0.27
    breaking_load_kN: 22286   # by the rule for grade R3

lines:
  - {fairlead_m: [-58, 0, -14], anchor_m: [-837.6, 0], sections: &chain [{type: chain, length_m: 850}]}
  - {fairlead_m: [29, 50.229, -14], anchor_m: [418.8, 725.383], sections: *chain}
  - {fairlead_m: [29, -50.229, -14], anchor_m: [418.8, -725.383], sections: *chain}

environments:
  storm:                      # assumed
    return_period_years: 50
    waves: {spectrum: jonswap, significant_height_m: 10.7, peak_period_s: 14.2}
    wind: {speed_m_s: 32}
    current: {speed_m_s: 0.5}
