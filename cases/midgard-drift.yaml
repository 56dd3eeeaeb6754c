# What if the basin's larger offset came from wave drift, and not from 10 % more wind? These are the
# basin's own environments. A factor of 0.75 gives its mean surge, and 1 is the columns' unscaled drift.
#   mooringsim study cases/midgard-drift.yaml
name: Midgard by wave drift
case: midgard.yaml
environments: ["4", "14"]
line: 5
seeds: 208
vary:
  - {key: floater.drift_factor, values: [0.42, 0.75, 1]}
