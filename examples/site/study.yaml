# A section conditioned on six synthetic soundings. `aleator fit soundings.csv` finds such a study.
version: 1
grid: {size: [30, 10], cells: [30, 40]}
realizations: 100
regions:
  all:
    correlation: {model: exponential, theta: [15, 1.2], of: gaussian}
    properties:
      qc: {distribution: lognormal, mean: {value: 2.1, growth: [0, -0.08], origin: [0, 10]}, cov: 0.3}
      fs: {distribution: lognormal, mean: 42, cov: 0.36}
    cross-correlation: [[qc, fs, 0.7]]
    data: {file: soundings.csv}
