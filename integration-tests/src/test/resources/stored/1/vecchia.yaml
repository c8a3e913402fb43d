version: 1
grid: {size: [40, 20], cells: [60, 40]}
method: vecchia
regions:
  all:
    correlation: {model: exponential, theta: [20, 2]}
    properties:
      E: {distribution: lognormal, mean: 30e6, cov: 0.3}
