water: {depth_m: 100}
moordyn_deck: one.dat
damage: {removed: ["1"], break_time_s: {"3": 10}, strength_factor: {"4": 0.5}}
line_types: {chain: {breaking_load_kN: 5000}}
