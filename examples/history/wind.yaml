# Gusts at three heights of a mast, in m/s, that reach it together.
version: 1
seed: 1
realizations: 20
time: {step: 0.25, points: 8192}
coherence: {model: davenport, decay: [0, 16, 10]}
channels:
  low:
    position: [0, 0, 20]
    mean: 26
    spectrum: {form: kaimal, speed: 26, height: 20, friction-velocity: 1.8, to: 2 Hz}
  middle:
    position: [0, 0, 40]
    mean: 29
    spectrum: {form: kaimal, speed: 29, height: 40, friction-velocity: 1.8, to: 2 Hz}
  top:
    position: [0, 0, 60]
    mean: 31
    spectrum: {form: kaimal, speed: 31, height: 60, friction-velocity: 1.8, to: 2 Hz}
