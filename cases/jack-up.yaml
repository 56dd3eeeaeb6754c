# The average jack-up of Ying and Bea (1996, Tables 4.11 and 4.12), at the site of zane-barnes.yaml.
#   mooringsim breakaway annual cases/jack-up.yaml
name: Jack-up

rig:
  mass_t: 13776               # published, like the floating draught and the wind area
  draught_m: 3.05
  wind_area_m2: 1486
  current_area_m2: 400        # assumed: the hull afloat, with stumps of legs
  members:                    # published
    - {diameter_m: 3.04, bottom_m: -150, top_m: 30, count: 3, drag_coefficient: 1.1, inertia_coefficient: 1.2}
  jack_up:
    legs: 3
    leg_spacing_m: 48.8       # published
    hull_height_m: 20         # assumed
    # From the published medians and logarithmic deviations, read as those of one leg.
    sliding_kN: {distribution: lognormal, mean: 16340, deviation: 6806}
    bearing_kN: {distribution: lognormal, mean: 185460, deviation: 21773}
    bending_kN_m: {distribution: lognormal, mean: 902700, deviation: 95960}

site_nm: [0, 0]
depths:                       # published: 170 ft at the rig. The slope is assumed, and the coast is straight.
  - {y_nm: -60, depth_m: 183}
  - {y_nm: 0, depth_m: 52}
  - {y_nm: 24, depth_m: 0}

facilities:                   # assumed; the report's lie to the north-west and hold about 40 structures each
  - {name: A, centre_nm: [-6, 7], radius_nm: 2.4, structures: 40}
  - {name: B, centre_nm: [-14, 13], radius_nm: 2.4, structures: 40}
  - {name: C, centre_nm: [-15, 1], radius_nm: 2.4, structures: 40}
  - {name: D, centre_nm: [-24, -5], radius_nm: 3.6, structures: 10}
  - {name: E, centre_nm: [9, 13], radius_nm: 2.4, structures: 40}

hurricanes:                   # published: Tables 3.3, 4.2 and 4.3, and 0.00163 a year for each mile of shelf
  per_year: 0.587
  crossing_from_nm: [-180, -15]
  crossing_width_nm: 360
  direction_deg: {distribution: triangular, least: 0, likeliest: 101, most: 180}
  pressure_drop_mbar: {distribution: lognormal, mean: 53.66, deviation: 16.54}
  radius_nm: {distribution: lognormal, mean: 24.26, deviation: 8.87}
  speed_kn: {distribution: lognormal, mean: 11.99, deviation: 4.99}
  correlations:
    - {between: [pressure_drop_mbar, radius_nm], coefficient: -0.52}
    - {between: [pressure_drop_mbar, speed_kn], coefficient: 0.122}
    - {between: [radius_nm, speed_kn], coefficient: 0.022}
  transitions: [[0.73, 0.09, 0.18], [0.63, 0.12, 0.25], [0.43, 0.12, 0.45]]    # leave out for straight tracks
