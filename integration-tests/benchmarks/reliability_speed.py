"""Times `aleator reliability` against a bare loop over the same solver."""

import json
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from processes import HERE, built_aleator, conclude, measure

REPEATS = 3
FEW, MANY = 100, 2100
BUSY_SOLVES, BUSY_STEPS = 100, 100_000_000


def run(folder: Path, solves: int, steps: int, threads: int) -> float:
    """Returns the seconds of a whole run on 1,000 elements."""
    study = folder / "study.json"
    study.write_text(json.dumps({
        "version": 1,
        "grid": {"size": [50, 20], "cells": [50, 20]},
        "regions": {"all": {
            "correlation": {"model": "exponential", "theta": [10, 2]},
            "properties": {"E": {"distribution": "lognormal",
                                 "mean": 30e6, "cov": 0.3}}}},
        "reliability": {"samples": solves, "fails-above": 1e4,
                        "command": ["./solver", str(steps)]}}))
    return measure([built_aleator(), "reliability", str(study), "--restart",
                    "--out", str(folder / "out"), "--threads", str(threads)],
                   subprocess.DEVNULL).seconds


def bare(folder: Path) -> float:
    """Returns the seconds that the idle solver takes by itself."""
    (folder / "realization.csv").write_text("1,30000000.123456789\n" * 1000)
    start = time.perf_counter()
    for _ in range(MANY):
        subprocess.run(["./solver", "0"], cwd=folder, check=True,
                       stdout=subprocess.DEVNULL)
    return (time.perf_counter() - start) / MANY


def main() -> int:
    """The targets are 5 ms of overhead, and 1.8 times one worker."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run(["cc", "-O2", "-o", folder / "solver",
                        HERE / "busy_solver.c"], check=True)
        each = statistics.median(
            (run(folder, MANY, 0, 1) - run(folder, FEW, 0, 1)) / (MANY - FEW)
            for _ in range(REPEATS))
        alone = bare(folder)
        print(f"per solve {1e3 * each:.2f} ms, bare loop {1e3 * alone:.2f} ms:"
              f" ratio {each / alone:.1f},"
              f" overhead {1e3 * (each - alone):.2f} ms")
        one, two = (run(folder, BUSY_SOLVES, BUSY_STEPS, threads)
                    for threads in (1, 2))
        print(f"one worker {one:.1f} s, two {two:.1f} s:"
              f" {one / two:.2f} times as fast")
        return int(each - alone > 5e-3 or one / two < 1.8)


if __name__ == "__main__":
    conclude(main())
