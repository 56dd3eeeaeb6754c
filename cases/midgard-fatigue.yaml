# The fatigue life of Midgard's chain.
#   mooringsim fatigue cases/midgard-fatigue.yaml
name: Midgard fatigue
case: midgard.yaml
environments: ["4"]           # gives the spectrum and the current's profile
set:
  line_types.*.fatigue_curve: studless      # assumed: the thesis does not name the kind of link
  simulation.duration_s: 3600
seeds: 16
service_life_years: 20        # assumed

# Bands of Hs from the climate of midgard-climate.yaml, each with its probability, the cube root of its
# mean Hs³, and the mean Tp there. Wind and current are assumed. A real design needs bands of Tp too.
sea_states:
  - {significant_height_m: 1.49, peak_period_s: 9.1, wind_speed_m_s: 6, current_speed_m_s: 0.3, probability: 0.4197}
  - {significant_height_m: 2.71, peak_period_s: 10.1, wind_speed_m_s: 9, current_speed_m_s: 0.3, probability: 0.3691}
  - {significant_height_m: 4.16, peak_period_s: 11.2, wind_speed_m_s: 12, current_speed_m_s: 0.3, probability: 0.1369}
  - {significant_height_m: 5.83, peak_period_s: 12.4, wind_speed_m_s: 15, current_speed_m_s: 0.3, probability: 0.0578}
  - {significant_height_m: 7.79, peak_period_s: 13.6, wind_speed_m_s: 19, current_speed_m_s: 0.3, probability: 0.0134}
  - {significant_height_m: 10.23, peak_period_s: 15.1, wind_speed_m_s: 24, current_speed_m_s: 0.3, probability: 0.0031}

directions:                   # assumed: mostly from one side
  - {heading_deg: 0, probability: 0.30}
  - {heading_deg: 45, probability: 0.17}
  - {heading_deg: 90, probability: 0.07}
  - {heading_deg: 135, probability: 0.04}
  - {heading_deg: 180, probability: 0.05}
  - {heading_deg: 225, probability: 0.07}
  - {heading_deg: 270, probability: 0.10}
  - {heading_deg: 315, probability: 0.20}
