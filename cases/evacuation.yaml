# Securing and leaving the Zane Barnes, after chapter 5 and appendix B of Ying and Bea (1996).
#   mooringsim evacuate cases/evacuation.yaml
name: Evacuation of Zane Barnes

start_clock_h: 0              # published, like the forecast; its units are read as knots and metres
forecast:
  - {hour: 6, wind_kn: 25, waves_m: 4.0}
  - {hour: 12, wind_kn: 26, waves_m: 4.5}
  - {hour: 18, wind_kn: 28, waves_m: 4.5}
  - {hour: 24, wind_kn: 29, waves_m: 5.0}
  - {hour: 30, wind_kn: 30, waves_m: 5.5}
  - {hour: 36, wind_kn: 30, waves_m: 5.5}
  - {hour: 42, wind_kn: 35, waves_m: 6.0}
  - {hour: 48, wind_kn: 52, waves_m: 8.0}
  - {hour: 54, wind_kn: 62, waves_m: 9.7}
  - {hour: 60, wind_kn: 43, waves_m: 7.1}
  - {hour: 66, wind_kn: 32, waves_m: 5.6}
  - {hour: 72, wind_kn: 28, waves_m: 4.7}
error_correlation: 0.8        # published
error_deviation: [0.05, 0.2]  # assumed: the report's figure is not legible
daylight_h: [6, 18]           # assumed
unsafe_wind_kn: 50            # assumed
start_hours: [6, 12, 18, 24, 30, 36]

resources:                    # published
  crew a: {wind_limit_kn: 100, wave_limit_m: 100, shortest_spell_h: 1}
  crew b: {wind_limit_kn: 100, wave_limit_m: 100, shortest_spell_h: 1}
  tool: {wind_limit_kn: 50, wave_limit_m: 8, shortest_spell_h: 4}
  boat: {wind_limit_kn: 36, wave_limit_m: 6, shortest_spell_h: 1, daylight_only: true}
  ship: {wind_limit_kn: 70, wave_limit_m: 10, shortest_spell_h: 2}

# Boarding is published: three unbroken hours, or half that with two boats. The other tasks are assumed,
# and sized so that the whole takes about the 30 hours that the report found.
tasks:
  secure the well: {hours: {distribution: lognormal, mean: 8, deviation: 1}, needs: [crew a]}
  secure the deck: {hours: {distribution: lognormal, mean: 7, deviation: 1}, needs: [crew b]}
  pull the riser: {hours: {distribution: lognormal, mean: 9, deviation: 1.5}, after: [secure the well], needs: [crew a, tool]}
  offload supplies: {hours: 4, after: [secure the deck], needs: [crew b, ship]}
  deballast: {hours: 3, after: [pull the riser, offload supplies], needs: [crew a]}
  slacken the lines: {hours: 3, after: [pull the riser], needs: [crew b]}
  shut down: {hours: 2, after: [deballast, slacken the lines], needs: [crew a, crew b]}
  board: {hours: 3, after: [shut down], needs: [boat], unbroken: true, shared_by: boat}
  sail clear: {hours: 4, after: [board], needs: [ship]}

alternatives:
  two boats: {boat: 2}
