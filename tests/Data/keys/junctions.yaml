water: {depth_m: 200}
seabed: {grid: {x_m: [-900, 100], y_m: [-100, 100], depths_m: [[200, 200], [200, 200]]}}
line_types: {chain: {library: studless-r4, diameter_m: 0.12}, wire: {library: wire, diameter_m: 0.1}}
junctions: {one: {mass_t: 2, volume_m3: 3, height_m: 1, drag_area_m2: 1, added_mass_coefficient: 1}, two: {mass_t: 3}}
lines:
  - {from_junction: one, fairlead_m: [0, 15, -12], sections: [{type: chain, length_m: 75}]}
  - {from_junction: one, fairlead_m: [0, 5, -12], sections: [{type: chain, length_m: 75}]}
  - {from_junction: two, fairlead_m: [0, -15, -12], sections: [{type: chain, length_m: 75}]}
  - {anchor_m: [-760, 10], to_junction: one, sections: [{type: chain, length_m: 740}]}
  - {anchor_m: [-760, 5], to_junction: one, sections: [{type: chain, length_m: 740}]}
  - {anchor_m: [-760, -10], to_junction: two, sections: [{type: chain, length_m: 740}]}
