# Along a seam, strength follows stiffness 2 m behind, and less so in short waves. The values are
# synthetic. '--format npy,spectrum' also writes the samples' cross-spectra.
version: 1
grid: {size: [200], cells: [400]}
method: spectral
sampling: latin-hypercube
realizations: 50
regions:
  all:
    spectrum: {form: peaked, length: 5}
    properties:
      E: {distribution: normal, mean: 30e6, cov: 0.15}
      cu: {distribution: normal, mean: 60e3, cov: 0.2, spectrum: {file: spectrum.csv}}
    cross-spectra:
      - {properties: [E, cu], coherence: 0.9, decay: 0.5, lag: 2}
