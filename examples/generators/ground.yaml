# One ground for every mesh of the slope: remesh it, keep the seed, and compare. The values are synthetic.
version: 1
mesh: ../slope/slope.msh
seed: 3
realizations: 20
method: {name: circulant, domain: {origin: [0, 0], size: [60, 20]}, resolution: [0.25, 0.1]}
regions:
  all:
    correlation: {model: exponential, theta: [20, 2]}
    properties:
      cu: {distribution: lognormal, mean: 60e3, cov: 0.25}
excursions: {property: cu, below: [40e3, 45e3]}
