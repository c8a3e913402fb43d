"""The likelihood fit by scipy.optimize.least_squares.

It gets the exact Jacobian. The arguments are the lattice's columns, rows and
loads per case, the table of strains, and the file for EA and its deviation.
"""

import sys

import numpy as np
from scipy.optimize import least_squares

from truss_model import (LOAD_CASES, LOAD_NOISE, NOMINAL, STRAIN_NOISE, Array,
                         Lattice)


def main() -> None:
    """Fits ln(EA/nominal) and the load errors, in standard deviations."""
    truss = Lattice(*map(int, sys.argv[1:4]))
    read = 1e-6 * np.loadtxt(sys.argv[4], delimiter=",", skiprows=1)[:, 1:]
    bars = len(read)
    loads = [truss.load_matrix(k).toarray() for k in range(LOAD_CASES)]
    count = loads[0].shape[1]
    pairs = truss.to_strains.T.toarray() * truss.lengths

    def forces(x: Array) -> Array:
        factors = 1 + LOAD_NOISE * x[bars:].reshape(LOAD_CASES, count)
        return np.column_stack([a @ b for a, b in zip(loads, factors)])

    def residuals(x: Array) -> Array:
        strains = truss.solver(NOMINAL * np.exp(x[:bars]))(forces(x))
        return np.append((strains - read).T / STRAIN_NOISE, x[bars:])

    def jacobian(x: Array) -> Array:
        ea = NOMINAL * np.exp(x[:bars])
        solve = truss.solver(ea)
        influence = solve(pairs) / STRAIN_NOISE
        strains = solve(forces(x))
        matrix = np.zeros((read.size + len(x) - bars, len(x)))
        for k in range(LOAD_CASES):
            rows = matrix[k * bars:(k + 1) * bars]
            rows[:, :bars] = -influence * ea * strains[:, k]
            rows[:, bars + k * count:bars + (k + 1) * count] = (
                solve(loads[k]) * LOAD_NOISE / STRAIN_NOISE)
        matrix[read.size:, bars:] = np.eye(len(x) - bars)
        return matrix

    fit = least_squares(
        residuals, np.zeros(bars + LOAD_CASES * count), jacobian)
    ea = NOMINAL * np.exp(fit.x[:bars])
    variances = np.diag(np.linalg.inv(fit.jac.T @ fit.jac))[:bars]
    np.save(sys.argv[5], [ea, ea * np.sqrt(variances)])


if __name__ == "__main__":
    main()
