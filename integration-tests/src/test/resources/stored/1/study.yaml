# A synthetic bar of 100 elements under a stress of 1 MPa. Its solver gives its own gradient.
version: 1
grid: {size: [10], cells: [100]}
regions:
  all:
    correlation: {model: exponential, theta: 2}
    properties:
      E: {distribution: lognormal, mean: 30e9, cov: 0.3}
reliability:
  method: form
  command: [python3, bar.py]
  gradient: gradient.csv
  fails-above: 0.55e-3
