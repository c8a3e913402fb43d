# Two layers of an Abaqus deck in 3D. The values are synthetic.
version: 1
mesh: model.inp
realizations: 500
regions:
  Fill:
    correlation: {model: spherical, theta: [10, 10, 2]}
    properties:
      E: {distribution: weibull, mean: 25e6, cov: 0.25}
      phi: {distribution: truncated-normal, lower: 25, upper: 40, mean: 32, std: 2}
      nu: 0.3
  Clay:
    correlation: {model: exponential, theta: [30, 15, 3], angle: 20}
    properties:
      E: {distribution: lognormal, mean: {value: 40e6, gradient: [0, 0, -2e6]}, cov: 0.3}
      cu: {distribution: lognormal, mean: {table: [[2, 40e3], [6, 65e3]]}, cov: 0.25}
      nu: 0.45
    cross-correlation: [[E, cu, 0.7]]
# For '--format abaqus'.
deck:
  map: {phi: friction-angle, cu: cohesion}
