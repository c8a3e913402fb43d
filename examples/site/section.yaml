# Synthetic soundings in map coordinates, as GEF and AGS4, placed on a section and converted to kPa.
version: 1
grid: {size: [30, 10], cells: [30, 20]}
realizations: 100
regions:
  all:
    correlation: {model: exponential, theta: [15, 1.2]}
    properties:
      qc: {distribution: lognormal, mean: 2500, cov: 0.35}
    data:
      file: [cpt.gef, holes.ags]
      section: [[155000, 463000], [155030, 463000]]
      columns: {qc: {unit: kPa}}
      error: {qc: {cov: 0.05}}
      mean: unknown
