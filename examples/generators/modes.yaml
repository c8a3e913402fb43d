# A plate in 50 Karhunen-Loève modes, after Yamazaki and Shinozuka (1990). The values are synthetic.
# '--format npy,modes' also writes the modes. With 'sampling: preconditioned', any 100 realizations
# from a multiple of 100 have the modes' mean and covariance exactly.
version: 1
grid: {size: [10, 10], cells: [10, 10]}
support: centroid
method: {name: karhunen-loeve, modes: 50}
sampling: sobol
realizations: 128
regions:
  all:
    correlation: {model: gaussian, length: 2}
    properties:
      E: {distribution: normal, mean: 210e9, cov: 0.1}
