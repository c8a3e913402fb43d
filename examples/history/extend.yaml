# Continues a synthetic record of 1,024 points to four times its length.
version: 1
seed: 1
realizations: 10
time: {points: 4096}
method: extension
channels:
  left: {record: taps.csv}
