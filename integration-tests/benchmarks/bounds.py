"""Measures what bounds a field's time, beside the time itself."""

import collections
import os
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

from processes import (HERE, built_aleator, built_class_path, measure,
                       typical)

# What SciPy took for the square on the machine that the targets were set on.
REFERENCE_SECONDS = 200 * 0.04
SAMPLE_SECONDS = 0.02
# A sample belongs to the first step that has a class or method on its stack.
STEPS = {
    "pairs of cloud points": ("CorrelationCache.fill",),
    "finding neighbours": ("Neighbours.",),
    "small dense factors": ("VecchiaMethod",),
    "element integrals": ("Footprint.<init>",),
    "measuring the error": ("ErrorProbe", "CloudError"),
    "drawing realizations": ("PreparedField.batch",),
}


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


def steps(study: Path, folder: Path) -> None:
    """Prints how long each step of a profiled run keeps the cores busy."""
    recording = folder / "run.jfr"
    options = (f"-XX:StartFlightRecording=filename={recording},settings=none,"
               "+jdk.ExecutionSample#enabled=true,+jdk.ExecutionSample#period="
               f"{1e3 * SAMPLE_SECONDS:.0f}ms -Xlog:jfr+startup=off")
    before = os.times()
    whole = measure(["env", f"ALEATOR_JAVA_OPTIONS={options}", built_aleator(),
                     "sample", str(study), "--out", str(folder / "profiled")],
                    subprocess.DEVNULL).seconds
    busy = sum(os.times()[2:4]) - sum(before[2:4])
    shutil.rmtree(folder / "profiled")
    stacks = subprocess.check_output(
        ["jfr", "print", "--stack-depth", "64", recording],
        text=True).split("jdk.ExecutionSample")[1:]
    counts = collections.Counter(
        step for stack in stacks for step in
        [step for step, names in STEPS.items()
         if any(name in stack for name in names)][:1])
    cores = len(os.sched_getaffinity(0))
    for step, count in counts.most_common():
        show(step, count * SAMPLE_SECONDS / cores)
    show("these steps together", counts.total() * SAMPLE_SECONDS / cores)
    show("all work, on busy cores", busy / cores)
    show("the profiled run", whole)


def in_c(folder: Path) -> None:
    """Prints what the costliest loop takes in C."""
    program = folder / "pair_loop"
    subprocess.run(["cc", "-O3", "-march=native", "-fno-math-errno",
                    "-ffp-contract=off", "-o", program, HERE / "pair_loop.c",
                    "-lm"], check=True)
    pair = float(subprocess.check_output([program]))
    print(f"a pair of points in C takes {pair:.2f} ns")
