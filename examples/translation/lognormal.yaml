# A lognormal field with a given spectrum: Bocchini (2008), sec. 3.3.1. The values are synthetic.
version: 1
grid: {size: [256], cells: [1024]}
support: centroid
realizations: 100
regions:
  all:
    spectrum: {form: peaked, length: 5, solver: {name: gradient, waves: 256, cutoff: 6.28}}
    properties:
      f: {distribution: lognormal, shift: -1.8, mean: 0, std: 1}
excursions: {property: f, above: [1, 3]}
