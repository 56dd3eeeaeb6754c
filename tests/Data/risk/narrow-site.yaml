# An assumed site whose weather hardly changes, so that ordinary storms can be counted in it.
name: Narrow site
sea_state_duration_h: 0.5
height: {scale_m: 10, shape: 20}
period: {log_mean: [1.6, 0.36, 0.45], log_variance: [0.001, 0, 0]}
wind: {speed_m_s: [0, 6.7, 0.65], scatter: 0.04, offset_deg: 10, offset_deviation_deg: 8}
current: {speed_m_s: [0.2, 0.03, 1], scatter: 0.1, offset_deg: 20, offset_deviation_deg: 10}
