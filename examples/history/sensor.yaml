# A dead pressure tap between two that work. The records are synthetic.
version: 1
seed: 1
realizations: 10
coherence: {model: davenport, decay: 8, speed: 10}
channels:
  left: {position: [0], record: taps.csv}
  dead: {position: [0.05]}
  right: {position: [0.1], record: taps.csv}
