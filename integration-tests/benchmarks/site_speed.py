"""Times conditioning and `fit` on synthetic soundings.

The conditioned slope runs beside the unconditioned one, as whole processes.
The exit code is 3 if a target is missed. Needs gmsh and NumPy.
"""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np

import field_cases
from processes import Cost, built_aleator, conclude, measure

MOST_RATIO = 3.0
MOST_GIGABYTES = 3.0
MOST_FIT_SECONDS = 60.0
THETA = (20.0, 2.0)


def write_soundings(file: Path, count: int, apart: float, readings: int,
                    step: float) -> None:
    """Writes evenly spaced soundings of the slope study's E."""
    shape = (16 * count, 4 * readings)
    lags = [np.minimum(np.arange(n), n - np.arange(n)) * spacing / theta
            for n, spacing, theta in zip(shape, (apart, step), THETA)]
    powers = np.fft.fft2(np.exp(-2 * np.hypot(lags[0][:, None], lags[1])))
    noise = np.random.default_rng(1).standard_normal(shape)
    field = np.fft.ifft2(
        np.sqrt(powers.real.clip(0)) * np.fft.fft2(noise)).real
    sigma = np.sqrt(np.log(1.09))
    rows = [(apart * (i + 0.5), step * (j + 0.5),
             30e6 * np.exp(sigma * field[i, j] - sigma**2 / 2))
            for i in range(count) for j in range(readings)]
    np.savetxt(file, rows, delimiter=",", header="x,y,E", comments="")


def run(label: str, command: list[str], out: Path) -> Cost:
    """Runs a command and prints its cost."""
    shutil.rmtree(out, ignore_errors=True)
    cost = measure([*command, "--out", str(out)], subprocess.DEVNULL)
    print(f"{label:14} {cost.seconds:6.1f} s {cost.gigabytes:5.2f} GB")
    return cost


def main() -> int:
    """Prints the costs and the errors that the runs report."""
    aleator = built_aleator()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        out = folder / "out"
        field_cases.slope(folder)
        write_soundings(folder / "5000.csv", 10, 5.0, 500, 0.04)
        write_soundings(folder / "20000.csv", 20, 5.0, 1000, 0.02)
        study = folder / "speed.yaml"
        free = run("unconditioned", [aleator, "sample", str(study)], out)
        study.write_text(study.read_text() + "    data: {file: 5000.csv}\n")
        held = run("conditioned", [aleator, "sample", str(study)], out)
        summary = json.loads((out / "summary.json").read_text())
        data = summary["regions"]["all"]["data"][0]
        ratio = held.seconds / free.seconds
        print(f"ratio {ratio:.2f} (target: {MOST_RATIO:g} or less); "
              f"mean error {data['mean-error']:.4f}, "
              f"covariance error {data['covariance-error']:.4f}")
        fit = run("fit", [aleator, "fit", str(folder / "20000.csv")], out)
        print(json.loads((out / "summary.json").read_text())["result"])
    return int(ratio > MOST_RATIO or held.gigabytes > MOST_GIGABYTES
               or fit.seconds > MOST_FIT_SECONDS)


if __name__ == "__main__":
    conclude(main())
