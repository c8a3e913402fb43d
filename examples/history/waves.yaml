# Second-order waves in 40 m of water, and a force that is identified from a synthetic test.
version: 1
seed: 1
realizations: 10
time: {step: 0.5, points: 4096}
estimates: {bispectrum: 64}
channels:
  linear:
    spectrum: {form: jonswap, peak: 10 s, significant-height: 5}
  elevation:
    input: linear
    model: {name: waves, gravity: 9.81, depth: 40}
  force:
    input: elevation
    model:
      name: volterra
      memory: 2
      identify: {file: tank.csv, input: elevation, output: force}
