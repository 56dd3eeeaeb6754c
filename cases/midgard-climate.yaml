# The long-term distribution of Hs and Tp at the Midgard field: Table 18 of Olsen (2011).
#   mooringsim contour cases/midgard-climate.yaml
name: Midgard
sea_state_duration_h: 3
height:
  lognormal: {log_mean: 0.806, log_deviation: 0.557, up_to_m: 4.650}
  scale_m: 2.472
  shape: 1.356
period:
  log_mean: [1.776, 0.329, 0.450]       # a1 + a2 Hs^a3
  log_variance: [0.005, 0.104, 0.300]   # b1 + b2 exp(-b3 Hs)
