# Point values along two boreholes, in map coordinates. The values are synthetic.
version: 1
mesh: points.csv
realizations: 1000
regions:
  all:
    correlation: {model: matern, nu: 1, theta: [30, 30, 2], nugget: 0.1}
    properties:
      qc:
        distribution: gamma
        mean: {table: [[0, 2.0], [3, 1.2], [6, 4.5]], surface: 12}
        cov: 0.35
