# The strength of a corroded bridge cable, the problem of Bocchini (2008), 7.3. All values are
# synthetic, in m, N and Pa. Each row of the grid is one of 61 wires, over a clamping length of 6 m.
version: 1
grid: {size: [6, 61], cells: [20, 61]}
seed: 1
support: centroid
regions:
  all:
    # The short scale across the rows makes the wires independent.
    correlation: {model: exponential, theta: [2, 0.01]}
    properties:
      strength: {distribution: weibull, mean: 1550e6, cov: 0.06}
      elongation: {distribution: lognormal, mean: 0.035, cov: 0.3}
      pitting: {distribution: lognormal, mean: 1, cov: 0.4}
    cross-correlation: [[strength, elongation, 0.6]]
reliability:
  method: subset
  samples: 300
  variables:
    # The mean loss of a wire's radius, which the field 'pitting' multiplies.
    corrosion: {distribution: lognormal, mean: 0.1e-3, cov: 0.4}
    tension: {distribution: gumbel, mean: 950e3, cov: 0.1}
  command: [python3, cable.py, "{{corrosion}}"]
  fails-below: tension
