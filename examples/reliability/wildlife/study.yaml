# The five layers of the Wildlife site, with the soil statistics of Fenton (1990), chapter 7.
# The base motions are synthetic, and liquefaction.py is a simplified index, not his non-linear
# analysis. Do not use it for design. Units are m, s, Pa and degrees.
version: 1
mesh: site.inp
seed: 1
support: gaussian-average
regions:
  layer-1:
    correlation: {model: exponential, theta: [42.7, 42.7, 1], of: gaussian}
    properties:
      permeability: {distribution: lognormal, mean: 1e-5, cov: 0.91}
      porosity: {distribution: bounded-tanh, lower: 0.22, upper: 0.62, s: 1}
      E: {distribution: lognormal, mean: 39e6, cov: 1.11}
      nu: {distribution: bounded-tanh, lower: 0.075, upper: 0.475, s: 1}
      dilation: {distribution: lognormal, mean: 21.3, cov: 0.47}
    cross-correlation: [[permeability, porosity, 0.5]]
  layer-2:
    correlation: {model: exponential, theta: [42.7, 42.7, 1], of: gaussian}
    properties:
      permeability: {distribution: lognormal, mean: 1e-5, cov: 0.91}
      porosity: {distribution: bounded-tanh, lower: 0.22, upper: 0.62, s: 1}
      E: {distribution: lognormal, mean: 37e6, cov: 0.91}
      nu: {distribution: bounded-tanh, lower: 0.075, upper: 0.475, s: 1}
      dilation: {distribution: lognormal, mean: 20, cov: 0.47}
    cross-correlation: [[permeability, porosity, 0.5]]
  layer-3:
    correlation: {model: exponential, theta: [42.7, 42.7, 1], of: gaussian}
    properties:
      permeability: {distribution: lognormal, mean: 1e-5, cov: 1.11}
      porosity: {distribution: bounded-tanh, lower: 0.22, upper: 0.62, s: 1}
      E: {distribution: lognormal, mean: 54e6, cov: 1.11}
      nu: {distribution: bounded-tanh, lower: 0.075, upper: 0.475, s: 1}
      dilation: {distribution: lognormal, mean: 19, cov: 0.47}
    cross-correlation: [[permeability, porosity, 0.5]]
  layer-4:
    correlation: {model: exponential, theta: [42.7, 42.7, 1], of: gaussian}
    properties:
      permeability: {distribution: lognormal, mean: 1e-4, cov: 1.31}
      porosity: {distribution: bounded-tanh, lower: 0.22, upper: 0.62, s: 1}
      E: {distribution: lognormal, mean: 54e6, cov: 1.52}
      nu: {distribution: bounded-tanh, lower: 0.075, upper: 0.475, s: 1}
      dilation: {distribution: lognormal, mean: 18, cov: 0.59}
    cross-correlation: [[permeability, porosity, 0.5]]
  layer-5:
    correlation: {model: exponential, theta: [42.7, 42.7, 1], of: gaussian}
    properties:
      permeability: {distribution: lognormal, mean: 1e-6, cov: 0.81}
      porosity: {distribution: bounded-tanh, lower: 0.22, upper: 0.62, s: 1}
      E: {distribution: lognormal, mean: 70e6, cov: 1.11}
      nu: {distribution: bounded-tanh, lower: 0.075, upper: 0.475, s: 1}
      dilation: {distribution: lognormal, mean: 5, cov: 0.47}
    cross-correlation: [[permeability, porosity, 0.5]]
reliability:
  method: monte-carlo
  samples: 100
  histories:
    time: {step: 0.02, points: 1024}
    coherence: {model: exponential, speed: 130, scale: 5}
    channels:
      south-west:
        position: [0, 0]
        spectrum: &ground {form: clough-penzien, frequency: 2 Hz, damping: 0.5, filter-frequency: 0.25 Hz, filter-damping: 0.6, to: 15 Hz}
        std: 0.6
        envelope: &strong {rise: 2, until: 10, decay: 0.3}
      south-east:
        position: [80, 0]
        spectrum: *ground
        std: 0.6
        envelope: *strong
      north-west:
        position: [0, 80]
        spectrum: *ground
        std: 0.6
        envelope: *strong
      north-east:
        position: [80, 80]
        spectrum: *ground
        std: 0.6
        envelope: *strong
  command: [python3, liquefaction.py]
  format: [csv, elements]
  outputs: [depth, mean-q, area-0.3, regions-0.3, area-0.5, regions-0.5, area-0.7, regions-0.7, area-0.9, regions-0.9]
  # The share of the worst plane that has liquefied.
  fails-above: 0.2
