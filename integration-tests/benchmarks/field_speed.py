"""Times `sample` beside its peers, as whole processes that write their values.

Usage: field_speed.py first|slope|square|cube|tetrahedra
The exit code is 3 if Aleator misses its target.
"""

import json
import math
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

import bounds
import field_cases
from processes import (HERE, ROOT, Cost, built_aleator, conclude, measure,
                       typical)


def show(program: str, cost: Cost, error: str, ours: Cost) -> float:
    """Prints a row, and returns how many times as long it took as ours."""
    ratio = cost.seconds / ours.seconds
    print(f"{program:26} {cost.seconds:6.1f} s {cost.gigabytes:5.2f} GB  "
          f"ratio {ratio:5.1f}  covariance error {error}", flush=True)
    return ratio


def sample(study: Path, folder: Path, repeats: int = 3) -> Cost:
    """Prints Aleator's median cost, and keeps its rows and its summary."""
    command = [built_aleator(), "sample", str(study), "--quiet",
               "--out", str(folder / "out")]
    runs = []
    for _ in range(repeats):
        runs.append(measure(command))
        summary = json.loads((folder / "out/summary.json").read_text())
        for name in ("elements.csv", "summary.json"):
            shutil.move(folder / "out" / name, folder / name)
        shutil.rmtree(folder / "out")
    print(f"{summary['realizations']} realizations of {summary['rows']} rows")
    ours = typical(runs)
    show("Aleator", ours, f"{summary['covariance-error']:.2g}", ours)
    return ours


def r_peer(words: list[object], count: int, ours: Cost) -> float:
    """Extrapolates a slow package from 2 and 12 realizations."""
    if not shutil.which("Rscript") or subprocess.call(
            ["Rscript", "-e", f"library({words[0]})"],
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
        print(f"{words[0]} is not installed")
        return math.inf
    command = ["Rscript", str(HERE / "peers.R"), *map(str, words)]
    few, more = (measure([*command, size]) for size in ("2", "12"))
    seconds = few.seconds + (more.seconds - few.seconds) * (count - 2) / 10
    return show(f"{words[0]}, extrapolated", Cost(seconds, more.gigabytes),
                "not measured", ours)


def sampled_error(folder: Path) -> str:
    """Pools the peer's correlations over pairs, by their target."""
    values = np.load(folder / "peer.npy", mmap_mode="r")
    places = np.loadtxt(folder / "elements.csv", delimiter=",", skiprows=1,
                        usecols=(2, 3))[::100] / (10, 1)
    sigma = math.sqrt(math.log1p(0.3 ** 2))
    scores = np.log(values[:, ::100] / 30e6) / sigma + sigma / 2
    target = np.exp(-np.linalg.norm(places[:, None] - places, axis=2))
    misses = scores.T @ scores / len(scores) - target
    bins = (5 * target).astype(int).ravel()
    pooled = np.bincount(bins, misses.ravel()) / np.bincount(bins)
    return f"{np.abs(pooled).max():.2g}, sampled and pooled"


def slope(folder: Path) -> bool:
    """The target is 10 times the fastest peer."""
    study = field_cases.slope(folder)
    ours = sample(study, folder)
    bounds.warm(study, folder, 4)
    peer = measure([sys.executable, str(HERE / "openturns_peer.py"),
                    str(folder / "slope-100k.msh"), "1000",
                    str(folder / "peer.npy")])
    return min(show("OpenTURNS H-matrix", peer, sampled_error(folder), ours),
               r_peer(["gstat", folder / "elements.csv", folder / "r.bin"],
                      1000, ours)) >= 10


def grid(folder: Path, axes: int, cells: int, theta: int, count: int) -> bool:
    """The target is twice SciPy with tight padding."""
    study = field_cases.grid(folder, axes, cells, theta, count)
    out = folder / "peer.npy"

    def peer() -> Cost:
        cost = measure([sys.executable, str(HERE / "circulant_peer.py"),
                        *map(str, (axes, cells, theta, count, out))])
        out.unlink()
        return cost

    ours = sample(study, folder)
    theirs = typical([peer() for _ in range(3)])
    error = float((folder / "peer.npy.error").read_text())
    ratio = show("SciPy, tight padding", theirs, f"{error:.2g}", ours)
    summary = json.loads((folder / "summary.json").read_text())
    points = summary["regions"]["all"]["generators"][0]["embedding"][0]
    bounds.grid_floor(folder, axes, cells, points, count)
    bounds.starting()
    r_peer(["RandomFields", axes, cells, theta, out], count, ours)
    return ratio >= 2


def tetrahedra(folder: Path) -> bool:
    """The target is 90 s and 4 GB."""
    study = field_cases.tetrahedra(folder)
    ours = sample(study, folder, repeats=1)
    bounds.steps(study, folder)
    bounds.in_c(folder)
    bounds.on_reference_machine(ours.seconds, folder)
    return ours.seconds <= 90 and ours.gigabytes <= 4


def first(folder: Path) -> bool:
    """The target for the README's first example is 2 s."""
    study = ROOT / "examples/slope/study.yaml"
    ours = sample(study, folder, 5)
    bounds.starting()
    bounds.warm(study, folder, 10)
    bounds.on_reference_machine(ours.seconds, folder)
    return ours.seconds <= 2


def main(name: str) -> int:
    """Runs one case."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        if name in ("square", "cube"):
            case = (2, 1024, 32, 200) if name == "square" else (3, 128, 8, 100)
            return 0 if grid(folder, *case) else 1
        others = {"first": first, "slope": slope, "tetrahedra": tetrahedra}
        return 0 if others[name](folder) else 1


if __name__ == "__main__":
    conclude(main(sys.argv[1]))
