# Two non-Gaussian properties with their own scales and a cross-spectrum, on triangles. The values
# and the readings are synthetic.
version: 1
mesh: ../slope/slope.msh
method: spectral
realizations: 20
regions:
  all:
    properties:
      E:
        distribution: hermite
        mean: 30e6
        cov: 0.15
        skewness: 0.8
        kurtosis: 4.2
        correlation: {model: gaussian, theta: [20, 4], solver: gradient}
      cu:
        distribution: empirical
        file: readings.csv
        lower: 0
        tails: exponential
        correlation: {model: gaussian, theta: [15, 3], solver: gradient}
    cross-spectra:
      - {properties: [E, cu], coherence: 0.6}
