"""Samples the speed study's lognormal field with OpenTURNS, at centroids.

Usage: openturns_peer.py MESH REALIZATIONS OUT.npy
"""

import math
import sys

import meshio
import numpy as np
import openturns as ot

THETA = (20.0, 2.0)
MEAN = 30e6
COV = 0.3


def main(mesh_file: str, count: int, out: str) -> None:
    """Writes realizations by elements, as Aleator does."""
    mesh = meshio.read(mesh_file, file_format="gmsh")
    centroids = mesh.points[mesh.cells_dict["triangle"]].mean(axis=1)[:, :2]
    # exp(-2|tau|/theta) is exp(-|tau|/scale) with scale = theta/2.
    model = ot.ExponentialModel([theta / 2 for theta in THETA], [1.0])
    process = ot.GaussianProcess(model, ot.Mesh(centroids))
    process.setSamplingMethod(ot.GaussianProcess.HMAT)
    sigma = math.sqrt(math.log1p(COV * COV))
    with open(out, "wb") as file:
        np.lib.format.write_array_header_1_0(
            file, {"descr": "<f8", "fortran_order": False,
                   "shape": (count, len(centroids))})
        for _ in range(count):
            field = np.asarray(process.getRealization().getValues())[:, 0]
            (MEAN * np.exp(sigma * (field - sigma / 2))).tofile(file)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), sys.argv[3])
