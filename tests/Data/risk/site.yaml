# An assumed site, whose wind and current scatter in speed and direction.
name: Site
sea_state_duration_h: 1
height: {scale_m: 1.4, shape: 1.4}
period: {log_mean: [1.6, 0.36, 0.45], log_variance: [0.002, 0.05, 0.4]}
wind: {speed_m_s: [0, 6.7, 0.65], scatter: 0.08, offset_deg: 10, offset_deviation_deg: 12}
current: {speed_m_s: [0.2, 0.03, 1], scatter: 0.2, offset_deg: 20, offset_deviation_deg: 25}
