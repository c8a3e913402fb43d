# The differential settlement of two footings on random soil, the problem of Bocchini (2008), 7.2.
# All values are synthetic, in m and Pa. It needs CalculiX (ccx).
version: 1
mesh: model.inp
seed: 1
support: gaussian-average
regions:
  Soil:
    correlation: {model: exponential, theta: [10, 2]}
    properties:
      E: {distribution: lognormal, mean: 30e6, cov: 0.4}
reliability:
  method: monte-carlo
  samples: 200
  variables:
    left-pressure: {distribution: lognormal, mean: 250e3, cov: 0.1}
    right-pressure: {distribution: lognormal, mean: 250e3, cov: 0.1}
  correlation: [[left-pressure, right-pressure, 0.7]]
  calculix:
    displacement: {nodes: Left, relative-to: Right, component: y, average: true}
  timeout: 60
  # An angular distortion of 1 in 1,000.
  fails-above: 0.01
