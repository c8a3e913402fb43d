"""Times `aleator identify` on three synthetic trusses with 10 load cases.

Each run is a whole process, and its result is checked. The exit code is 3 if
Aleator misses a target. Needs SciPy.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from processes import HERE, Cost, built_aleator, conclude, measure, typical
from truss_model import NOMINAL, Array, Lattice, read_bars

MOST_SECONDS = 10.0
MOST_GIGABYTES = 2.0
LEAST_RATIO = 5.0
REPEATS = 3


def identify(test: Path, estimator: str,
             truth: Array) -> tuple[Cost, dict[str, Array]]:
    """Runs an estimator, and prints its cost and accuracy."""
    out = test.parent / "out"
    command = [built_aleator(), "identify", str(test), "--out", str(out),
               "--estimator", estimator]
    cost = typical([measure(command, subprocess.DEVNULL)
                    for _ in range(REPEATS)])
    bars = read_bars(out / "bars.csv")
    covered = np.mean((bars["low"] <= truth) & (truth <= bars["high"]))
    error = np.sqrt(np.nanmean((bars["ea"] / truth - 1) ** 2))
    print(f"{test.parent.name:14}{len(truth):7} bars {cost.seconds:5.1f} s "
          f"{cost.gigabytes:5.2f} GB, rms error {error:.2%}, "
          f"{covered:.1%} of intervals cover the truth")
    return cost, bars


def fast_enough(cost: Cost) -> bool:
    """Tells whether a run meets the targets that all three share."""
    return cost.seconds <= MOST_SECONDS and cost.gigabytes < MOST_GIGABYTES


def damaged(truss: Lattice) -> Array:
    """Returns stiffnesses with one bar in 97 at half its nominal value."""
    return NOMINAL * np.where(np.arange(len(truss.ends)) % 97 == 50, 0.5, 1)


def large(folder: Path) -> bool:
    """Least squares on a square lattice of 100,172 bars."""
    truss = Lattice(158, 158, 1000)
    test = truss.write(folder, truss.readings(damaged(truss)))
    return fast_enough(identify(test, "least-squares", damaged(truss))[0])


def against_scipy(folder: Path) -> bool:
    """The likelihood on a girder of 1,001 bars, beside SciPy's."""
    shape = (200, 1, 20)
    truss = Lattice(*shape)
    test = truss.write(folder, truss.readings(damaged(truss)))
    cost, bars = identify(test, "likelihood", damaged(truss))
    peer = measure([sys.executable, str(HERE / "scipy_peer.py"),
                    *map(str, shape), str(folder / "strains.csv"),
                    str(folder / "peer.npy")])
    ea, std = np.load(folder / "peer.npy")
    gap = np.nanmax(abs(bars["ea"] - ea) / std)
    ratio = peer.seconds / cost.seconds
    print(f"{'  SciPy':26} {peer.seconds:5.1f} s {peer.gigabytes:5.2f} GB, "
          f"ratio {ratio:.1f}; estimates differ by up to {gap:.2g} std, "
          f"std by {np.nanmax(abs(bars['std'] / std - 1)):.2%}")
    return fast_enough(cost) and ratio >= LEAST_RATIO and gap < 0.1


def scan(folder: Path) -> bool:
    """The local-damage scan on a girder of 201 bars, two with such damage."""
    truss = Lattice(40, 1, 10)
    gains = np.ones(len(truss.ends))
    gains[[12, 150]] = 0.875
    readings = gains[:, None] * truss.readings(NOMINAL * gains)
    cost, bars = identify(
        truss.write(folder, readings), "likelihood", NOMINAL * gains)
    found = list(np.flatnonzero(bars["status"] == "local-damage"))
    return fast_enough(cost) and found == [12, 150]


def main() -> int:
    """Runs the three cases."""
    with tempfile.TemporaryDirectory() as name:
        met = [large(Path(name, "least-squares")),
               against_scipy(Path(name, "likelihood")),
               scan(Path(name, "local-damage"))]
    print("every target is met" if all(met) else f"targets met: {met}")
    return 0 if all(met) else 1


if __name__ == "__main__":
    conclude(main())
