"""Checks one realization's files against each other, with NumPy and meshio.

Usage: read_results.py FOLDER. Prints how many values were compared.
"""

import csv
import json
import sys
from pathlib import Path

import meshio
import numpy as np

folder = Path(sys.argv[1])
summary = json.loads((folder / "summary.json").read_text("utf-8"))
stem = f"realization-{summary['first'] + 1:06d}"
at_nodes = summary["support"] == "nodes"


def table(name):
    with open(folder / name, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def column(mesh, name):
    if at_nodes:
        return mesh.point_data[name]
    return np.concatenate(mesh.cell_data[name])


def positions(mesh):
    if at_nodes:
        return mesh.points
    return np.concatenate(
        [mesh.points[block.data].mean(axis=1) for block in mesh.cells])


rows = table("elements.csv")
ids = [int(row["id"]) for row in rows]
values = table(stem + ".csv")
vtu = meshio.read(folder / (stem + ".vtu"))
msh = meshio.read(folder / (stem + ".msh"), file_format="gmsh")
assert ids == [int(row["id"]) for row in values]
assert ids == list(column(vtu, "node-id" if at_nodes else "element-id"))
# A pyramid's centroid is 0.05 of its height from the mean of its nodes.
centroids = [[float(row[axis]) for axis in "xyz"] for row in rows]
np.testing.assert_allclose(positions(vtu), centroids, atol=0.03)
np.testing.assert_allclose(positions(msh), centroids, atol=0.03)
for name in summary["properties"]:
    array = np.load(folder / (name + ".npy"))
    assert array.shape == (summary["realizations"], len(rows))
    np.testing.assert_array_equal(column(vtu, name), array[1])
    np.testing.assert_array_equal(column(msh, name), array[1])
    np.testing.assert_array_equal(
        [float(row[name] or "nan") for row in values], array[1])
print(len(rows) * len(summary["properties"]))
