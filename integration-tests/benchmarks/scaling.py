"""Measures what ten times the work costs, as whole processes.

The exit code is 3 above 13 times the time or 11 times the memory.
"""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Callable

import field_cases
from processes import ROOT, Cost, built_aleator, conclude, measure
from site_speed import write_soundings

Case = Callable[[Path, int], list[object]]


def triangles(folder: Path, times: int) -> list[object]:
    """About 50,000 triangles and 100 realizations."""
    study = field_cases.slope(folder, 0.205 / times ** 0.5)
    return ["sample", study, "--realizations", 100]


def cells(folder: Path, times: int) -> list[object]:
    """About 400,000 cells and 20 realizations."""
    return ["sample",
            field_cases.grid(folder, 2, round(632 * times ** 0.5), 32, 20)]


def realizations(folder: Path, times: int) -> list[object]:
    """500 realizations of 100,000 triangles."""
    return ["sample", field_cases.slope(folder), "--realizations", 500 * times]


def conditioning(folder: Path, times: int) -> list[object]:
    """1,000 readings, 100,000 triangles and 100 realizations."""
    write_soundings(folder / "data.csv", 2 * times, 25 / times, 500, 0.04)
    study = field_cases.slope(folder)
    study.write_text(study.read_text() + "    data: {file: data.csv}\n")
    return ["sample", study, "--realizations", 100]


def fitting(folder: Path, times: int) -> list[object]:
    """4,000 readings."""
    write_soundings(folder / "data.csv", 4 * times, 5.0, 1000, 0.02)
    return ["fit", folder / "data.csv"]


def time_steps(folder: Path, times: int) -> list[object]:
    """100 spectrally corrected records of 16,384 points."""
    study = folder / "sea.yaml"
    study.write_text((ROOT / "examples/history/sea.yaml").read_text().replace(
        "points: 16384", f"points: {16384 * times}"))
    return ["history", study]


def cost(case: Case, times: int) -> Cost:
    """Runs a case at some times its size."""
    folder = Path(tempfile.mkdtemp())
    try:
        words = map(str, [*case(folder, times), "--out", folder / "out"])
        return measure([built_aleator(), *words], subprocess.DEVNULL)
    finally:
        shutil.rmtree(folder)


def main() -> int:
    """Prints both costs and their ratios."""
    missed = False
    for case in (triangles, cells, realizations, conditioning, fitting,
                 time_steps):
        small, large = cost(case, 1), cost(case, 10)
        time = large.seconds / small.seconds
        memory = large.gigabytes / small.gigabytes
        print(f"{case.__name__:13} {small.seconds:5.1f} s to "
              f"{large.seconds:5.1f} s, ratio {time:4.1f}; "
              f"{small.gigabytes:.2f} GB to {large.gigabytes:.2f} GB, "
              f"ratio {memory:.1f}", flush=True)
        missed |= time > 13 or memory > 11
    return int(missed)


if __name__ == "__main__":
    conclude(main())
