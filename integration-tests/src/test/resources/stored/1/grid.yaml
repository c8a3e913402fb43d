version: 1
grid: {size: [500, 500], cells: [500, 500]}
method: auto
regions:
  all:
    correlation: {model: exponential, theta: [8, 4]}
    properties:
      E: {distribution: lognormal, mean: 30e6, cov: 0.3}
