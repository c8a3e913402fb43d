"""Times 200 Karhunen-Loeve modes on 100,797 triangles against SciPy.

The exit code is 3 if Aleator misses its targets. Needs gmsh and SciPy.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy import fft
from scipy.sparse.linalg import LinearOperator, eigsh

import field_cases
from processes import built_aleator, conclude, measure

MODES = 200
MOST_SECONDS = 60.0
MOST_GIGABYTES = 2.0
THETA = np.array([20.0, 2.0])
SPACING = THETA / 25


def peer(folder: Path) -> None:
    """Runs ARPACK on the centroids, each moved to the nearest grid point."""
    table = np.loadtxt(folder / "out/elements.csv", delimiter=",",
                       skiprows=1, usecols=(2, 3, 5))
    places = np.rint(table[:, :2] / SPACING).astype(int)
    shape = [fft.next_fast_len(2 * int(top) + 1) for top in places.max(0)]
    cells = np.ravel_multi_index((places[:, 0], places[:, 1]), shape)
    x, y = (fft.fftfreq(count) * count / 25 for count in shape)
    powers = fft.rfft2(np.exp(-2 * np.hypot(x[:, None], y)))
    roots = np.sqrt(table[:, 2])
    operator = LinearOperator((len(roots), len(roots)), lambda vector: (
        roots * fft.irfft2(powers * fft.rfft2(np.bincount(
            cells, roots * vector, shape[0] * shape[1]).reshape(shape)),
            shape).ravel()[cells]))
    values, _ = eigsh(operator, MODES, tol=1e-5)
    print(f"SciPy's first eigenvalue {values[-1]:.3f}, "
          f"and share {values.sum() / table[:, 2].sum():.4f}")


def main() -> int:
    """Prints both costs and their ratio."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        field_cases.slope(folder)
        study = folder / "speed.yaml"
        study.write_text(
            study.read_text().replace("[20, 2]", "[20, 2], of: gaussian")
            + f"method: {{name: karhunen-loeve, modes: {MODES}}}\n")
        ours = measure([built_aleator(), "sample", str(study), "--out",
                        str(folder / "out"), "--realizations", "1"],
                       subprocess.DEVNULL)
        print(json.loads((folder / "out/summary.json").read_text())
              ["regions"]["all"]["generators"][0], flush=True)
        theirs = measure([sys.executable, "-B", __file__, name])
    for label, cost in (("Aleator", ours), ("SciPy", theirs)):
        print(f"{label:10} {cost.seconds:6.1f} s {cost.gigabytes:5.2f} GB")
    print(f"ratio {theirs.seconds / ours.seconds:.1f}")
    return int(ours.seconds > MOST_SECONDS or ours.gigabytes > MOST_GIGABYTES)


if __name__ == "__main__":
    if sys.argv[1:]:
        peer(Path(sys.argv[1]))
    else:
        conclude(main())
