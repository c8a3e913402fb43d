# Needs the bundle in this folder. The values are synthetic.
version: 1
grid: {size: [20, 10], cells: [10, 5]}
regions:
  all:
    correlation: {model: cauchy, theta: [8, 4]}
    properties:
      E: {distribution: lognormal, mean: 30e6, cov: 0.3}
