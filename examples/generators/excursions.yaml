# Where a Gauss-Markov field is high, in the setting of Fenton (1990), chapter 6. The values are synthetic.
version: 1
grid: {size: [5, 5], cells: [128, 128]}
realizations: 400
regions:
  all:
    correlation: {model: exponential, theta: 0.5}
    properties:
      g: {distribution: normal, mean: 0, std: 1}
excursions: {property: g, above: [1, 2], unit: sigma}
