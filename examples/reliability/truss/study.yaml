# The failure probability of a damaged truss, from the stiffnesses that its load test identifies,
# with their errors. The strains, the loads and the limit are synthetic, in m and N.
version: 1
seed: 1
reliability:
  method: importance
  samples: 2000
  variables:
    traffic: {distribution: gumbel, mean: 60e3, cov: 0.15}
    wind: {distribution: weibull, mean: 10e3, cov: 0.3}
  truss:
    file: ../../truss/plane/truss.yaml
    loads:
      - {node: 3, force: [0, -1], times: traffic}
      - {node: 6, force: [1, 0], times: wind}
    displacement: {nodes: 3, component: y}
  fails-above: 0.0015
