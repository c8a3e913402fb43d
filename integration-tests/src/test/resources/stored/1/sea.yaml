# A sea surface with high crests. Every realization has this spectrum and these moments.
version: 1
seed: 1
realizations: 100
time: {step: 0.5, points: 16384}
method: spectral-correction
channels:
  elevation:
    spectrum: {form: jonswap, peak: 0.1 Hz, peak-factor: 6}
    distribution: {mean: 0, std: 1.5, skewness: 0.5, kurtosis: 4.5}
