"""Synthetic plane trusses, with strains from SciPy's sparse solver."""

import csv
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

Array = Any
NOMINAL = 70e6
STRAIN_NOISE = 0.58e-6
LOAD_NOISE = 0.0058
LOAD_CASES = 10


class Lattice:
    """Cross-braced unit cells, held at every fourth node of the base."""

    def __init__(self, columns: int, rows: int, loads: int) -> None:
        """Puts so many random loads into each load case."""
        index = np.arange((columns + 1) * (rows + 1)).reshape(-1, rows + 1)
        self.nodes = np.column_stack(divmod(index.ravel(), rows + 1))
        self.ends = np.vstack([
            np.column_stack([a.ravel(), b.ravel()]) for a, b in (
                (index[:-1], index[1:]), (index[:, :-1], index[:, 1:]),
                (index[:-1, :-1], index[1:, 1:]),
                (index[:-1, 1:], index[1:, :-1]))])
        self.held = index[::4, 0]
        loose = np.setdiff1d(index.ravel(), self.held)
        self.free = np.column_stack([2 * loose, 2 * loose + 1]).ravel()
        random = np.random.default_rng(1)
        # One load from each stretch of the truss, so that all is strained.
        self.loaded = np.array([
            [random.choice(part) for part in np.array_split(loose, loads)]
            for _ in range(LOAD_CASES)])
        self.forces = random.normal(0, 50e3, (LOAD_CASES, loads, 2)).round()
        span = self.nodes[self.ends[:, 1]] - self.nodes[self.ends[:, 0]]
        self.lengths = np.hypot(*span.T)
        entries = np.hstack([-span, span]) / self.lengths[:, None] ** 2
        freedoms = 2 * self.ends.repeat(2, axis=1) + [0, 1, 0, 1]
        bars = np.arange(len(span)).repeat(4)
        self.to_strains = sparse.csc_matrix(
            (entries.ravel(), (bars, freedoms.ravel())))[:, self.free]

    def solver(self, ea: Array) -> Any:
        """Returns the function from free nodal forces to strains."""
        weights = sparse.diags(ea * self.lengths)
        factor = splu((self.to_strains.T @ weights @ self.to_strains).tocsc())
        return lambda forces: self.to_strains @ factor.solve(forces)

    def load_matrix(self, case: int) -> Any:
        """Returns the nodal forces of each load of a case, as columns."""
        count = self.loaded.shape[1]
        freedoms = 2 * self.loaded[case][:, None] + [0, 1]
        return sparse.csr_matrix(
            (self.forces[case].ravel(),
             (freedoms.ravel(), np.arange(count).repeat(2))),
            shape=(self.nodes.size, count))[self.free]

    def readings(self, ea: Array) -> Array:
        """Returns noisy strains by bar and load case."""
        random = np.random.default_rng(2)
        factors = random.normal(1, LOAD_NOISE, self.loaded.shape)
        strains = self.solver(ea)(np.column_stack([
            self.load_matrix(k) @ factors[k] for k in range(LOAD_CASES)]))
        return strains + random.normal(0, STRAIN_NOISE, strains.shape)

    def write(self, folder: Path, readings: Array) -> Path:
        """Writes the test's two files, and returns the first."""
        folder.mkdir(exist_ok=True)
        lines = ["version: 1", "nodes:"]
        lines += [f"  {n}: [{x}, {y}]" for n, (x, y) in enumerate(self.nodes)]
        lines += ["bars:"]
        lines += [f"  {bar}: {{nodes: [{a}, {b}], ea: {NOMINAL:g}}}"
                  for bar, (a, b) in enumerate(self.ends, 1)]
        lines += ["supports:"] + [f"  {n}: [x, y]" for n in self.held]
        lines += ["load-cases:"]
        for k in range(LOAD_CASES):
            lines += [f"  L{k}:"]
            lines += [f"    - {{node: {n}, force: [{x:g}, {y:g}]}}"
                      for n, (x, y) in zip(self.loaded[k], self.forces[k])]
        lines += ["strains: {file: strains.csv, unit: microstrain}",
                  f"noise: {{strain: {1e6 * STRAIN_NOISE:g}, "
                  f"load: {LOAD_NOISE}}}"]
        (folder / "truss.yaml").write_text("\n".join(lines) + "\n")
        np.savetxt(
            folder / "strains.csv",
            np.column_stack([np.arange(1, len(readings) + 1), 1e6 * readings]),
            fmt=["%d"] + ["%.3f"] * LOAD_CASES, delimiter=",", comments="",
            header=",".join(["bar"] + [f"L{k}" for k in range(LOAD_CASES)]))
        return folder / "truss.yaml"


def read_bars(path: Path) -> dict[str, Array]:
    """Returns the columns of a bars.csv."""
    with path.open(newline="") as file:
        rows = list(csv.DictReader(file))
    return {key: np.array([row[key] if key == "status"
                           else float(row[key] or "nan") for row in rows])
            for key in rows[0]}
