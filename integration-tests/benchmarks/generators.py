"""Prints each generator's error, and its time as a ratio to that of `auto`."""

import json
import subprocess
import tempfile
from pathlib import Path

from processes import ROOT, built_aleator, measure

METHODS = ["auto", "cholesky", "vecchia", "circulant", "spectral", "fft",
           "{name: fft, formulation: covariance}", "moving-average",
           "turning-bands", "las", "{name: karhunen-loeve, modes: 200}",
           "{name: karhunen-loeve, modes: 200, restore: noise}"]
CASES = {"grid": "grid: {size: [60, 20], cells: [192, 128]}",
         "slope": f"mesh: '{ROOT / 'examples/slope/slope.msh'}'"}
STUDY = """
version: 1
realizations: 500
regions:
  all:
    correlation: {model: exponential, theta: [20, 2]}
    properties: {g: {distribution: normal, mean: 0, std: 1}}
"""


def main() -> None:
    """Runs every method on a grid and on a mesh."""
    aleator = built_aleator()
    with tempfile.TemporaryDirectory() as name:
        study, out = Path(name, "study.yaml"), Path(name, "out")
        for case, geometry in CASES.items():
            times = []
            for method in METHODS:
                if (case, method) == ("grid", "cholesky"):
                    continue
                study.write_text(f"{geometry}\nmethod: {method}{STUDY}")
                times.append(measure(
                    [aleator, "sample", str(study), "--out", str(out)],
                    subprocess.DEVNULL).seconds)
                summary = json.loads((out / "summary.json").read_text())
                print(f"{case} {method}: error "
                      f"{summary['covariance-error']:.4f}, {times[-1]:.1f} s, "
                      f"ratio {times[-1] / times[0]:.1f}", flush=True)


if __name__ == "__main__":
    main()
