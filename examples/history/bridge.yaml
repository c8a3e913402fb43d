# Ground motion at three piers, given a synthetic record at the abutment, in m/s².
version: 1
seed: 1
realizations: 10
coherence: {model: exponential, speed: 1500, scale: 1}
wave-passage: {speed: 1500}
windows: {length: 2.5}
channels:
  abutment: {position: [0], record: {file: quake.AT2, factor: 9.81}}
  pier-1: {position: [60]}
  pier-2: {position: [120]}
  pier-3: {position: [180]}
