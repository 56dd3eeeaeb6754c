# An assumed site with higher and longer waves. The case gives its wind and current.
name: Open sea
sea_state_duration_h: 1
height: {scale_m: 1.8, shape: 1.36}
period: {log_mean: [1.776, 0.329, 0.45], log_variance: [0.005, 0.1, 0.3]}
