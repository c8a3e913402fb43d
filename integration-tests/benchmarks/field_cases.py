"""The synthetic meshes and studies of the field benchmarks."""

import itertools
import shutil
import subprocess
from pathlib import Path

import meshio
import numpy as np

from processes import ROOT

STUDY = """version: 1
{mesh}
realizations: {count}
regions:
  all:
    correlation: {{model: exponential, theta: {theta}}}
    properties:
      E: {{distribution: lognormal, mean: 30e6, cov: 0.3}}
"""


def slope(folder: Path, side: float = 0.144) -> Path:
    """Writes the speed study. The default side gives 100,797 triangles."""
    example = ROOT / "examples" / "slope"
    subprocess.run(
        ["gmsh", "-2", str(example / "slope.geo"), "-setnumber", "h",
         str(side), "-v", "0", "-o", str(folder / "slope-100k.msh")],
        check=True)
    return Path(shutil.copy(example / "speed.yaml", folder))


def grid(folder: Path, axes: int, cells: int, theta: float,
         count: int) -> Path:
    """Writes a study on a square or a cube of unit cells."""
    sides = [cells] * axes
    study = folder / "grid.yaml"
    study.write_text(STUDY.format(
        mesh=f"grid: {{size: {sides}, cells: {sides}}}", count=count,
        theta=theta))
    return study


def tetrahedra(folder: Path, cells: int = 56) -> Path:
    """Writes a cube of 6·cells³ tetrahedra. Moved nodes make each unique."""
    nodes = cells + 1
    points = np.indices((nodes,) * 3).reshape(3, -1).T.astype(float)
    inner = (points > 0) & (points < cells)
    points += inner * np.random.default_rng(1).uniform(-.2, .2, points.shape)
    corners = np.arange(nodes ** 3).reshape((nodes,) * 3)[:-1, :-1, :-1]
    paths = np.cumsum([(0, *steps) for steps in
                       itertools.permutations((1, nodes, nodes ** 2))], axis=1)
    elements = (corners.reshape(-1, 1, 1) + paths).reshape(-1, 4)
    meshio.write(folder / "block.vtu",
                 meshio.Mesh(points, [("tetra", elements)]))
    study = folder / "block.yaml"
    study.write_text(STUDY.format(
        mesh="mesh: block.vtu", count=100, theta=[20, 20, 4]))
    return study
