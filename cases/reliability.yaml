# A line's strength against its annual maximum tension, with a model error. Every value is assumed.
#   mooringsim reliability cases/reliability.yaml
name: Strength against tension
variables:
  strength_kN: {distribution: lognormal, mean: 8000, deviation: 500}
  tension_kN: {distribution: gumbel, location: 1720, scale: 560}
  motion_error: {distribution: normal, mean: 1, deviation: 0.08}
  line_error: {distribution: lognormal, mean: 1, deviation: 0.06}
correlations:
  - {between: [motion_error, line_error], coefficient: 0.3}
margin:                       # strength − tension × both errors; failure is a margin under 0
  - {powers: {strength_kN: 1}}
  - {factor: -1, powers: {tension_kN: 1, motion_error: 1, line_error: 1}}
