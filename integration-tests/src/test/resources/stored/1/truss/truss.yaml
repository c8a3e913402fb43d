# The plane truss of Bocchini (2008), Fig. 8.4, with the synthetic strains of Table 8.4.
# Bars 5 and 9 really have EA = 7e6.
version: 1
nodes: {1: [0, 0], 2: [0, 1], 3: [1, 0], 4: [1, 1], 5: [2, 0], 6: [2, 1]}
bars:
  1: {nodes: [1, 2], ea: 70e6}
  2: {nodes: [2, 4], ea: 70e6}
  3: {nodes: [2, 3], ea: 70e6}
  4: {nodes: [1, 4], ea: 70e6}
  5: {nodes: [1, 3], ea: 70e6}
  6: {nodes: [3, 4], ea: 70e6}
  7: {nodes: [4, 6], ea: 70e6}
  8: {nodes: [4, 5], ea: 70e6}
  9: {nodes: [3, 6], ea: 70e6}
  10: {nodes: [3, 5], ea: 70e6}
  11: {nodes: [5, 6], ea: 70e6}
supports: {1: [x, y], 4: [y], 5: [y]}
load-cases:
  L1: [{node: 2, force: [10e3, 0]}]
  L2: [{node: 5, force: [-10e3, 0]}]
  L3: [{node: 6, force: [0, -10e3]}]
  L4: [{node: 6, force: [10e3, 0]}]
  L5: [{node: 3, force: [0, -10e3]}]
strains: {file: strains.csv, unit: microstrain}
noise: {strain: 0.58, load: 0.0058}
