# An assumed site whose waves hardly change, so that ordinary storms can be counted in it.
name: Narrow open sea
sea_state_duration_h: 0.5
height: {scale_m: 11, shape: 20}
period: {log_mean: [1.776, 0.329, 0.45], log_variance: [0.001, 0, 0]}
