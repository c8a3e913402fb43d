"""Compares the solvers on Bocchini's cases, and times his 2D case.

The exit code is 3 if that takes over 2 s.
"""

import json
import subprocess
import tempfile
from pathlib import Path

from processes import built_aleator, conclude, measure, typical

MOST_SECONDS = 2.0
MARGINALS = [
    "lognormal, shift: -1.8, mean: 0, std: 1",
    "uniform, mean: 0, std: 1",
    "beta, lower: -1.1, upper: 1.7, alpha: 0.341785714, beta: 0.528214286",
    "beta, lower: -0.457, upper: 28.43, alpha: 0.1895, beta: 11.795"]
SOLVERS = ["none", "gradient", "perturbation", "yamazaki-shinozuka",
           "yamazaki-shinozuka, exponent: 0.3", "deodatis-micaletti",
           "shi-deodatis, runs: 30"]


def command(folder: Path, grid: str, properties: list[str]) -> list[str]:
    """Writes a study, and returns the command that samples it once."""
    named = ", ".join(f"p{index}: {{distribution: {keys}}}"
                      for index, keys in enumerate(properties))
    (folder / "study.yaml").write_text(
        f"{{version: 1, grid: {grid}, support: centroid, "
        f"regions: {{all: {{properties: {{{named}}}}}}}}}")
    return [built_aleator(), "sample", str(folder / "study.yaml"),
            "--out", str(folder / "out")]


def errors(folder: Path) -> str:
    """Returns each property's error in the last run."""
    summary = json.loads((folder / "out/summary.json").read_text())
    return " ".join(
        f"{100 * entry['translation']['error']:6.2f}%"
        for entry in summary["regions"]["all"]["properties"].values())


def main() -> int:
    """Prints the errors and the times."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for solver in SOLVERS:
            cost = measure(command(folder, "{size: [4], cells: [4]}", [
                f"{marginal}, spectrum: {{form: peaked, length: 5, solver: "
                f"{{waves: 256, cutoff: 6.28, name: {solver}}}}}"
                for marginal in MARGINALS]), subprocess.DEVNULL)
            print(f"{solver:34} {errors(folder)} {cost.seconds:6.1f} s",
                  flush=True)
        times = []
        for keys in ("of: gaussian", "solver: gradient"):
            run = command(folder, "{size: [4, 4], cells: [4, 4]}", [
                f"{MARGINALS[0]}, "
                f"correlation: {{model: gaussian, length: 1, {keys}}}"])
            times.append(typical([measure(run, subprocess.DEVNULL)
                                  for _ in range(3)]).seconds)
        print(f"2D: {errors(folder)} in {times[1]:.1f} s, against "
              f"{times[0]:.1f} s with no correction")
    return int(times[1] > MOST_SECONDS)


if __name__ == "__main__":
    conclude(main())
