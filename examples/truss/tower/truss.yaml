# A space truss from a mesh file, with the bars of Bocchini (2008), Table 9.1, and sizes of our own.
# The strains are synthetic and noisy. Bars 4, 15 and 21 have lost 5, 10 and 20%, and 21 has no gauge.
version: 1
mesh: tower.inp
ea: {legs: 500e6, braces: 260e6}
supports: {1: [x, y, z], 2: [y, z], 3: [z]}
load-cases:
  down-7: [{node: 7, force: [0, 0, -100e3]}]
  down-8: [{node: 8, force: [0, 0, -100e3]}]
  down-9: [{node: 9, force: [0, 0, -100e3]}]
  side-9: [{node: 9, force: [0, 100e3, 0]}]
strains: {file: strains.csv, unit: microstrain}
noise: {strain: 0.58, load: 0.0058}
