# A synthetic bar of 100 elements, for the hosts in this folder.
version: 1
grid: {size: [10], cells: [100]}
seed: 7
realizations: 20
regions:
  all:
    correlation: {model: exponential, theta: 2}
    properties:
      E: {distribution: lognormal, mean: 30e9, cov: 0.2}
      nu: 0.3
# Only '--format responses' loads this. The option is the stress that pulls the bar.
solver: {library: ../../build/libbar_solver.so, options: 1e6}
