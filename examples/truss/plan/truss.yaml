# Chooses four loads of 10 kN and ten gauges for a test that is still to be done.
version: 1
nodes: {1: [0, 0], 2: [0, 1], 3: [1, 0], 4: [1, 1], 5: [2, 0], 6: [2, 1]}
ea: 70e6
bars:
  1: {nodes: [1, 2]}
  2: {nodes: [2, 4]}
  3: {nodes: [2, 3]}
  4: {nodes: [1, 4]}
  5: {nodes: [1, 3]}
  6: {nodes: [3, 4]}
  7: {nodes: [4, 6]}
  8: {nodes: [4, 5]}
  9: {nodes: [3, 6]}
  10: {nodes: [3, 5]}
  11: {nodes: [5, 6]}
supports: {1: [x, y], 4: [y], 5: [y]}
strains: {unit: microstrain}
noise: {strain: 0.58, load: 0.0058}
plan: {force: 10e3, loads: 4, gauges: 10}
