# Permeability for a seepage model on a grid, and a bounded porosity that is correlated with it.
# The values are synthetic.
version: 1
grid: {origin: [0, 0], size: [40, 10], cells: [128, 32]}
seed: 1
realizations: 100
support: gaussian-average  # for a lognormal property, the geometric mean over each cell
regions:
  all:
    correlation: {model: layered, theta: [40, 1], of: gaussian}
    properties:
      k: {distribution: lognormal, mean: 2e-5, std: 1.6e-5}
      porosity: {distribution: bounded-tanh, lower: 0.2, upper: 0.6, mean: 0.42, std: 0.04}
    cross-correlation: [[k, porosity, 0.5]]
