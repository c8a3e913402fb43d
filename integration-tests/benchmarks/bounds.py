"""Measures what bounds a field's time, beside the time itself."""

import shutil
import statistics
import subprocess
import sys
from pathlib import Path

from processes import (HERE, built_aleator, built_class_path, measure,
                       typical)

# What SciPy took for the square on the machine that the targets were set on.
REFERENCE_SECONDS = 200 * 0.04


def show(label: str, seconds: float) -> None:
    """Prints a row."""
    print(f"{label:26} {seconds:6.1f} s", flush=True)


def java(name: str, *arguments: object) -> list[float]:
    """Runs a class of the kernels' module, and returns what it prints."""
    printed = subprocess.run(
        ["java", "--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC",
         "-Xmn256m", "-cp", built_class_path(), f"org.aleator.kernels.{name}",
         *map(str, arguments)], check=True, capture_output=True).stdout
    return [float(word) for word in printed.split()]


def starting() -> None:
    """Prints the time of a command that only starts and stops."""
    command = [built_aleator(), "home"]
    show("starting alone", typical(
        [measure(command, subprocess.DEVNULL) for _ in range(5)]).seconds)


def warm(study: Path, folder: Path, runs: int) -> None:
    """Prints the time of the whole job once Java has compiled it."""
    home = subprocess.check_output([built_aleator(), "home"], text=True)
    seconds = java("WarmHost", home.strip(), study, folder / "warm", runs)
    shutil.rmtree(folder / "warm")
    show("in a warm host", statistics.median(seconds[runs // 2:]))


def grid_floor(folder: Path, axes: int, cells: int, points: int,
               count: int) -> None:
    """Prints the time of the inner loops and the writing alone."""
    file = folder / "floor.bin"
    seconds = java("GridFloor", axes, cells, points, count, file)[0]
    file.unlink()
    show("loops and writing alone", seconds)


def on_reference_machine(seconds: float, folder: Path) -> None:
    """Prints a time, scaled by how SciPy's compares with its reference."""
    peer = measure([sys.executable, str(HERE / "circulant_peer.py"), "2",
                    "1024", "32", "200", str(folder / "peer.npy")]).seconds
    show("SciPy on the square", peer)
    show(f"Aleator, if that took {REFERENCE_SECONDS:.0f} s",
         seconds * REFERENCE_SECONDS / peer)
