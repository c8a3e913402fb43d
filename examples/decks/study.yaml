# Random clay in a CalculiX deck. The values are synthetic.
version: 1
mesh: model.inp
realizations: 5
regions:
  Rock:
    properties: {E: 2e9}
  Clay:
    correlation: {model: exponential, theta: [10, 2]}
    properties:
      E: {distribution: lognormal, mean: 30e6, cov: 0.3}
      strength: {distribution: lognormal, mean: 120e3, cov: 0.2}
    cross-correlation: [[E, strength, 0.6]]
deck:
  map: {strength: yield}
