water: {depth_m: 100}
seabed: {grid: one-grid.csv}
line_types: {chain: {library: studless-r4, diameter_m: 0.1, fatigue_curve: {of: tension, intercept: 316, slope: 3}}}
lines: [{fairlead_m: [0, 0, -10], anchor_m: [-400, 0], sections: [{type: chain, length_m: 430}]}]
